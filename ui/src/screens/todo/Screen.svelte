<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Details from '$/components/Details.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import { icons } from '$/components/icons';
  import Loaded from '$/components/Loaded.svelte';
  import Page from '$/components/Page.svelte';
  import Row from '$/components/Row.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { follow } from '$/shell/follow';
  import { overview } from '$/shell/overview';
  import { t } from '$/text';

  const STEP = 100;
  let limit = $state(STEP);
  const count = $derived(overview.value?.tasks.length ?? 0);
</script>

<Page narrow title={t('ui-todo')} lead={count > 0 ? t('ui-todo-lead', { count }) : undefined}>
  <Loaded query={overview}>
    {#snippet children({ tasks })}
      {#if tasks.length === 0}
        <EmptyState
          icon={CheckCheck}
          tone="good"
          title={t('ui-todo-empty')}
          text={t('ui-todo-empty-text')}
        />
      {:else}
        <Card list>
          {#each tasks.slice(0, limit) as task (task.id)}
            <Row icon={icons[task.icon]} tone={task.tone} title={task.title} hint={task.text}>
              {#if task.detail}<Details text={task.detail} />{/if}
              {#snippet actions()}
                <Button
                  small
                  aria-label={t('ui-action-on', { action: task.action, name: task.title })}
                  onclick={() => attempt(() => follow(task.target))}
                >
                  {task.action}
                </Button>
              {/snippet}
            </Row>
          {/each}
        </Card>
        {#if count > limit}
          <Button onclick={() => (limit += STEP)}>
            {t('ui-show-more', { count: count - limit })}
          </Button>
        {/if}
      {/if}
    {/snippet}
  </Loaded>
</Page>
