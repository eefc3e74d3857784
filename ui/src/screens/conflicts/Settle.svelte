<!-- @component One conflict: the copies side by side, what picking one would do, and the choices. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { call, describeFailure, query, type Conflict } from '$/api';
  import { carryOut } from '$/changes';
  import Plan from '$/changes/Plan.svelte';
  import { ask } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import Rename from '$/manage/Rename.svelte';
  import { t } from '$/text';
  import Copies from './Copies.svelte';
  import Uses from './Uses.svelte';

  interface Props {
    conflict: Conflict;
    position: string;
    ondone: () => void;
  }

  let { conflict, position, ondone }: Props = $props();

  const { name, copies, identical } = $derived(conflict);
  const project = $derived(conflict.project?.id ?? null);
  // To begin with, the copy that most assistants use already.
  let id = $state(
    untrack(() => copies.toSorted((a, b) => b.used_by.length - a.used_by.length)[0]?.path ?? ''),
  );
  let busy = $state(false);
  const asked = $derived({ id, assistants: [], project });
  const plan = query('plan_keep', () => asked);
  const settlement = $derived(plan.error === undefined ? plan.value : undefined);
  const notes = $derived(settlement?.proposal.notes ?? []);
  const warnings = $derived(notes.filter(({ warning }) => warning));
  const renamable = $derived(
    copies
      .flatMap(({ path, title, suggested_name }) =>
        suggested_name ? [{ id: path, label: title, name: suggested_name }] : [],
      )
      .sort((a, b) => Number(a.id === id) - Number(b.id === id)),
  );

  async function keep() {
    const [now, agreed, done] = [asked, plan.stale ? undefined : settlement?.proposal, ondone];
    const replan = async () => ({ ...(await call('plan_keep', now)).proposal, asks: true });
    busy = true;
    if (await carryOut(replan, { agreed })) done();
    busy = false;
  }

  async function leave() {
    const done = ondone;
    if (conflict.left || (await carryOut(() => call('plan_leave', { id, project })))) done();
  }
</script>

<Page
  eyebrow={conflict.project
    ? `${position} · ${t('ui-conflict-in', { name: conflict.project.name })}`
    : position}
  title={identical
    ? t('ui-conflict-same-title', { name, count: copies.length })
    : t('ui-conflict-title', { name, count: copies.length })}
  lead={identical ? t('ui-conflict-same-lead') : t('ui-conflict-lead')}
>
  <Copies {copies} bind:chosen={id} />
  <div class="outcome">
    <Uses now={conflict.uses} after={settlement?.uses} />
    {#if settlement}
      <Plan
        bare
        proposal={{ ...settlement.proposal, notes: notes.filter(({ warning }) => !warning) }}
      />
    {:else if plan.error !== undefined && !busy}
      {@const { message, detail } = describeFailure(plan.error)}
      <Notice tone="bad" {message} {detail} />
    {/if}
  </div>
  {#if warnings.length > 0}
    <div class="warnings" role="status">
      {#each warnings as { text } (text)}<Notice tone="caution" message={text} />{/each}
    </div>
  {/if}
  {#snippet note()}<Undo />{t('ui-can-undo')}{/snippet}
  {#snippet footer()}
    <Button kind="quiet" onclick={leave}>{t('ui-conflict-leave')}</Button>
    {#if renamable.length > 0}
      <Button
        onclick={() =>
          ask(Rename, {
            title: t('ui-conflict-both', { count: copies.length }),
            skills: renamable,
            project,
          })}
      >
        {t('ui-conflict-both', { count: copies.length })}
      </Button>
    {/if}
    <Button kind="primary" {busy} onclick={keep}>
      {identical
        ? t('ui-conflict-tidy')
        : t('ui-conflict-use', { title: copies.find(({ path }) => path === id)?.title ?? '' })}
    </Button>
  {/snippet}
</Page>

<style>
  .outcome {
    display: grid;
    gap: 10px;
  }

  /* The button agrees to these, so they stay in sight. */
  .warnings {
    position: sticky;
    bottom: 0;
    display: grid;
    gap: 6px;
    margin-block: -8px;
    padding-block: 8px;
    background: var(--page);
  }
</style>
