<script lang="ts">
  import type { AppSettings } from '$/api';
  import Section from '$/components/Section.svelte';
  import { setPreferences } from '$/shell/settings';
  import { t } from '$/text';
  import Choices from '../Choices.svelte';

  let { settings }: { settings: AppSettings } = $props();
</script>

<Section title={t('ui-appearance')}>
  <Choices
    label={t('ui-appearance')}
    value={settings.preferences.theme}
    choices={[
      { value: 'system', label: t('ui-theme-system') },
      { value: 'light', label: t('ui-theme-light') },
      { value: 'dark', label: t('ui-theme-dark') },
    ]}
    keep={(theme) => setPreferences({ theme })}
  />
</Section>
