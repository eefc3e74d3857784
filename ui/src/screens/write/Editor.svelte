<!-- @component Holds what is typed, keeps it until it is saved, and saves it. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { call, query, type Editable, type Unsaved } from '$/api';
  import { coalesce } from '$/api/coalesce';
  import { settled } from '$/author/settled.svelte';
  import { carryOut } from '$/changes';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import Select from '$/components/Select.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { overview } from '$/shell/overview';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Outlook from './Outlook.svelte';
  import Questions from './Questions.svelte';
  import { blank, differs } from './writing';

  const props: { id: string | null; project: string | null; editable: Editable } = $props();
  // The screen makes a new editor for each skill. Work that outlasts this one needs its own id.
  const { id, project, editable: opened } = untrack(() => ({ ...props }));

  const saved = $derived(props.editable.saved ?? blank);
  const isNew = $derived(props.editable.saved === null);
  const fresh = (): Unsaved => ({ base: saved.text, writing: structuredClone(saved), project });

  /** The project that the kept text was meant for may be off the list by now. */
  const resumed = (kept: Unsaved): Unsaved => {
    const listed = overview.value?.projects.some(({ id }) => id === kept.project);
    return { ...kept, project: opened.saved ? project : listed ? kept.project : null };
  };

  let draft = $state(untrack(() => (opened.unsaved ? resumed(opened.unsaved) : fresh())));
  /** The file as it was when `draft` last matched it. Unknown for text kept from an earlier visit. */
  let start = $state.raw(opened.unsaved ? undefined : untrack(() => saved));
  let busy = $state(false);
  let finished = false;
  let insisted = $state(false);

  const dirty = $derived(differs(draft.writing, start ?? saved));
  const outdated = $derived(!busy && !isNew && draft.base !== saved.text);
  const typed = settled(() => $state.snapshot(draft.writing));
  const trial = query('try_writing', () => ({ id, writing: typed.value }));
  const places = $derived([
    { value: '', label: t('ui-write-everywhere') },
    ...(overview.value?.projects ?? []).map(({ id, name }) => ({
      value: id,
      label: t('ui-write-in-project', { name }),
    })),
  ]);

  let toKeep: Unsaved | null = null;
  const keep = coalesce(async () => {
    await attempt(() => call('keep_unsaved', { id, unsaved: toKeep }));
  });

  $effect(() => {
    const next = dirty ? $state.snapshot(draft) : null;
    if (finished) return;
    toKeep = next;
    void untrack(keep);
  });

  // With nothing typed, there is nothing to lose by following the disk.
  $effect.pre(() => {
    if (outdated && !dirty) untrack(startAgain);
  });

  function startAgain() {
    [draft, start] = [fresh(), saved];
  }

  async function leave(to: string | null, where: string | null) {
    [finished, toKeep] = [true, null];
    await keep();
    go({ screen: 'skills', id: to ?? undefined, project: where }, { replace: true });
  }

  async function discard() {
    const unsaved = dirty ? $state.snapshot(draft) : null;
    await leave(isNew ? null : id, project);
    if (!unsaved) return;
    const run = async () => {
      await call('keep_unsaved', { id, unsaved });
      go({ screen: 'write', id, project });
    };
    toast({ message: t('ui-write-discarded'), action: { label: t('ui-undo'), run } });
  }

  async function save() {
    if (busy) return;
    [busy, insisted] = [true, true];
    const unsaved = $state.snapshot(draft);
    const now = await attempt(() => call('try_writing', { id, writing: unsaved.writing }));
    if (now && (!unsaved.writing.answers || !(now.name_problem ?? now.description_problem))) {
      let [after, changes] = [id, true];
      const done = await carryOut(
        async () => {
          const saving = await call('plan_save', { id, unsaved });
          [after, changes] = [saving.id, saving.proposal.id !== null];
          return saving.proposal;
        },
        { confirm: t('ui-write-save') },
      );
      if (done || !changes) return leave(after, unsaved.project);
    }
    busy = false;
    await tick();
    document.querySelector<HTMLElement>('main [aria-invalid=true]')?.focus();
  }

  async function switchView() {
    const { result } = await call('try_writing', { id, writing: $state.snapshot(draft.writing) });
    if (draft.writing.answers) draft.writing = { text: result.text, answers: null };
    else if (result.answers) draft.writing = result;
    else toast({ message: t('ui-write-mixed-up'), failed: true });
  }

  function press(event: KeyboardEvent) {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void save();
  }
</script>

<svelte:window onkeydown={press} />

<Page title={opened.name ? t('ui-edit-named', { name: opened.name }) : t('ui-new-skill')}>
  {#snippet actions()}
    {#if !isNew}
      <Button small kind="quiet" onclick={() => attempt(switchView)}>
        {draft.writing.answers ? t('ui-write-whole') : t('ui-write-parts')}
      </Button>
    {:else if places.length > 1}
      <Select
        label={t('ui-write-where')}
        choices={places}
        bind:value={() => draft.project ?? '', (place) => (draft.project = place || null)}
      />
    {/if}
  {/snippet}
  {#if id !== null && isNew && !busy}
    <Notice tone="caution" role="status" message={t('ui-write-gone')} />
  {:else if outdated}
    <Notice tone="caution" role="status" message={t('ui-write-outdated')} />
  {/if}
  <div class="columns">
    <Questions bind:writing={draft.writing} trial={trial.value} {insisted} />
    <Outlook {trial} />
  </div>
  {#snippet note()}
    {dirty ? t('ui-write-kept') : t('ui-can-undo')}
  {/snippet}
  {#snippet footer()}
    <Button onclick={() => attempt(discard)}>
      {dirty ? t('ui-write-discard') : t('ui-plan-cancel')}
    </Button>
    <Button kind="primary" {busy} onclick={save}>
      {isNew ? t('ui-write-create') : t('ui-write-save')}
    </Button>
  {/snippet}
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 24px;

    @media (width >= 860px) {
      grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
    }
  }
</style>
