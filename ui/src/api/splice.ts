/** An answer as the app sends it to a query: whole, or as a change to the list that it has. */
export interface Sent {
  /** Names a long list, for the next request. */
  version: number | null;
  /** How many rows at the start and at the end are as before. */
  kept: [number, number] | null;
  value: unknown;
}

/** Rows that did not change stay the same objects, so nothing is worked out or drawn for them again. */
export function spliced(before: unknown, { kept, value }: Sent): unknown {
  if (!kept || !Array.isArray(before) || !Array.isArray(value)) return value;
  const [start, end] = kept;
  if (value.length === 0 && start + end === before.length) return before;
  return before.slice(0, start).concat(value, before.slice(before.length - end));
}
