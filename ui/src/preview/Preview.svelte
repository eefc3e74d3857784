<!-- @component A skill's text. `html` must come from the engine, which has sanitised it. -->
<script lang="ts">
  import { openWeb } from '$/api';
  import { attempt } from '$/components/toast.svelte';
  import './preview.css';

  interface Props {
    html: string;
    /** A line of a plain file to mark and scroll to. */
    line?: number;
    /** A link to one of the skill's own files was followed. */
    onfile?: (name: string) => void;
  }

  let { html, line, onfile }: Props = $props();
  // Compared by value, so that a change elsewhere on disk does not redraw this.
  const content = $derived(html);

  function follow(event: MouseEvent) {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (!link) return;
    event.preventDefault();
    const { file, web } = link.dataset;
    if (file !== undefined) onfile?.(file);
    else if (web !== undefined) void attempt(() => openWeb(web));
  }

  /** Fits the text's headings under the page's own, with no level skipped. */
  function nestHeadings(root: Element) {
    let level = 1;
    for (const heading of root.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
      level = Math.min(level + 1, Number(heading.tagName[1]) + 1, 6);
      heading.setAttribute('aria-level', String(level));
    }
  }

  async function colour(root: Element) {
    const blocks = root.querySelectorAll('pre code[class^="language-"]');
    if (blocks.length === 0) return;
    const { highlight } = await import('./highlight');
    for (const block of blocks) {
      if (!root.isConnected) return;
      highlight(block);
      await new Promise((resume) => setTimeout(resume));
    }
  }

  function prepare(root: HTMLElement) {
    nestHeadings(root);
    // A wide table scrolls sideways, which the keyboard must be able to do too.
    root.querySelectorAll('table').forEach((table) => (table.tabIndex = 0));
    root.querySelectorAll<HTMLElement>('[data-web]').forEach((link) => {
      link.title = link.dataset.web ?? '';
    });
    root.addEventListener('click', follow);
    root.addEventListener('auxclick', (event) => event.preventDefault());
    void colour(root);
  }

  function markLine(root: HTMLElement) {
    const marked = line ? root.querySelector(`[data-line="${line}"]`) : null;
    marked?.classList.add('marked');
    marked?.scrollIntoView({ block: 'center' });
    return () => marked?.classList.remove('marked');
  }
</script>

{#key content}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- sanitised by the engine -->
  <div class="preview" {@attach prepare} {@attach markLine}>{@html content}</div>
{/key}
