<!-- @component What there is to do before anything is typed. -->
<script lang="ts">
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Store from '@lucide/svelte/icons/store';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Section from '$/components/Section.svelte';
  import { t } from '$/text';
  import Leads from './Leads.svelte';

  interface Props {
    onopen: (link: string) => unknown;
    onchoose: (isFile: boolean) => unknown;
  }

  let { onopen, onchoose }: Props = $props();
  const publishers = query('publishers', () => ({}));
  const leads = $derived(publishers.value ?? []);
</script>

<div>
  <span class="quiet">{t('ui-add-from-computer')}</span>
  <Button small icon={FolderOpen} onclick={() => onchoose(false)}>{t('ui-choose-folder')}</Button>
  <Button small icon={FileArchive} onclick={() => onchoose(true)}>{t('ui-add-choose-file')}</Button>
</div>
{#if leads.length > 0}
  <Section title={t('ui-add-publishers')} hint={t('ui-add-publishers-hint')}>
    <Leads {leads} icon={Store} onopen={(index) => onopen(leads[index]?.link ?? '')} />
  </Section>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-block: -6px 8px;
  }
</style>
