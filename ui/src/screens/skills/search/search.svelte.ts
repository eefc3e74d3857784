import { query, type Matches, type Query, type SkillRow } from '$/api';
import { filter } from '../list/entries';
import { rank, rankingOf, stillLikely } from './ranking';

const FIRST = 50;
const MORE = 200;

interface Asked {
  all: SkillRow[];
  typed: string;
  project: string | null;
  /** Empty for all of them. */
  assistant: string;
}

export type Search = ReturnType<typeof search>;

/** The skills that match what was typed: at once by name and description, then ranked. */
export function search(asked: () => Asked) {
  const typed = $derived(asked().typed.trim());
  let prepared = $state(false);
  /** What the person asked for beyond the first answer, which lasts until they type again. */
  let further = $derived({ typed, limit: FIRST, partial: false });
  let answer = $state.raw<Query<Matches>>();

  // Nothing is indexed for someone who never searches.
  const wanted = $derived(prepared || typed !== '');
  $effect(() => {
    if (!wanted) return;
    answer = query(
      'search_so_far',
      () => {
        const { project, assistant } = asked();
        return { typed, project, assistant: assistant || null, limit: further.limit };
      },
      () => typed !== '',
    );
    return () => (answer = undefined);
  });
  $effect(() => {
    if (answer?.value?.unread) void answer.refresh();
  });

  const matches = $derived(typed && answer?.error === undefined ? answer?.value : undefined);
  const shown = $derived(matches?.partial && !further.partial ? undefined : matches);
  const filtered = $derived(filter(asked().all, typed));
  const hits = $derived.by(() => {
    const hits = shown?.skills ?? [];
    return answer?.stale && further.limit === FIRST ? stillLikely(hits, filtered) : hits;
  });
  const skills = $derived(hits.length > 0 ? rank(asked().all, filtered, hits) : filtered);
  const ranking = $derived(typed ? rankingOf(hits, shown) : undefined);

  return {
    get skills() {
      return skills;
    },
    get ranking() {
      return ranking;
    },
    /** It is too early to say that nothing matches. */
    get waiting() {
      if (!typed || answer?.error !== undefined) return false;
      return !matches || !!answer?.stale || matches.unread > 0;
    },
    get unread() {
      return matches?.unread ?? 0;
    },
    get error() {
      return typed ? answer?.error : undefined;
    },
    /** How many matches are not listed yet. */
    get more() {
      return shown && shown.total > further.limit ? Math.max(0, shown.total - skills.length) : 0;
    },
    get hasPartial() {
      return matches !== shown;
    },
    prepare: () => void (prepared = true),
    showMore: () => void (further = { ...further, limit: further.limit + MORE }),
    showPartial: () => void (further = { ...further, partial: true }),
  };
}
