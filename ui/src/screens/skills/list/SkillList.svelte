<script lang="ts">
  import type { SkillRow } from '$/api';
  import VirtualList from '$/components/VirtualList.svelte';
  import { t } from '$/text';
  import { scopeName } from '../scopes';
  import type { Ranking } from '../search/ranking';
  import { underOneHeading, withHeadings, type Entry } from './entries';
  import { extend, only, toggle, type Selection } from './selection';
  import SkillLine from './SkillLine.svelte';

  interface Props {
    skills: SkillRow[];
    /** During a search, which sets the order. */
    ranking?: Ranking;
    selection: Selection;
    /** One skill was clicked, or Enter was pressed on it. */
    onopen: (byKeyboard: boolean) => void;
  }

  let { skills, ranking, selection = $bindable(), onopen }: Props = $props();

  const PAGE = 8;
  const id = $props.id();
  const ids = $derived(skills.map((skill) => skill.id));
  const position = $derived(ids.indexOf(selection.current ?? ''));
  let list: VirtualList<Entry>;

  export const focus = () => list.focus();
  export const revealCurrent = () => list.reveal(selection.current ?? '');

  function click(event: MouseEvent, skill: string) {
    if (event.shiftKey) selection = extend(selection, ids, skill);
    else if (event.ctrlKey || event.metaKey) selection = toggle(selection, skill);
    else {
      selection = only(skill);
      onopen(false);
    }
  }

  function press(event: KeyboardEvent) {
    const command = event.ctrlKey || event.metaKey;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    const next = step && ids[Math.max(0, Math.min(position + step, ids.length - 1))];
    if (next) {
      if (event.shiftKey) selection = extend(selection, ids, next);
      else selection = command ? { ...selection, current: next } : only(next);
      void list.reveal(next);
    } else if (event.key === 'a' && command) selection = { ...selection, picked: new Set(ids) };
    else if (event.key === ' ' && selection.current)
      selection = toggle(selection, selection.current);
    else if (event.key === 'Escape') selection = only(selection.current);
    else if (event.key === 'Enter') onopen(true);
    else return;
    event.preventDefault();
  }
</script>

<VirtualList
  bind:this={list}
  items={ranking ? underOneHeading(skills) : withHeadings(skills)}
  key={(entry) => entry.key}
  estimate={({ skill }) => (skill ? ((skill.description?.length ?? 0) > 48 ? 82 : 64) : 35)}
  role="listbox"
  tabindex={0}
  aria-label={t('ui-skills')}
  aria-multiselectable="true"
  active={selection.current === undefined
    ? undefined
    : { key: selection.current, id: `${id}-${position}` }}
  onkeydown={press}
>
  {#snippet row(entry)}
    {#if entry.skill}
      <SkillLine
        id="{id}-{entry.position}"
        skill={entry.skill}
        hit={ranking?.hits.get(entry.key)}
        picked={selection.picked.has(entry.key)}
        current={entry.key === selection.current}
        aria-posinset={entry.position + 1}
        aria-setsize={skills.length}
        onclick={(event) => click(event, entry.key)}
      />
    {:else}
      <p class="quiet small one-line" aria-hidden="true">
        {#if entry.scope}
          {t('ui-scope-heading', { scope: scopeName(entry.scope), count: entry.count })}
        {:else}
          {t(ranking?.partial ? 'ui-search-some-words' : 'ui-search-best-first', {
            count: Math.max(entry.count, ranking?.total ?? 0),
          })}
        {/if}
      </p>
    {/if}
  {/snippet}
</VirtualList>

<style>
  p {
    padding: 10px 16px 6px;
    border-bottom: 1px solid var(--line);
    line-height: 18px;
  }
</style>
