import { expect, test } from 'vitest';
import type { Scope, SkillRow } from '$/api';
import { filter, withHeadings } from './entries';

const row = (scope: Scope, name: string, description: string | null) =>
  ({ id: name, scope, name, description }) as SkillRow;
const skills = [
  row('project', 'meeting-notes', 'Turns a call into next steps.'),
  row('user', 'cv', 'Polishes a Résumé.'),
  row('user', '周报', '整理每周的工作'),
  row('user', 'bare', null),
];

test.each([
  ['', ['meeting-notes', 'cv', '周报', 'bare']],
  ['Meeting notes', ['meeting-notes']],
  ['steps  call', ['meeting-notes']],
  ['resume', ['cv']],
  ['工作', ['周报']],
  ['null', []],
  ['(.*', []],
])('typing "%s" leaves %j', (typed, names) => {
  expect(filter(skills, typed).map(({ name }) => name)).toEqual(names);
});

test('each scope gets a heading with its count', () => {
  const lines = withHeadings(skills).map((entry) => (entry.skill ? entry.key : entry.count));
  expect(lines).toEqual([1, 'meeting-notes', 3, 'cv', '周报', 'bare']);
});
