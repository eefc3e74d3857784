import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { t } from '.';

function matches(folder: string, files: RegExp, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => files.test(name) && !name.endsWith('.test.ts'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(pattern)])
    .map((match) => match[1] ?? '');
}

const english = '../crates/engine/locales/en';
const definition = /^([a-z][\w-]*) *=/gm;
const mention = /['"](ui-[\w-]+)['"]/g;
const defined = matches(english, /^window.*\.ftl$/, definition);
const used = new Set([
  ...matches('src', /\.(ts|svelte|json)$/, mention),
  ...matches('src', /\.(ts|svelte)$/, /\bt\(\s*'([^']+)'/g),
  ...matches('../src-tauri/src', /\.rs$/, mention),
]);

test('every message that the window uses exists', () => {
  expect(used.size).toBeGreaterThan(0);
  expect([...used].filter((id) => t(id) === id)).toEqual([]);
});

test('every message in window*.ftl is used', () => {
  expect(defined.filter((id) => !used.has(id))).toEqual([]);
});

test('no message is defined twice', () => {
  const all = matches(english, /\.ftl$/, definition);
  expect(all.filter((id, index) => all.indexOf(id) !== index)).toEqual([]);
});

test('a right-to-left value is kept apart from its sentence', () => {
  expect(t('list-and', { rest: 'ملخص', last: 'pdf' })).toBe('\u2068ملخص\u2069 and pdf');
});
