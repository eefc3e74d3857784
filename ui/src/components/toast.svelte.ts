/** Short messages at the foot of the window, which screen readers speak too. */

import { describeFailure } from '$/api/failure';
import type { Icon } from './types';

export interface Toast {
  message: string;
  /** Such as Undo. */
  action?: { label: string; run: () => unknown };
  failed?: boolean;
  /** In place of the tick, for news that is not a change the person made. */
  icon?: Icon;
  detail?: string | null;
}

const MOST_SHOWN = 3;

let shown = $state.raw<Toast[]>([]);
let spoken = $state('');

export const toasts = {
  get shown() {
    return shown;
  },
  get spoken() {
    return spoken;
  },
};

export function toast(next: Toast): void {
  shown = [...shown.filter(({ message }) => message !== next.message), next].slice(-MOST_SHOWN);
}

export function dismiss(gone: Toast): void {
  shown = shown.filter((other) => other !== gone);
}

/** Tells screen readers of a change that others can see for themselves. */
export function announce(message: string): void {
  spoken = message;
}

/** Runs what a person asked for. A failure becomes a message and gives `undefined`. */
export async function attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    const { kind, message, detail } = describeFailure(error);
    if (kind !== 'cancelled') toast({ message, detail, failed: true });
    return undefined;
  }
}
