import { call, pick, type Named } from '$/api';
import { ask } from '$/components/ask';
import { toast } from '$/components/toast.svelte';
import { overview } from '$/shell/overview';
import { go } from '$/shell/route.svelte';
import { settings } from '$/shell/settings';
import { t } from '$/text';

export function openProject(id: string): void {
  go({ screen: 'skills', project: id });
}

async function addProject(ticket: string): Promise<void> {
  const id = await call('add_project', { ticket });
  await overview.refresh();
  const targets = overview.value?.tasks.map(({ target }) => target);
  const review = targets?.find((target) => target.screen === 'trust' && target.project === id);
  go({ screen: review ? 'trust' : 'skills', project: id });
}

export async function addProjects(tickets: string[]): Promise<void> {
  for (const ticket of tickets) await addProject(ticket);
}

export async function offerToAddProject(): Promise<void> {
  await ask((await import('./AddProject.svelte')).default, {});
}

export async function forgetProject({ id, name }: Named): Promise<void> {
  await call('forget_project', { id });
  toast({ message: t('ui-forgotten', { name }) });
  await overview.refresh();
}

export async function addFolder(): Promise<void> {
  const ticket = await pick({ kind: 'folder', title: t('ui-pick-folder') });
  if (ticket === null) return;
  await call('add_folder', { ticket });
  toast({ message: t('ui-folder-added') });
  await settings.refresh();
}

export async function forgetFolder({ id, name }: Named): Promise<void> {
  await call('forget_folder', { id });
  toast({ message: t('ui-forgotten', { name }) });
  await settings.refresh();
}
