/** All that the page can ask of the app. It never sends a path: only ids and tickets. */

import { invoke } from '@tauri-apps/api/core';
import type { Commands } from './generated';
import { waitingFor } from './waiting';

export type Command = keyof Commands;
export type Args<Name extends Command> = Commands[Name]['args'];
export type Answer<Name extends Command> = Commands[Name]['result'];

/** Rejects with a `Failure`. */
export function call<Name extends Command>(name: Name, args: Args<Name>): Promise<Answer<Name>> {
  return waitingFor(invoke('call', { name, args }));
}

export type Picker = { title: string; start?: string } & (
  | { kind: 'folder' }
  | { kind: 'open'; filter: string; extensions: string[] }
  | { kind: 'save'; name: string }
);

/** Shows the system's picker. Gives a ticket for what was chosen, or null if nothing was. */
export function pick(picker: Picker): Promise<string | null> {
  return invoke('pick', { picker });
}

export async function openWeb(address: string): Promise<void> {
  await invoke('open_web', { address });
}

/** Opens the folder of a skill, a project or a place in the file manager. */
export async function showFolder(id: string): Promise<void> {
  await invoke('show_folder', { id });
}
