<script lang="ts">
  import type { AppSettings } from '$/api';
  import Button from '$/components/Button.svelte';
  import Details from '$/components/Details.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { offerReport } from '$/shell/menu';
  import { t } from '$/text';

  let { settings }: { settings: AppSettings } = $props();
</script>

<Section title={t('ui-version', { version: settings.version })} hint={t('ui-privacy')}>
  <Details summary={t('ui-profiles')}>
    <p class="small">{t('ui-profiles-text')}</p>
    <code>{settings.profiles.path}</code>
  </Details>
  <div><Button small onclick={() => attempt(offerReport)}>{t('ui-menu-report')}</Button></div>
</Section>
