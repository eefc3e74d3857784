export interface DifferenceSpan {
  text: string;
  changed: boolean;
  invisible: boolean;
}
interface Line {
  spans: DifferenceSpan[];
}
export type DifferenceRow =
  | ({ kind: 'same' } & Line)
  | { kind: 'changed'; left: Line | null; right: Line | null }
  | { kind: 'folded'; lines: Line[] };
export type FileNote =
  | 'runnable_only_left'
  | 'runnable_only_right'
  | 'saved_differently'
  | 'link_changed'
  | 'leads_outside'
  | 'too_large';
export interface FileDifference {
  name: string;
  state: 'same' | 'changed' | 'only_left' | 'only_right' | 'not_comparable';
  rows: DifferenceRow[];
  notes: FileNote[];
}
export interface Comparison {
  files: FileDifference[];
}
