<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { Lead } from '$/api';
  import EmptyState from '$/components/EmptyState.svelte';
  import Section from '$/components/Section.svelte';
  import { t } from '$/text';
  import Leads from './Leads.svelte';

  let {
    words,
    leads,
    onopen,
  }: { words: string; leads: Lead[]; onopen: (link: string) => unknown } = $props();
</script>

{#if leads.length === 0}
  <EmptyState
    icon={SearchX}
    title={t('ui-add-no-hits', { words })}
    text={t('ui-add-no-hits-text')}
  />
{:else}
  <Section title={t('ui-add-hits', { words })} hint={t('ui-add-hits-hint')}>
    <Leads {leads} icon={FileText} onopen={(index) => onopen(leads[index]?.link ?? '')} />
  </Section>
{/if}
