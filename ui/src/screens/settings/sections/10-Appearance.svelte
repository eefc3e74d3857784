<script lang="ts">
  import type { AppSettings, Theme } from '$/api';
  import Radio from '$/components/Radio.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { setPreferences } from '$/shell/settings';
  import { t } from '$/text';

  let { settings }: { settings: AppSettings } = $props();
  const themes: [Theme, string][] = [
    ['system', 'ui-theme-system'],
    ['light', 'ui-theme-light'],
    ['dark', 'ui-theme-dark'],
  ];
</script>

<Section title={t('ui-appearance')}>
  <fieldset aria-label={t('ui-appearance')}>
    {#each themes as [value, message] (value)}
      <Radio
        name="theme"
        {value}
        label={t(message)}
        group={settings.preferences.theme}
        onchange={(theme) => attempt(() => setPreferences({ theme }))}
      />
    {/each}
  </fieldset>
</Section>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 24px;
  }
</style>
