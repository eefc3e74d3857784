<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import HistoryIcon from '@lucide/svelte/icons/history';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { query, showFolder, type Change } from '$/api';
  import { undo } from '$/changes';
  import { ask } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Page from '$/components/Page.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { formatAge, formatSize, t } from '$/text';
  import EmptyBin from './EmptyBin.svelte';

  const STEP = 100;
  let limit = $state(STEP);
  const history = query('history', () => ({}));

  function hint({ time, undone, can_undo }: Change): string {
    const state = undone ? t('ui-undone') : can_undo ? undefined : t('ui-cannot-undo');
    return [formatAge(time), state].filter(Boolean).join(' · ');
  }
</script>

<Page narrow title={t('ui-history')} lead={t('ui-history-lead')}>
  <Loaded query={history}>
    {#snippet children({ changes, bin, bin_bytes })}
      {#if changes.length === 0}
        <EmptyState
          icon={HistoryIcon}
          title={t('ui-history-empty')}
          text={t('ui-history-empty-text')}
        />
      {:else}
        <Card list>
          <Row
            icon={Trash}
            title={bin_bytes > 0
              ? t('ui-bin-size', { size: formatSize(bin_bytes) })
              : t('ui-bin-is-empty')}
            hint={t('ui-bin-meaning')}
          >
            {#snippet actions()}
              {#if bin_bytes > 0}
                <Button kind="link" onclick={() => attempt(() => showFolder(bin))}>
                  {t('ui-show-folder')}
                </Button>
                <Button small onclick={() => ask(EmptyBin, {})}>{t('ui-empty-bin')}</Button>
              {/if}
            {/snippet}
          </Row>
        </Card>
        <Section title={t('ui-changes')}>
          <Card list>
            {#each changes.slice(0, limit) as change (change.id)}
              <Row
                icon={change.is_undo ? Undo : Check}
                tone={change.undone || change.is_undo ? 'quiet' : 'good'}
                title={change.title}
                hint={hint(change)}
              >
                {#snippet actions()}
                  {#if change.can_undo}
                    <Button
                      small
                      aria-label={t('ui-action-on', { action: t('ui-undo'), name: change.title })}
                      onclick={() => undo(change.id)}
                    >
                      {t('ui-undo')}
                    </Button>
                  {/if}
                {/snippet}
              </Row>
            {/each}
          </Card>
        </Section>
        {#if changes.length > limit}
          <Button onclick={() => (limit += STEP)}>
            {t('ui-show-more', { count: changes.length - limit })}
          </Button>
        {/if}
      {/if}
    {/snippet}
  </Loaded>
</Page>
