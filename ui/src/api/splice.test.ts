import { expect, test } from 'vitest';
import { spliced } from './splice';

test('a change replaces the middle of a list, and no change keeps the list', () => {
  const list = [1, 2, 3, 4];
  expect(spliced(list, { version: 1, kept: [1, 2], value: [8, 9] })).toEqual([1, 8, 9, 3, 4]);
  expect(spliced(list, { version: 1, kept: [3, 0], value: [] })).toEqual([1, 2, 3]);
  expect(spliced(list, { version: 1, kept: [4, 0], value: [] })).toBe(list);
  expect(spliced(list, { version: null, kept: null, value: [7] })).toEqual([7]);
});
