import { invoke } from '@tauri-apps/api/core';
import { untrack } from 'svelte';
import { coalesce } from './coalesce';
import type { Answer, Args, Command } from './commands';
import { listening, on } from './events';
import { spliced, type Sent } from './splice';
import { waitingFor } from './waiting';

export interface Query<Value> {
  /** The last answer. It stays while a newer one is on its way, so that nothing flickers. */
  readonly value: Value | undefined;
  readonly error: unknown;
  /** The value answers other arguments than the present ones. */
  readonly stale: boolean;
  refresh: () => Promise<void>;
}

/** Long enough for a keystroke's own frame to be drawn first. */
const PATIENCE = 80;

/**
 * An answer that follows its arguments and the disk, for as long as the component lives. While
 * `patient`, a new question waits a moment, in case another follows at once.
 */
export function query<Name extends Command>(
  name: Name,
  args: () => Args<Name>,
  patient: () => boolean = () => false,
): Query<Answer<Name>> {
  const question = $derived(JSON.stringify(args()));
  let answered = $state<string>();
  let value = $state.raw<Answer<Name>>();
  let error = $state.raw<unknown>();
  let known: Sent['version'] = null;
  let refresh = () => Promise.resolve();

  $effect(() => {
    const asked = question;
    let wanted = true;
    const pause = untrack(patient) && waitingFor(new Promise((go) => setTimeout(go, PATIENCE)));
    refresh = coalesce(async () => {
      if (pause) await pause;
      if (!wanted) return;
      try {
        const ask = () => invoke<Sent>('query', { name, args: JSON.parse(asked), known });
        const sent = await waitingFor(listening.then(ask));
        if (!wanted) return;
        value = spliced(value, sent) as Answer<Name>;
        [known, error, answered] = [sent.version, undefined, asked];
      } catch (failure) {
        if (wanted) error = failure;
      }
    });
    void untrack(refresh);
    const stop = on('changed', refresh);
    return () => {
      wanted = false;
      stop();
    };
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get stale() {
      return answered !== question;
    },
    refresh: () => refresh(),
  };
}

/** A query that the whole window shares. */
export function sharedQuery<Name extends Command>(name: Name, args: Args<Name>) {
  let shared!: Query<Answer<Name>>;
  $effect.root(() => {
    shared = query(name, () => args);
  });
  return shared;
}
