/** A comparison for choosing between texts: Markdown's marks go, unless they are what differs. */

import type { Comparison, FileDifference } from '$/api';

type Row = FileDifference['rows'][number];
type Spans = Extract<Row, { kind: 'same' }>['spans'];

const MARKS = /\*\*|`/g;

const text = (spans: Spans | undefined) => spans?.map((span) => span.text).join('');

function unmarked<Line extends { spans: Spans }>(line: Line): Line {
  const spans = line.spans.map((span) => ({ ...span, text: span.text.replace(MARKS, '') }));
  return { ...line, spans: spans.filter((span) => span.text !== '') };
}

function plain(row: Row): Row[] {
  if (row.kind === 'folded') return [{ ...row, lines: row.lines.map(unmarked) }];
  if (row.kind === 'same') return text(row.spans) === '---' ? [] : [unmarked(row)];
  const [left, right] = [row.left && unmarked(row.left), row.right && unmarked(row.right)];
  const marksMatter = (text(left?.spans) ?? '') === (text(right?.spans) ?? '');
  return [marksMatter ? row : { ...row, left, right }];
}

export function readable({ files }: Comparison): Comparison {
  const isProse = ({ name }: FileDifference) => /\.(md|markdown)$/i.test(name);
  return {
    files: files.map((file) =>
      isProse(file) ? { ...file, rows: file.rows.flatMap(plain) } : file,
    ),
  };
}
