export interface Finding {
  file: string;
  line: number;
  excerpt: string;
  decoded: string | null;
}
export interface Statement {
  kind: string;
  level: 'fact' | 'caution' | 'alarm';
  icon: string;
  sentence: string;
  places: number[];
  more_places: number;
}
export interface Review {
  level: 'none' | 'caution' | 'alarm';
  findings: Finding[];
  summary: Statement[];
  not_checked: { file: string; reason: string }[];
}
