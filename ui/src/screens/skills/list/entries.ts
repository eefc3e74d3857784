/** Turns the engine's rows into the list's lines: filtered, with a heading for each scope. */

import type { Scope, SkillRow } from '$/api';

export type Entry =
  | { key: string; scope?: Scope; count: number; skill?: undefined }
  | { key: string; skill: SkillRow; position: number };

/** Case and accents are forgiven, and "meeting notes" finds `meeting-notes`. */
function fold(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '') : text;
  return plain.toLowerCase().replace(/[-_]/g, ' ');
}

const folded = new WeakMap<SkillRow, string>();

function searchable(skill: SkillRow): string {
  let text = folded.get(skill);
  if (text === undefined)
    folded.set(skill, (text = fold(`${skill.name} ${skill.description ?? ''}`)));
  return text;
}

/** The skills whose name or description has every word that was typed. */
export function filter(skills: SkillRow[], typed: string): SkillRow[] {
  const words = fold(typed).split(/\s+/).filter(Boolean);
  if (words.length === 0) return skills;
  return skills.filter((skill) => words.every((word) => searchable(skill).includes(word)));
}

/** Expects the skills of one scope to be next to each other. */
export function withHeadings(skills: SkillRow[]): Entry[] {
  const entries: Entry[] = [];
  let heading: { key: string; scope: Scope; count: number } | undefined;
  skills.forEach((skill, position) => {
    if (heading?.scope !== skill.scope) {
      heading = { key: `scope ${skill.scope}`, scope: skill.scope, count: 0 };
      entries.push(heading);
    }
    heading.count += 1;
    entries.push({ key: skill.id, skill, position });
  });
  return entries;
}

export function underOneHeading(skills: SkillRow[]): Entry[] {
  const entries = skills.map((skill, position) => ({ key: skill.id, skill, position }));
  return [{ key: 'matches', count: skills.length }, ...entries];
}
