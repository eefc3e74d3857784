<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { AppSettings } from '$/api';
  import Button from '$/components/Button.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { addFolder, forgetFolder } from '$/projects/actions';
  import { t } from '$/text';
  import Places from '../Places.svelte';

  let { settings }: { settings: AppSettings } = $props();
</script>

<Section title={t('ui-folders')} hint={t('ui-folders-hint')}>
  {#snippet actions()}
    <Button small icon={Plus} onclick={() => attempt(addFolder)}>{t('ui-add-folder')}</Button>
  {/snippet}
  <Places places={settings.folders} none={t('ui-no-folders')} forget={forgetFolder} />
</Section>
