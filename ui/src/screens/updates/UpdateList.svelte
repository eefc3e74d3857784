<!-- @component Every skill whose source is known, the most pressing first. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { call, query } from '$/api';
  import { carryOut } from '$/changes';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Details from '$/components/Details.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Menu from '$/components/Menu.svelte';
  import Page from '$/components/Page.svelte';
  import Row from '$/components/Row.svelte';
  import { announce, attempt } from '$/components/toast.svelte';
  import { go } from '$/shell/route.svelte';
  import { hasNews, seeUpdate, versionActions } from '$/sources/actions';
  import { errands } from '$/sources/errand.svelte';
  import Progress from '$/sources/Progress.svelte';
  import { formatAge, t } from '$/text';

  const STEP = 100;
  let limit = $state(STEP);
  const updates = query('updates', () => ({}));
  const errand = errands();
  const skills = $derived(updates.value?.skills ?? []);
  const checked = $derived(updates.value?.checked);
  const busy = $derived(errand.progress !== undefined);

  async function check(download: boolean) {
    const done = await errand.run((errand) =>
      call('check_updates', { errand, id: null, download }),
    );
    await updates.refresh();
    if (done) announce(t('ui-updates-done'));
    return done;
  }

  async function updateAll() {
    if (!(await check(true))) return;
    await carryOut(() => call('plan_update_all', {}), { confirm: t('ui-update-confirm') });
  }
</script>

<Page
  narrow
  title={t('ui-updates')}
  lead={checked ? t('ui-updates-checked', { when: formatAge(checked) }) : t('ui-updates-never')}
>
  {#snippet actions()}
    {#if skills.length > 0}
      <Button icon={RefreshCw} {busy} onclick={() => attempt(() => check(false))}>
        {t('ui-updates-check')}
      </Button>
    {/if}
    {#if skills.some(({ status }) => status.state === 'available')}
      <Button kind="primary" disabled={busy} onclick={() => attempt(updateAll)}>
        {t('ui-updates-all')}
      </Button>
    {/if}
  {/snippet}
  <Progress {errand} />
  <Loaded query={updates}>
    {#if skills.length === 0}
      <EmptyState icon={RefreshCw} title={t('ui-updates-empty')} text={t('ui-updates-empty-text')}>
        <Button icon={Plus} onclick={() => go({ screen: 'add' })}>{t('ui-add-skills')}</Button>
      </EmptyState>
    {:else}
      <Card list>
        {#each skills.slice(0, limit) as skill (skill.status.path)}
          {@const { name, path, state, message } = skill.status}
          {@const project = skill.project && t('ui-updates-in-project', { name: skill.project })}
          <Row title={name} hint={project ? `${project} · ${skill.origin}` : skill.origin}>
            {#if state === 'moved' || state === 'vanished' || state === 'failed'}
              <p class="why small">{message}</p>
            {/if}
            <Details text={skill.details} />
            {#snippet actions()}
              <Badge {...skill.badge} />
              {#if hasNews(skill)}
                <Button
                  small
                  aria-label={t('ui-action-on', { action: t('ui-update-see'), name })}
                  onclick={() => seeUpdate(path)}
                >
                  {t('ui-update-see')}
                </Button>
              {/if}
              <Menu small label={t('ui-updates-more', { name })} items={versionActions(skill)} />
            {/snippet}
          </Row>
        {/each}
      </Card>
      {#if skills.length > limit}
        <Button onclick={() => (limit += STEP)}>
          {t('ui-show-more', { count: skills.length - limit })}
        </Button>
      {/if}
    {/if}
  </Loaded>
</Page>

<style>
  .why {
    color: var(--caution);
  }
</style>
