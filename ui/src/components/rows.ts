/** Where the rows of a long list lie. `tops` has one entry per row, then the total height. */

export function stack<Item>(items: Item[], heightOf: (item: Item) => number): number[] {
  const tops = [0];
  let top = 0;
  for (const item of items) tops.push((top += heightOf(item)));
  return tops;
}

/** The row that covers `y`, or the nearest one. */
export function rowAt(tops: number[], y: number): number {
  let low = 0;
  let high = tops.length - 2;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((tops[middle] ?? 0) <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}

export interface Layout {
  keys: string[];
  tops: number[];
}

/** The scroll position that keeps the same rows in view after rows came, went or grew. */
export function keepPlace(before: Layout, after: Layout, scroll: number, height: number): number {
  if (scroll <= 0) return 0;
  const last = rowAt(before.tops, scroll + height);
  for (let row = rowAt(before.tops, scroll); row <= last; row++) {
    const moved = after.keys.indexOf(before.keys[row] ?? '');
    if (moved >= 0) return scroll + (after.tops[moved] ?? 0) - (before.tops[row] ?? 0);
  }
  return scroll;
}
