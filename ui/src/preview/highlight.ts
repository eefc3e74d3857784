import hljs from 'highlight.js/lib/common';
import dockerfile from 'highlight.js/lib/languages/dockerfile';
import powershell from 'highlight.js/lib/languages/powershell';

hljs.registerLanguage('dockerfile', dockerfile);
hljs.registerLanguage('powershell', powershell);

/** Longer code stays plain, since colouring it would hold up the window. */
const LONGEST = 60_000;

function textNodes(root: Node): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** Colours the text where it stands, so that line numbers and revealed characters survive. */
export function highlight(code: Element): void {
  const language = /language-(\S+)/.exec(code.className)?.[1] ?? '';
  const text = code.textContent;
  if (!hljs.getLanguage(language) || text.length > LONGEST) return;
  const coloured = document.createElement('template');
  coloured.innerHTML = hljs.highlight(text, { language, ignoreIllegals: true }).value;

  const nodes = textNodes(code).reverse();
  for (const token of textNodes(coloured.content)) {
    const className = token.parentElement?.className;
    for (let left = token.length; left > 0;) {
      const node = nodes.pop();
      if (!node) return;
      if (node.length > left) nodes.push(node.splitText(left));
      left -= node.length;
      if (!className || node.parentElement?.closest('.revealed')) continue;
      const span = Object.assign(document.createElement('span'), { className });
      node.replaceWith(span);
      span.append(node);
    }
  }
}
