import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const [light = '', dark = ''] = readFileSync('src/styles/tokens.css', 'utf8').split('}');

function luminance(theme: string, token: string): number {
  const hex = new RegExp(`--${token}: #([0-9a-f]{6});`).exec(theme)?.[1] ?? '';
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const value = parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

const surfaces = ['page', 'raised', 'panel', 'hover', 'pressed', 'accent-soft'];
const pairs: [ink: string, papers: string[], least: number][] = [
  ...['text', 'accent'].map((ink): [string, string[], number] => [ink, surfaces, 4.5]),
  ...['good', 'caution', 'bad', 'quiet'].map((ink): [string, string[], number] => [
    ink,
    [`${ink}-soft`, ...surfaces],
    4.5,
  ]),
  ...['keyword', 'string', 'number', 'name'].map((kind): [string, string[], number] => [
    `code-${kind}`,
    ['panel'],
    4.5,
  ]),
  ['on-accent', ['accent', 'accent-hover', 'bad'], 4.5],
  ['control', ['page', 'raised', 'panel'], 3],
];

describe.each(Object.entries({ light, dark }))('the %s theme', (_, theme) => {
  test.each(pairs)('%s stands out', (ink, papers, least) => {
    for (const paper of papers) {
      const both = [luminance(theme, ink) + 0.05, luminance(theme, paper) + 0.05];
      expect(Math.max(...both) / Math.min(...both), `on ${paper}`).toBeGreaterThanOrEqual(least);
    }
  });
});
