<!-- @component One place that both the person and the publisher changed, and the choice. -->
<script lang="ts">
  import type { UpdateOverlap, UpdateSide } from '$/api';
  import Radio from '$/components/Radio.svelte';
  import Difference from '$/difference/Difference.svelte';
  import { t } from '$/text';

  interface Props {
    overlap: UpdateOverlap;
    label: string;
    side: UpdateSide | undefined;
    onchange: (side: UpdateSide) => unknown;
  }

  let { overlap, label, side, onchange }: Props = $props();
  const labels = $derived({
    mine: t('ui-update-mine'),
    theirs: t('ui-update-theirs'),
    both: t('ui-update-both'),
  });
</script>

{#snippet choice(value: UpdateSide)}
  <Radio name={overlap.id} {value} group={side} label={labels[value]} {onchange} />
{/snippet}

<fieldset aria-label={label}>
  <Difference
    comparison={overlap.comparison}
    left={labels.mine}
    right={labels.theirs}
    chosen={side === 'mine' ? 'left' : side === 'theirs' ? 'right' : undefined}
  >
    {#snippet heading(column)}{@render choice(column === 'left' ? 'mine' : 'theirs')}{/snippet}
  </Difference>
  {#if overlap.can_keep_both}<div>{@render choice('both')}</div>{/if}
</fieldset>

<style>
  /* A count of files says nothing about a few lines. */
  fieldset :global(.total) {
    height: 0;
    visibility: hidden;
  }
  div {
    padding: 8px 17px;
  }
</style>
