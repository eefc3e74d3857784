import { expect, test } from 'vitest';
import { coalesce } from './coalesce';

test('a burst costs two runs, and the second sees the last state', async () => {
  let state = 0;
  const seen: number[] = [];
  const refresh = coalesce(async () => {
    seen.push(state);
    await Promise.resolve();
  });
  await Promise.all([1, 2, 3, 4].map((next) => ((state = next), refresh())));
  expect(seen).toEqual([1, 4]);
  await refresh();
  expect(seen).toEqual([1, 4, 4]);
});
