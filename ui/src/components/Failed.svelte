<!-- @component Stands in for content that could not be had. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { describeFailure } from '$/api/failure';
  import { t } from '$/text';
  import Button from './Button.svelte';
  import Details from './Details.svelte';
  import EmptyState from './EmptyState.svelte';

  let { error, retry }: { error: unknown; retry: () => unknown } = $props();
  const failure = $derived(describeFailure(error));
</script>

<div class="failed" role="alert">
  <EmptyState icon={CircleAlert} tone="bad" title={t('ui-failed')} text={failure.message}>
    <div class="next">
      <Button onclick={() => retry()}>{t('ui-try-again')}</Button>
      {#if failure.detail}<Details text={failure.detail} />{/if}
    </div>
  </EmptyState>
</div>

<style>
  .failed {
    height: 100%;
    overflow-y: auto;
  }
  .next {
    display: grid;
    justify-items: center;
    gap: 10px;
    text-align: start;
  }
</style>
