<script lang="ts">
  import Bot from '@lucide/svelte/icons/bot';
  import { query } from '$/api';
  import Details from '$/components/Details.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Page from '$/components/Page.svelte';
  import ProjectSelect from '$/projects/ProjectSelect.svelte';
  import { go, type RouteTo } from '$/shell/route.svelte';
  import { t } from '$/text';
  import AssistantCard from './AssistantCard.svelte';
  import Others from './Others.svelte';
  import Snippet from './Snippet.svelte';

  let { route }: { route: RouteTo<'assistants'> } = $props();
  const project = $derived(route.project ?? null);
  const assistants = query('assistants', () => ({ project }));
</script>

<Page narrow title={t('ui-assistants')} lead={t('ui-assistants-lead')}>
  {#snippet actions()}
    <ProjectSelect
      {project}
      onchange={(project) => go({ screen: 'assistants', project }, { replace: true })}
    />
  {/snippet}
  <Loaded query={assistants}>
    {#snippet children(all)}
      {#each all.filter(({ installed }) => installed) as assistant (assistant.id === 'standard' ? 'claude-desktop' : assistant.id)}
        <AssistantCard {assistant} {project} wanted={assistant.id === route.id} />
      {:else}
        <EmptyState icon={Bot} title={t('ui-no-assistants')} text={t('ui-no-assistants-text')} />
      {/each}
      <div>
        <Details summary={t('ui-connect-others')}><Snippet {project} /></Details>
        <Others assistants={all.filter(({ installed }) => !installed)} />
      </div>
    {/snippet}
  </Loaded>
</Page>
