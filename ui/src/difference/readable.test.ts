import { expect, test } from 'vitest';
import { readable } from './readable';

const line = (text) => ({ spans: [{ text, changed: true, invisible: false }] });
const changed = (left, right) => ({ kind: 'changed', left: line(left), right: line(right) });
const rowsOf = (name, rows) =>
  readable({ files: [{ name, state: 'changed', notes: [], rows }] }).files[0].rows;

test('marks go from prose, but not from code or where they are the difference', () => {
  const rows = [
    { kind: 'same', ...line('---') },
    changed('an owner', '**one** owner'),
    changed('bold', '**bold**'),
  ];
  expect(rowsOf('SKILL.md', rows)).toEqual([changed('an owner', 'one owner'), rows[2]]);
  expect(rowsOf('run.sh', rows)).toEqual(rows);
});
