import type { Writing } from '$/api';

export const blank: Writing = { text: '', answers: { name: '', description: '', body: '' } };

/** Whether saving `writing` over `saved` could change anything. */
export function differs(writing: Writing, saved: Writing): boolean {
  const [now, was] = [writing.answers, saved.answers];
  if (writing.text !== saved.text) return true;
  if (!now || !was) return false;
  return now.name !== was.name || now.description !== was.description || now.body !== was.body;
}
