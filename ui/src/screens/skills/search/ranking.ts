/** Lays the engine's ranked matches over the list's own instant filter. */

import type { Hit, Matches, SkillRow } from '$/api';

export interface Ranking {
  hits: ReadonlyMap<string, Hit>;
  total: number;
  /** They have only some of the words. */
  partial: boolean;
}

export function rankingOf(hits: Hit[], matches: Matches | undefined): Ranking {
  const { total = 0, partial = false } = matches ?? {};
  return { hits: new Map(hits.map((hit) => [hit.id, hit])), total, partial };
}

/** The hits in their order, then whatever else the filter left, such as the middle of a name. */
export function rank(all: SkillRow[], filtered: SkillRow[], hits: Hit[]): SkillRow[] {
  const places = new Map(hits.map(({ id }, place) => [id, place]));
  const place = ({ id }: SkillRow) => places.get(id) ?? 0;
  const ranked = all.filter(({ id }) => places.has(id));
  ranked.sort((one, other) => place(one) - place(other));
  return [...ranked, ...filtered.filter(({ id }) => !places.has(id))];
}

/** What to keep of the last answer until the next arrives: all that the filter cannot rule out. */
export function stillLikely(hits: Hit[], filtered: SkillRow[]): Hit[] {
  const left = new Set(filtered.map(({ id }) => id));
  return hits.filter(({ id, file }) => file !== null || left.has(id));
}
