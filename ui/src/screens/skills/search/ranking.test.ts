import { expect, test } from 'vitest';
import type { Hit, SkillRow } from '$/api';
import { rank, stillLikely } from './ranking';

const rows = (ids: string) => [...ids].map((id) => ({ id }) as SkillRow);
const hit = (id: string, file: string | null = null) => ({ id, file }) as Hit;
const ids = (items: { id: string }[]) => items.map(({ id }) => id).join('');

test('hits come first and in order, and a hit that has left the list is dropped', () => {
  expect(ids(rank(rows('abcd'), rows('ab'), [hit('d'), hit('x'), hit('b')]))).toBe('dba');
});

test('an older answer keeps only what the filter cannot rule out', () => {
  expect(ids(stillLikely([hit('a'), hit('b'), hit('c', 'SKILL.md')], rows('b')))).toBe('bc');
});
