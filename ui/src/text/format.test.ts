import { expect, test } from 'vitest';
import { formatEstimate, formatSize } from './format';

test('sizes read as a file manager shows them', () => {
  const sizes = [0, 12, 1530, 294_000, 35_200_000, 2e9].map(formatSize);
  expect(sizes).toEqual(['0 kB', '0.1 kB', '1.5 kB', '294 kB', '35 MB', '2 GB']);
});

test('estimates keep two digits', () => {
  expect([7, 43, 1288].map(formatEstimate)).toEqual(['7', '43', '1,300']);
});
