import { expect, test } from 'vitest';
import { extend, only, toggle, within, type Selection } from './selection';

const ids = [...'abcde'];
const picked = (selection: Selection) => [...selection.picked].sort().join('');

test('a range runs from where it began, in either direction', () => {
  const down = extend(only('c'), ids, 'e');
  expect(picked(down)).toBe('cde');
  expect(picked(extend(down, ids, 'a'))).toBe('abc');
});

test('toggling adds and removes, but never leaves nothing', () => {
  const two = toggle(only('a'), 'd');
  expect(picked(two)).toBe('ad');
  expect(picked(toggle(two, 'a'))).toBe('d');
  expect(picked(toggle(only('a'), 'a'))).toBe('a');
});

test('the selection outlives changes around it', () => {
  expect(within(only('c'), [...'xabc'], 2)).toEqual(only('c'));
  expect(within(toggle(only('a'), 'd'), [...'abc'], 3)).toMatchObject({ current: 'a' });
});

test('when the picked skill goes, its neighbour takes over', () => {
  expect(within(only('c'), [...'abde'], 2)).toEqual(only('d'));
  expect(within(only('e'), [...'abcd'], 4)).toEqual(only('d'));
  expect(within(only('a'), [], 0)).toEqual(only(undefined));
});
