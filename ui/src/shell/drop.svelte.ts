import { untrack } from 'svelte';

export interface DropTarget {
  /** What dropping will do, shown while something is held over the window. */
  label: () => string;
  take: (tickets: string[]) => unknown;
}

let targets = $state.raw<DropTarget[]>([]);

export const dropTarget = () => targets.at(-1);

/** Sends drops to this component while it lives. The one that came last gets them. */
export function takeDrops(target: DropTarget): void {
  $effect.pre(() => {
    targets = [...untrack(() => targets), target];
    return () => queueMicrotask(() => (targets = targets.filter((other) => other !== target)));
  });
}
