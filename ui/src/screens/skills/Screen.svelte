<script lang="ts" module>
  import { only } from './list/selection';

  // These outlive the screen, so that coming back shows the same skill.
  let selection = $state.raw(only(undefined));
  /** Follows the route only once that project's list has arrived. */
  let listedProject = $state<string | null>(null);
</script>

<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { tick, untrack } from 'svelte';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import { announce } from '$/components/toast.svelte';
  import type { RouteTo } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Filters from './list/Filters.svelte';
  import { within } from './list/selection';
  import SkillList from './list/SkillList.svelte';
  import SkillPage from './page/SkillPage.svelte';
  import Panes from './Panes.svelte';
  import { search } from './search/search.svelte';
  import SearchStatus from './search/SearchStatus.svelte';
  import Welcome from './Welcome.svelte';

  let { route }: { route: RouteTo<'skills'> } = $props();

  let typed = $state('');
  let assistant = $state('');
  /** In a narrow window: the page is shown in place of the list. */
  let opened = $state(false);
  let list = $state<SkillList>();
  let panes = $state<Panes>();

  const project = $derived(route.project ?? null);
  const all = query('skills', () => ({ project, assistant: assistant || null }));
  const found = search(() => ({ all: all.value ?? [], typed, project, assistant }));
  const skills = $derived(found.skills);
  const picked = $derived.by(() => {
    const ids = selection.picked;
    return skills.filter(({ id }) => ids.has(id));
  });

  $effect.pre(() => {
    [typed, assistant, opened] = ['', route.assistant ?? '', route.id !== undefined];
  });

  // A change on disk keeps the selection and the scroll. A new question starts from the top.
  let before: { question?: typeof question; ids: string[] } = { ids: [] };
  /** What a search picked. Until the person picks, it moves on to each better match. */
  let best = $state.raw<typeof selection>();
  const question = $derived({ route, assistant, typed });
  $effect.pre(() => {
    if (all.stale) return;
    const now = { question, ids: skills.map(({ id }) => id) };
    untrack(() => {
      const asked = now.question !== before.question;
      const arrived = route !== before.question?.route;
      if (arrived && (route.id !== undefined || project !== listedProject))
        selection = only(route.id);
      listedProject = project;
      const position = asked ? 0 : before.ids.indexOf(selection.current ?? '');
      const isBettered = selection === best && selection.current !== now.ids[0];
      const follows = typed !== '' && (asked || isBettered);
      selection = follows ? (best = only(now.ids[0])) : within(selection, now.ids, position);
      if (asked || follows) void tick().then(() => list?.revealCurrent());
      if (typed || (!asked && now.ids.length !== before.ids.length)) {
        announce(t('ui-skill-count', { count: now.ids.length }));
      }
    });
    before = now;
  });

  function open(byKeyboard: boolean) {
    opened = true;
    if (byKeyboard) void panes?.focusPage();
  }

  async function close() {
    opened = false;
    await tick();
    list?.focus();
    await list?.revealCurrent();
  }
</script>

{#if all.error !== undefined || !all.value}<h1 class="visually-hidden">{t('ui-skills')}</h1>{/if}
<Loaded query={all}>
  {#if all.value?.length === 0 && !assistant && !project && !all.stale}
    <Welcome />
  {:else}
    <Panes
      bind:this={panes}
      filled={picked.length > 0}
      opened={picked.length > 1 || (opened && picked.length > 0)}
      onback={() => ((selection = only(selection.current)), close())}
    >
      {#snippet side()}
        <Filters
          bind:typed
          bind:assistant
          {project}
          onfocus={found.prepare}
          onleave={() => list?.focus()}
        />
        <div class="list">
          {#if skills.length > 0}
            <SkillList
              bind:this={list}
              {skills}
              ranking={found.ranking}
              bind:selection
              onopen={open}
            />
          {:else if !found.waiting}
            <EmptyState
              icon={SearchX}
              title={typed || assistant ? t('ui-no-match') : t('ui-no-skills-here')}
              text={typed ? t('ui-no-match-text', { typed }) : undefined}
            >
              {#if found.hasPartial}
                <Button small onclick={found.showPartial}>{t('ui-search-show-partial')}</Button>
              {/if}
              {#if typed || assistant}
                <Button small onclick={() => (typed = assistant = '')}>{t('ui-show-all')}</Button>
              {/if}
            </EmptyState>
          {/if}
        </div>
        <SearchStatus {found} />
      {/snippet}
      {#if picked.length > 1}
        {#await import('./SelectionBar.svelte') then { default: SelectionBar }}<SelectionBar
            skills={picked}
            {project}
            onclear={() => (selection = only(selection.current))}
          />{/await}
      {:else if picked[0]}
        <SkillPage row={picked[0]} project={listedProject} passing={selection === best} />
      {/if}
    </Panes>
  {/if}
</Loaded>

<style>
  .list {
    flex: 1;
    min-height: 0;
  }
</style>
