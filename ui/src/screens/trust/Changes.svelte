<!-- @component How a skill differs from the version that the person allowed. -->
<script lang="ts">
  import { query } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import Difference from '$/difference/Difference.svelte';
  import { t } from '$/text';

  let { project, id }: { project: string; id: string } = $props();
  const difference = query('trust_difference', () => ({ project, id }));
</script>

<div>
  <Loaded query={difference}>
    {#snippet children(comparison)}
      {#if !comparison}
        <p class="quiet">{t('ui-trust-no-copy')}</p>
      {:else if comparison.files.every(({ state }) => state === 'same')}
        <p class="quiet">{t('ui-trust-changed-behind-link')}</p>
      {:else}
        <Difference {comparison} left={t('ui-trust-allowed-version')} right={t('ui-trust-now')} />
      {/if}
    {/snippet}
  </Loaded>
</div>

<style>
  div {
    margin-block: 10px 4px;
  }
</style>
