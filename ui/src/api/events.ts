import { listen } from '@tauri-apps/api/event';
import type { Event } from './generated';

/** Files dragged over the window. */
type Drag = { kind: 'drag'; over: boolean } | { kind: 'drop'; tickets: string[] };
/** An item of the menu was chosen, or a route waits for `takeRoute`. */
type Desktop = { kind: 'menu'; id: string } | { kind: 'route' };
type Happening = Event | Drag | Desktop;
type Of<Kind> = Extract<Happening, { kind: Kind }>;

const listeners = new Set<(event: Happening) => void>();

/** Every query waits for this, so that no change falls between an answer and the listening. */
export const listening = listen<Happening>('event', ({ payload }) =>
  listeners.forEach((hear) => hear(payload)),
);

/** Returns the way to stop, so it can be the body of an `$effect`. */
export function on<Kind extends Happening['kind']>(
  kind: Kind,
  handle: (event: Of<Kind>) => unknown,
): () => void {
  const hear = (event: Happening) => event.kind === kind && handle(event as Of<Kind>);
  listeners.add(hear);
  return () => listeners.delete(hear);
}
