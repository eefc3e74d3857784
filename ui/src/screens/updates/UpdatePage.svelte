<!-- @component One update: what is new to worry about, what to choose, and what changed. -->
<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { call, on, query, type UpdateSide, type UpdateView } from '$/api';
  import { carryOut } from '$/changes';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Failed from '$/components/Failed.svelte';
  import Loading from '$/components/Loading.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import Difference from '$/difference/Difference.svelte';
  import Review from '$/review/Review.svelte';
  import { back as leave, go } from '$/shell/route.svelte';
  import { errands } from '$/sources/errand.svelte';
  import Progress from '$/sources/Progress.svelte';
  import { t } from '$/text';
  import Overlap from './Overlap.svelte';

  let { id, back }: { id: string; back: boolean } = $props();
  const source = query('skill_source', () => ({ id }));
  const errand = errands();
  const keep = new SvelteMap<string, UpdateSide>();
  let view = $state.raw<UpdateView | null>();
  let error = $state.raw<unknown>();
  let acceptsAlarm = $state(false);
  let busy = $state(false);

  const name = $derived(source.value?.status.name ?? '…');
  const hasAlarm = $derived(view?.news?.level === 'alarm');
  const undecided = $derived(view?.overlaps.filter(({ id }) => !keep.has(id)).length ?? 0);

  async function load(download: boolean) {
    try {
      error = undefined;
      const fetch = () => errand.run((errand) => call('check_updates', { errand, id, download }));
      if (download && !(await fetch())) return leave();
      view = await call('update_view', { id, back });
    } catch (failure) {
      error = failure;
    }
  }

  $effect(() => untrack(() => void load(!back)));
  // The person may go on editing the skill while this is open.
  $effect(() => on('changed', () => view && !busy && load(false)));

  async function update() {
    const answers = { keep: [...keep], accepts_alarm: acceptsAlarm };
    const plan = () => call('plan_update', { id, back, answers });
    busy = true;
    const proposal = await attempt(plan);
    const sentences = view?.news?.summary.map(({ sentence }) => sentence) ?? [];
    const onScreen = [...(view?.cautions ?? []), ...sentences];
    const surprises = proposal?.notes.some(
      ({ warning, text }) => warning && !onScreen.some((said) => text.includes(said)),
    );
    if (proposal && (await carryOut(plan, { agreed: surprises ? undefined : proposal }))) leave();
    else busy = false;
  }
</script>

{#snippet note()}
  {#if undecided > 0}
    {t('ui-update-undecided', { count: undecided })}
  {:else}
    {back ? t('ui-update-back-note') : t('ui-can-undo')}
  {/if}
{/snippet}

{#snippet footer()}
  <Button kind="quiet" onclick={leave}>{t('ui-update-not-now')}</Button>
  <Button
    kind="primary"
    {busy}
    disabled={undecided > 0 || (hasAlarm && !acceptsAlarm)}
    onclick={update}
  >
    {back ? t('ui-update-back-confirm') : t('ui-update-confirm')}
  </Button>
{/snippet}

<Page
  title={back ? t('ui-update-back-title', { name }) : t('ui-update-title', { name })}
  lead={source.value?.origin}
  {note}
  footer={view && error === undefined ? footer : undefined}
>
  {#if error !== undefined}
    <Failed {error} retry={() => load(!back)} />
  {:else if errand.progress}
    <Progress {errand} />
  {:else if view === undefined}
    <Loading />
  {:else if view === null}
    <EmptyState
      icon={CheckCheck}
      tone="good"
      title={t('ui-update-current')}
      text={t('ui-update-current-text')}
    >
      <Button onclick={() => go({ screen: 'updates' })}>{t('ui-update-all-updates')}</Button>
    </EmptyState>
  {:else}
    {#if view.news}
      <Section title={t('ui-update-news')}>
        <Card><Review review={view.news} /></Card>
        {#if hasAlarm}
          <Checkbox
            label={t('ui-add-alarm-agree')}
            hint={t('ui-add-alarm-text')}
            bind:checked={acceptsAlarm}
          />
        {/if}
      </Section>
    {/if}
    {#each view.cautions as message (message)}<Notice tone="caution" {message} />{/each}
    {#if view.kept}<Notice tone="good" message={view.kept} />{/if}
    {#if view.overlaps.length > 0}
      <Section title={t('ui-update-overlaps')} hint={t('ui-update-overlaps-hint')}>
        {#each view.overlaps as overlap, index (overlap.id)}
          <Overlap
            {overlap}
            label={t('ui-update-overlap', { number: index + 1, count: view.overlaps.length })}
            side={keep.get(overlap.id)}
            onchange={(side) => keep.set(overlap.id, side)}
          />
        {/each}
      </Section>
    {/if}
    <Section
      title={view.knows_original && !back ? t('ui-update-changes') : t('ui-update-differences')}
    >
      <Difference
        comparison={view.comparison}
        left={view.knows_original ? t('ui-update-added-version') : t('ui-update-yours')}
        right={back ? t('ui-update-earlier-version') : t('ui-update-new-version')}
      />
    </Section>
  {/if}
</Page>
