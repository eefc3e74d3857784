import { expect, test } from 'vitest';
import type { DifferenceRow } from '$/api';
import { readable } from './readable';

const spans = (text: string) => [{ text, changed: true, invisible: false }];
const changed = (left: string, right: string): DifferenceRow => ({
  kind: 'changed',
  left: { number: 1, spans: spans(left) },
  right: { number: 1, spans: spans(right) },
});
const rowsOf = (name: string, rows: DifferenceRow[]) =>
  readable({ files: [{ name, state: 'changed', notes: [], rows }] }).files[0]?.rows;

test('marks go from prose, but not from code or where they are the difference', () => {
  const rows: DifferenceRow[] = [
    { kind: 'same', left: 1, right: 1, spans: spans('---') },
    changed('an owner', '**one** owner'),
    changed('bold', '**bold**'),
  ];
  expect(rowsOf('SKILL.md', rows)).toEqual([changed('an owner', 'one owner'), rows[2]]);
  expect(rowsOf('run.sh', rows)).toEqual(rows);
});
