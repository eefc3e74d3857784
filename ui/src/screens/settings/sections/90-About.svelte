<script lang="ts">
  import type { AppSettings } from '$/api';
  import Details from '$/components/Details.svelte';
  import Section from '$/components/Section.svelte';
  import { t } from '$/text';

  let { settings }: { settings: AppSettings } = $props();
</script>

<Section title={t('ui-version', { version: settings.version })} hint={t('ui-privacy')}>
  <Details summary={t('ui-profiles')}>
    <p class="small">{t('ui-profiles-text')}</p>
    <code>{settings.profiles.path}</code>
  </Details>
</Section>
