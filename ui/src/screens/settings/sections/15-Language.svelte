<script lang="ts">
  import type { AppSettings } from '$/api';
  import Section from '$/components/Section.svelte';
  import { setPreferences } from '$/shell/settings';
  import { t } from '$/text';
  import Choices from '../Choices.svelte';

  let { settings }: { settings: AppSettings } = $props();
</script>

<Section
  title={t('ui-language')}
  hint={settings.language === 'en' ? undefined : t('ui-language-translated')}
>
  <Choices
    label={t('ui-language')}
    value={settings.preferences.language ?? ''}
    choices={[
      { value: '', label: t('ui-language-system') },
      ...settings.languages.map(({ id, name }) => ({ value: id, label: name, lang: id })),
    ]}
    keep={(id) => setPreferences({ language: id || null })}
  />
</Section>
