/** Which skills are picked, as in a file manager. `ids` is the list as it is shown. */

export interface Selection {
  /** Has the keyboard, and is shown when it alone is picked. */
  current?: string;
  /** Where a range starts. */
  anchor?: string;
  picked: ReadonlySet<string>;
}

export function only(id: string | undefined): Selection {
  return { current: id, anchor: id, picked: new Set(id === undefined ? [] : [id]) };
}

export function toggle(selection: Selection, id: string): Selection {
  const picked = new Set(selection.picked);
  if (!picked.delete(id)) picked.add(id);
  return picked.size > 0 ? { current: id, anchor: id, picked } : only(id);
}

export function extend({ anchor }: Selection, ids: string[], id: string): Selection {
  const [from, to] = [ids.indexOf(anchor ?? id), ids.indexOf(id)];
  if (from < 0) return only(id);
  const picked = new Set(ids.slice(Math.min(from, to), Math.max(from, to) + 1));
  return { current: id, anchor, picked };
}

/** Drops what has left the list. If nothing remains, the skill now at `position` is picked. */
export function within(selection: Selection, ids: string[], position: number): Selection {
  const kept = ids.filter((id) => selection.picked.has(id));
  if (kept.length === 0) return only(ids[Math.max(0, Math.min(position, ids.length - 1))]);
  const current = ids.includes(selection.current ?? '') ? selection.current : kept[0];
  return { ...selection, current, picked: new Set(kept) };
}
