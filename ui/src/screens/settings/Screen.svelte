<!-- @component Its sections are the files in `sections/`. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { AppSettings } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import Page from '$/components/Page.svelte';
  import { inOrder } from '$/shell/parts';
  import { settings } from '$/shell/settings';
  import { t } from '$/text';

  const sections = inOrder(
    import.meta.glob<Component<{ settings: AppSettings }>>('./sections/*.svelte', {
      eager: true,
      import: 'default',
    }),
  );
</script>

<Page narrow title={t('ui-settings')}>
  <Loaded query={settings}>
    {#snippet children(current)}
      <div>
        {#each sections as Section (Section)}<Section settings={current} />{/each}
      </div>
    {/snippet}
  </Loaded>
</Page>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 28px;
  }
</style>
