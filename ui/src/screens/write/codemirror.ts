/** CodeMirror, set up for Markdown. This module is loaded only when an editor is shown. */

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import {
  defineLanguageFacet,
  HighlightStyle,
  Language,
  syntaxHighlighting,
} from '@codemirror/language';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  placeholder as showPlaceholder,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { GFM, parser } from '@lezer/markdown';
import { StyleModule } from 'style-mod';

// CodeMirror would add a <style>, which the content security policy refuses. A sheet made by a
// script is allowed, so its rules go there.
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
StyleModule.mount = (_root, modules) => {
  const rules = [modules].flat().map((module) => module.getRules());
  sheet.replaceSync(rules.join('\n'));
};

const markdown = new Language(defineLanguageFacet(), parser.configure(GFM));

const colours = HighlightStyle.define([
  { tag: [tags.heading, tags.strong], fontWeight: '600' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.strikethrough, textDecoration: 'line-through' },
  { tag: [tags.link, tags.url], color: 'var(--code-name)' },
  { tag: tags.monospace, color: 'var(--code-string)', fontFamily: 'var(--mono)', fontSize: '13px' },
  { tag: [tags.processingInstruction, tags.comment], color: 'var(--quiet)' },
]);

const theme = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'inherit', lineHeight: '1.55', overflow: 'visible' },
  '.cm-content': { minHeight: 'var(--least)', padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 10px' },
  '.cm-placeholder': { color: 'var(--quiet)' },
  '.cm-specialChar': { color: 'var(--bad)' },
});

export interface Options {
  text: string;
  /** A header would be taken for a heading, so the whole file is not coloured. */
  plain: boolean;
  placeholder: string;
  attributes: Record<string, string>;
  onchange: (text: string) => void;
}

export function createEditor(parent: Element, options: Options) {
  const view = new EditorView({
    parent,
    doc: options.text,
    extensions: [
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      options.plain ? [] : [markdown.extension, syntaxHighlighting(colours)],
      theme,
      highlightSpecialChars(),
      showPlaceholder(options.placeholder),
      EditorView.lineWrapping,
      EditorView.perLineTextDirection.of(true),
      EditorView.contentAttributes.of(options.attributes),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onchange(state.doc.toString());
      }),
    ],
  });
  return {
    show(text: string) {
      const { doc } = view.state;
      if (text !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    },
    destroy: () => view.destroy(),
  };
}
