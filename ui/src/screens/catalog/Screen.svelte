<script lang="ts">
  import List from '@lucide/svelte/icons/list';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import Tabs from '$/components/Tabs.svelte';
  import ProjectSelect from '$/projects/ProjectSelect.svelte';
  import { overview } from '$/shell/overview';
  import { go, type RouteTo } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Costs from './Costs.svelte';
  import Figures from './Figures.svelte';
  import WholeText from './WholeText.svelte';

  let { route }: { route: RouteTo<'catalog'> } = $props();

  const STEP = 100;
  let limit = $state(STEP);
  let tab = $state<'costs' | 'text'>('costs');
  const assistant = $derived(route.id);
  const project = $derived(route.project ?? null);
  const screen = query('catalog_screen', () => ({ assistant, project, limit }));
  const name = $derived(
    screen.value?.name ?? overview.value?.assistants.find(({ id }) => id === assistant)?.name,
  );
</script>

<Page
  narrow
  title={name ? t('ui-catalog-title', { assistant: name }) : t('ui-assistants')}
  lead={t('ui-catalog-lead')}
>
  {#snippet actions()}
    <ProjectSelect {project} onchange={(project) => go({ ...route, project }, { replace: true })} />
  {/snippet}
  <Loaded query={screen}>
    {#snippet children(catalog)}
      {#if catalog.costs.length === 0}
        <EmptyState icon={List} title={t('ui-catalog-empty')} text={t('ui-catalog-empty-text')} />
      {:else}
        <div class="summary">
          <Figures {catalog} />
          {#if catalog.fullness}
            <Notice
              role="status"
              tone={catalog.fullness.overflowing ? 'caution' : 'good'}
              message={catalog.verdict ?? ''}
            />
          {/if}
          <p class="quiet small">{catalog.notes.join(' ')}</p>
        </div>
        <div>
          <Tabs
            label={t('ui-catalog-views')}
            tabs={[
              { value: 'costs', label: t('ui-catalog-costs') },
              { value: 'text', label: t('ui-catalog-text') },
            ]}
            bind:value={tab}
          >
            {#snippet children(chosen)}
              {#if chosen === 'text'}
                <WholeText {assistant} {project} />
              {:else}
                <Costs {catalog} {assistant} {project} />
                {#if catalog.more > 0}
                  <div class="more">
                    <Button onclick={() => (limit += STEP)}>
                      {t('ui-show-more', { count: catalog.more })}
                    </Button>
                  </div>
                {/if}
              {/if}
            {/snippet}
          </Tabs>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  .summary {
    display: grid;
    gap: 10px;
  }
  .more {
    margin-top: 12px;
    text-align: center;
  }
</style>
