<!-- @component What is wrong with a skill, and its file before and after the repair. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { describeFailure, query, type Repair } from '$/api';
  import Plan from '$/changes/Plan.svelte';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Loading from '$/components/Loading.svelte';
  import Notice from '$/components/Notice.svelte';
  import Difference from '$/difference/Difference.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Field from './Field.svelte';
  import Remarks from './Remarks.svelte';
  import { settled } from './settled.svelte';

  /** `shown` is missing if the description was typed on after the last plan came. */
  interface Props extends Asked<{ description: string; shown?: Repair }> {
    id: string;
    project: string | null;
  }

  let { id, project, close }: Props = $props();
  let description = $state('');
  let asksForDescription = $state(false);
  const typed = settled(() => description);
  const plan = query('plan_fix', () => ({ id, project, description: typed.value }));
  const repair = $derived(plan.value);
  const failure = $derived(plan.error === undefined ? undefined : describeFailure(plan.error));
  const changes = $derived(repair !== undefined && repair.proposal.id !== null);
  const moves = $derived(repair?.path_before !== repair?.path_after);

  $effect.pre(() => {
    if (repair?.needs_description) asksForDescription = true;
  });

  function agree() {
    const current = !plan.stale && typed.value === description;
    close({ description, shown: current ? repair : undefined });
  }

  function edit() {
    go({ screen: 'write', id, project });
    close();
  }

  const lastParts = (path = '') => path.split(/[\\/]/).slice(-2).join('/');
</script>

<Dialog
  wide
  title={repair?.proposal.title ?? t('ui-fix')}
  description={changes ? t('ui-fix-lead') : undefined}
  onclose={() => close()}
>
  {#if asksForDescription}
    <Field
      bind:value={description}
      label={t('ui-write-description')}
      hint={t('ui-write-description-hint')}
      placeholder={t('ui-write-description-example')}
      problem={failure?.message}
    />
  {:else if failure}
    <Notice tone="bad" role="alert" message={failure.message} detail={failure.detail} />
  {:else if !repair}
    <Loading />
  {:else if !changes}
    <p>{repair.left.length > 0 ? t('ui-fix-no-repair') : t('ui-fix-nothing')}</p>
  {/if}
  {#if repair}
    <Remarks title={t('ui-fix-fixed')} remarks={repair.fixed} icon={Wrench} tone="good" />
    <Remarks title={t('ui-fix-left')} remarks={repair.left} icon={TriangleAlert} tone="caution" />
    {#if changes}
      <Difference
        comparison={repair.comparison}
        left={t('ui-fix-before')}
        right={t('ui-fix-after')}
      >
        {#snippet heading(side)}
          {@const path = side === 'left' ? repair.path_before : repair.path_after}
          <strong>{side === 'left' ? t('ui-fix-before') : t('ui-fix-after')}</strong>
          {#if moves}<p class="small"><bdi>{lastParts(path)}</bdi></p>{/if}
        {/snippet}
      </Difference>
      <Plan proposal={repair.proposal} />
    {/if}
  {/if}
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>
    {#if changes || asksForDescription}
      <Button
        kind="primary"
        icon={Wrench}
        disabled={!!failure || (!changes && !description.trim())}
        onclick={agree}
      >
        {t('ui-fix')}
      </Button>
    {:else if repair?.left.length}
      <Button kind="primary" icon={Pencil} onclick={edit}>{t('ui-edit')}</Button>
    {/if}
  {/snippet}
</Dialog>
