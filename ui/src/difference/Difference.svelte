<!-- @component Two versions of a skill side by side, with the words that differ marked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import Button from '$/components/Button.svelte';
  import { t } from '$/text';
  import Cell from './Cell.svelte';
  import { isOn, linesOf, type Side } from './lines';
  import type { Comparison } from '$/api';

  interface Props {
    comparison: Comparison;
    /** The titles of the two columns. */
    left: string;
    right: string;
    /** Takes the place of a column's title: a radio button and who uses that version, say. */
    heading?: Snippet<[Side]>;
    /** The column that is drawn as picked. */
    chosen?: Side;
  }

  let { comparison, left, right, heading, chosen }: Props = $props();
  const STEP = 300;
  const sides: Side[] = ['left', 'right'];
  const opened = new SvelteSet<string>();
  let limit = $state(STEP);
  const all = $derived(linesOf(comparison, opened));
  const lines = $derived(all.slice(0, limit));
  const same = $derived(comparison.files.filter(({ state }) => state === 'same').length);

  function toggle(key: string) {
    if (!opened.delete(key)) opened.add(key);
  }
</script>

<div class="difference">
  <div class="columns">
    {#each sides as side (side)}
      {@const title = side === 'left' ? left : right}
      {@const count = comparison.files.filter((file) => isOn(side, file)).length}
      <div
        role="group"
        aria-label={title}
        class="column"
        class:chosen={side === chosen}
        style:grid-row="span {lines.length + 2}"
      >
        <div class="title">
          {#if heading}{@render heading(side)}{:else}<strong><bdi>{title}</bdi></strong>{/if}
        </div>
        {#each lines as line, index (index)}
          <Cell {line} {side} {opened} {toggle} />
        {/each}
        <p class="quiet small total">
          {all.length === 0
            ? t('ui-difference-none', { count })
            : t('ui-difference-files', { count, same })}
        </p>
      </div>
    {/each}
  </div>
  {#if all.length > limit}
    <Button small onclick={() => (limit += STEP)}>
      {t('ui-show-more', { count: all.length - limit })}
    </Button>
  {/if}
</div>

<style>
  .difference {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: 16px;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    overflow-wrap: anywhere;
  }
  .title {
    padding: 12px 16px;
    border-radius: 11px 11px 0 0;
    background: var(--panel);
  }
  .chosen {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .chosen .title {
    background: var(--accent-soft);
  }
  .total {
    padding: 10px 16px 12px;
  }
</style>
