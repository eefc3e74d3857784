<script lang="ts" module>
  import { t } from '$/text';

  export const id = 'review';
  export const label = () => t('ui-review-tab');
</script>

<script lang="ts">
  import { query } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import Review from '$/review/Review.svelte';
  import type { PartProps } from '../parts';

  let { skill, showFile }: PartProps = $props();
  const found = query('skill_review', () => ({ id: skill.id }));
</script>

<Loaded query={found}>
  {#snippet children(review)}
    <Review {review} onopen={(name, line) => showFile({ name, line })} />
    <p class="quiet small">{t('ui-review-limit')}</p>
  {/snippet}
</Loaded>

<style>
  p {
    margin-top: 16px;
  }
</style>
