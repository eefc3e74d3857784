/** A comparison as one list of lines, so that the two columns stay level. */

import type { Comparison, DifferenceRow, DifferenceSpan, FileDifference } from '$/api';

export type Side = 'left' | 'right';

export type Line =
  | { kind: 'file'; file: FileDifference }
  | { kind: 'fold'; key: string; count: number }
  | ({ kind: 'text'; code: boolean } & Record<Side, DifferenceSpan[] | undefined>);

function linesOfRow(row: DifferenceRow, key: string, open: boolean, code: boolean): Line[] {
  const same = (spans: DifferenceSpan[]): Line => ({
    kind: 'text',
    code,
    left: spans,
    right: spans,
  });
  if (row.kind === 'same') return [same(row.spans)];
  if (row.kind === 'changed') {
    return [{ kind: 'text', code, left: row.left?.spans, right: row.right?.spans }];
  }
  const fold: Line = { kind: 'fold', key, count: row.lines.length };
  return open ? [fold, ...row.lines.map(({ spans }) => same(spans))] : [fold];
}

/** `opened` holds the keys of the folds that the person has opened. */
export function linesOf({ files }: Comparison, opened: ReadonlySet<string>): Line[] {
  return files.flatMap((file) => {
    if (file.state === 'same' && file.notes.length === 0) return [];
    const code = !/\.(md|markdown|txt)$/i.test(file.name);
    const rows = file.rows.flatMap((row, index) => {
      const key = `${index}:${file.name}`;
      return linesOfRow(row, key, opened.has(key), code);
    });
    return [{ kind: 'file', file } as const, ...rows];
  });
}

export function isOn(side: Side, { state }: FileDifference): boolean {
  return state !== (side === 'left' ? 'only_right' : 'only_left');
}
