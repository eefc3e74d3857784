<!-- @component A list of any length that renders only the rows in view, whatever their heights. -->
<script lang="ts" generics="Item">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { keepPlace, rowAt, stack, type Layout } from './rows';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    items: Item[];
    key: (item: Item) => string;
    /** A row's likely height, used until it has been measured. */
    estimate: (item: Item) => number;
    /** The row that has the keyboard, and the id of its element. */
    active?: { key: string; id: string };
    row: Snippet<[Item]>;
  }

  let { items, key, estimate, active, row, ...rest }: Props = $props();

  const MARGIN = 200;
  let scroller: HTMLDivElement;
  let scroll = $state(0);
  let height = $state(window.innerHeight);
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- one signal, not one for each row
  const heights = new Map<string, number>();
  let measured = $state.raw({ heights });

  const keys = $derived(items.map(key));
  const tops = $derived.by(() => {
    const [known, keyOf, guess] = [measured.heights, key, estimate];
    return stack(items, (item) => known.get(keyOf(item)) ?? guess(item));
  });
  const first = $derived(rowAt(tops, scroll - MARGIN));
  const visible = $derived(items.slice(first, rowAt(tops, scroll + height + MARGIN) + 1));

  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const row = target.getAttribute('data-key') ?? '';
      if (contentRect.height === 0 || contentRect.height === heights.get(row)) continue;
      heights.set(row, contentRect.height);
      measured = { heights };
    }
  });

  function measure(element: Element) {
    observer.observe(element);
    return () => observer.unobserve(element);
  }

  function scrollTo(top: number) {
    scroller.scrollTop = top;
    scroll = scroller.scrollTop;
  }

  let before: Layout | undefined;
  $effect(() => {
    const after = { keys, tops };
    untrack(() => {
      const top = before ? keepPlace(before, after, scroll, height) : scroll;
      if (top !== scroll) scrollTo(top);
    });
    before = after;
  });

  /** Scrolls no further than it takes to show that row. */
  export async function reveal(wanted: string) {
    await tick();
    const index = keys.indexOf(wanted);
    if (index < 0 || !scroller) return;
    // The first row may be a heading, which belongs with the row after it.
    const top = index > 1 ? (tops[index] ?? 0) : 0;
    scrollTo(Math.min(top, Math.max(scroll, (tops[index + 1] ?? 0) - height)));
    await tick();
    scroller
      ?.querySelector(`[data-key="${CSS.escape(wanted)}"]`)
      ?.scrollIntoView({ block: 'nearest' });
  }

  export function focus() {
    scroller.focus();
  }
</script>

<div
  {...rest}
  class="scroller"
  class:scrolled={scroll > 0}
  aria-activedescendant={visible.some((item) => key(item) === active?.key) ? active?.id : undefined}
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={() => (scroll = scroller.scrollTop)}
>
  <div style:height="{tops.at(-1)}px" style:padding-top="{tops[first]}px">
    {#each visible as item (key(item))}
      <div data-key={key(item)} {@attach measure}>{@render row(item)}</div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    position: relative;
    height: 100%;
    overflow-y: auto;
    overflow-anchor: none;
    border-top: 1px solid transparent;
    outline-offset: -2px;
  }
  .scrolled {
    border-color: var(--line);
  }
  /* The active row shows the focus. */
  .scroller[aria-activedescendant] {
    outline: none;
  }
</style>
