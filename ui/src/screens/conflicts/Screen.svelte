<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import Copy from '@lucide/svelte/icons/copy';
  import { query, type Conflict } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Page from '$/components/Page.svelte';
  import Row from '$/components/Row.svelte';
  import { go, type RouteTo } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Settle from './Settle.svelte';

  let { route }: { route: RouteTo<'conflicts'> } = $props();

  const STEP = 100;
  let limit = $state(STEP);
  const all = query('all_conflicts', () => ({}));
  const conflicts = $derived((all.value ?? []).toSorted((a, b) => Number(a.left) - Number(b.left)));
  const current = $derived.by(() => {
    const holding = conflicts.filter(({ copies }) => copies.some(({ path }) => path === route.id));
    return (
      holding.find(({ project }) => project?.id === route.project) ??
      holding.find(({ project }) => !project)
    );
  });

  function open({ copies, project }: Conflict) {
    go({ screen: 'conflicts', id: copies[0]?.path, project: project?.id });
  }

  function hint({ identical, left, project, copies }: Conflict): string {
    const count = copies.length;
    return [
      identical ? t('ui-conflict-copies', { count }) : t('ui-conflict-versions', { count }),
      project && t('ui-conflict-in', { name: project.name }),
      left && t('ui-conflict-left'),
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

{#if current}
  {#key current.copies.map(({ path }) => path).join()}
    <Settle
      conflict={current}
      position={t('ui-conflict-position', {
        number: conflicts.indexOf(current) + 1,
        count: conflicts.length,
      })}
      ondone={() => go({ screen: 'conflicts' }, { replace: true })}
    />
  {/key}
{:else}
  <Page narrow title={t('ui-conflicts')} lead={t('ui-conflicts-lead')}>
    <Loaded query={all}>
      {#if conflicts.length === 0}
        <EmptyState
          icon={CheckCheck}
          tone="good"
          title={t('ui-no-conflicts')}
          text={t('ui-no-conflicts-text')}
        />
      {:else}
        <Card list>
          {#each conflicts.slice(0, limit) as conflict, index (index)}
            <Row
              icon={Copy}
              tone={conflict.left || conflict.identical ? 'quiet' : 'caution'}
              title={conflict.name}
              hint={hint(conflict)}
            >
              {#snippet actions()}
                <Button
                  small
                  aria-label={t('ui-action-on', { action: t('ui-compare'), name: conflict.name })}
                  onclick={() => open(conflict)}
                >
                  {t('ui-compare')}
                </Button>
              {/snippet}
            </Row>
          {/each}
        </Card>
        {#if conflicts.length > limit}
          <Button onclick={() => (limit += STEP)}>
            {t('ui-show-more', { count: conflicts.length - limit })}
          </Button>
        {/if}
      {/if}
    </Loaded>
  </Page>
{/if}
