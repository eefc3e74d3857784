import { expect, test } from 'vitest';
import { keepPlace, rowAt, stack } from './rows';

const layout = (letters: string) => ({ keys: [...letters], tops: stack([...letters], () => 10) });

test('a position falls in the row that covers it, or the nearest', () => {
  const tops = stack([10, 30, 5], (height) => height);
  expect([-5, 0, 9, 10, 39, 40, 999].map((y) => rowAt(tops, y))).toEqual([0, 0, 0, 1, 1, 2, 2]);
  expect(rowAt([0], 50)).toBe(0);
});

test('the rows in view stay put when others come and go', () => {
  const before = layout('abcdef');
  expect(keepPlace(before, layout('xyabcdef'), 23, 20)).toBe(43);
  expect(keepPlace(before, layout('bcdef'), 23, 20)).toBe(13);
  expect(keepPlace(before, layout('abcdefxy'), 23, 20)).toBe(23);
});

test('when the top row goes, the next one holds its place', () => {
  expect(keepPlace(layout('abcdef'), layout('abdef'), 23, 20)).toBe(13);
});

test('a list at its start stays there, so that a new first row is seen', () => {
  expect(keepPlace(layout('abc'), layout('xabc'), 0, 20)).toBe(0);
});
