import type { LucideIcon } from '@lucide/svelte';

export type Icon = LucideIcon;

export type { Tone } from '$/api';

export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
}

export interface MenuItem {
  label: string;
  icon?: Icon;
  danger?: boolean;
  /** Why it cannot be chosen now. */
  unavailable?: string;
  run: () => unknown;
}
