<!-- @component What a skill can do, in sentences, each with "Show me where". -->
<script lang="ts">
  import type { Review } from '$/api';
  import Details from '$/components/Details.svelte';
  import { t } from '$/text';
  import Sentence from './Sentence.svelte';

  interface Props {
    review: Review;
    /** Smaller, for a row in a list of skills. */
    compact?: boolean;
    /** Opens one of the skill's files at a line. Without it, only the excerpts are shown. */
    onopen?: (file: string, line: number) => void;
  }

  let { review, compact, onopen }: Props = $props();
  const SHOWN = 100;
</script>

<div class="review" class:small={compact}>
  <ul>
    {#each review.summary as statement (statement.kind)}
      <Sentence {statement} findings={review.findings} {onopen} />
    {/each}
  </ul>
  {#if review.not_checked.length > 0}
    <Details summary={t('ui-review-not-checked', { count: review.not_checked.length })}>
      <ul class="quiet small">
        {#each review.not_checked.slice(0, SHOWN) as { file, reason }, index (index)}
          <li><strong><bdi>{file}</bdi></strong> {reason}</li>
        {/each}
        {#if review.not_checked.length > SHOWN}
          <li>{t('ui-review-more', { count: review.not_checked.length - SHOWN })}</li>
        {/if}
      </ul>
    </Details>
  {/if}
</div>

<style>
  .review,
  .review > ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    overflow-wrap: anywhere;
  }
  .review.small,
  .review.small > ul {
    gap: 0;
  }
</style>
