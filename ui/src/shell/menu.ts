/** What the menu's items and their shortcuts do. The app builds the menu from `menu.json`. */

import { call } from '$/api';
import { ask } from '$/components/ask';
import { attempt, toast } from '$/components/toast.svelte';
import { offerToAddProject } from '$/projects/actions';
import { t } from '$/text';
import menus from './menu.json';
import { back, go, route } from './route.svelte';
import { zoom } from './zoom';

type Actions = Record<string, () => unknown>;

const always: Actions = {
  larger: () => zoom(1),
  smaller: () => zoom(-1),
  actual_size: () => zoom(0),
};

/** These wait while a dialog asks its question. */
const outsideDialogs: Actions = {
  add: () => go({ screen: 'add' }),
  project: offerToAddProject,
  settings: () => go({ screen: 'settings' }),
  undo: async () => (await import('$/changes')).undo(null),
  find,
  todo: () => go({ screen: 'todo' }),
  skills: () => go({ screen: 'skills' }),
  conflicts: () => go({ screen: 'conflicts' }),
  assistants: () => go({ screen: 'assistants' }),
  history: () => go({ screen: 'history' }),
  back,
  look_again: () => call('look_again', {}).then(() => toast({ message: t('ui-looked-again') })),
  report: offerReport,
};

export async function offerReport(): Promise<void> {
  await ask((await import('./BugReport.svelte')).default, {});
}

async function find() {
  if (route.current.screen !== 'skills') go({ screen: 'skills' });
  // The screen has to load first, and with no skills it has no such field.
  for (let frame = 0; frame < 120 && route.current.screen === 'skills'; frame++) {
    const field = document.querySelector<HTMLInputElement>('[role=searchbox]');
    if (field) return (field.focus(), field.select());
    await new Promise(requestAnimationFrame);
  }
}

/** Whether the page has anything to do for this item. */
export function choose(id: string): boolean {
  const action = always[id] ?? outsideDialogs[id];
  if (action && (id in always || !document.querySelector('[aria-modal=true]')))
    void attempt(action);
  return action !== undefined;
}

/** On some systems the menu takes a shortcut first, and on others it never hears of it. */
export function pressShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  const key = event.key === '+' ? '=' : event.key;
  const items = menus.flatMap(({ groups }) => groups.flat());
  const item = items.find((item) => 'key' in item && item.key === key);
  if (item && choose(item.id)) event.preventDefault();
}
