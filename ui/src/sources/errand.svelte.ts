/** A trip to the network: its progress, Cancel, and the questions that a private source asks. */

import { call, describeFailure, on, type Errand, type Reached } from '$/api';
import { ask } from '$/components/ask';
import { toast } from '$/components/toast.svelte';

export interface Errands {
  /** Set while one is under way. */
  readonly progress: { text?: string; percent: number | null } | undefined;
  /** Cancels the one before. Gives nothing if it is cancelled, or a question goes unanswered. */
  run: <Value>(
    work: (errand: Errand) => Promise<Reached<Value>>,
  ) => Promise<{ value: Value } | undefined>;
  cancel: () => void;
}

// A reloaded page must not meet the Cancel of an earlier one.
let lastId = Math.floor(Math.random() * 2 ** 30);

/** For as long as the component lives. */
export function errands(): Errands {
  let current: number | undefined;
  let progress = $state.raw<Errands['progress']>();

  function cancel() {
    if (current !== undefined) void call('cancel', { errand: current });
    [current, progress] = [undefined, undefined];
  }

  $effect(() => on('progress', (event) => event.errand === current && (progress = event)));
  $effect(() => cancel);

  async function once<Value>(work: (id: number) => Promise<Value>): Promise<Value | undefined> {
    cancel();
    const id = (current = ++lastId);
    progress = { percent: null };
    try {
      const answer = await work(id);
      return current === id ? answer : undefined;
    } catch (error) {
      if (current === id && describeFailure(error).kind !== 'cancelled') throw error;
    } finally {
      if (current === id) [current, progress] = [undefined, undefined];
    }
  }

  const run: Errands['run'] = async (work) => {
    let hostKey: string | null = null;
    let signedIn: { host: string; kept: string } | undefined;
    for (;;) {
      const reached = await once((id) => work({ id, host_key: hostKey }));
      if (reached?.kind === 'sign_in' && reached.host === signedIn?.host) {
        await call('forget_sign_in', { host: reached.host });
      } else if (reached && signedIn) {
        toast({ message: signedIn.kept });
      }
      signedIn = undefined;
      if (!reached || reached.kind === 'done') return reached;
      if (reached.kind === 'sign_in') {
        const { host, steps, rejected } = reached;
        const kept = await ask((await import('./SignIn.svelte')).default, {
          host,
          steps,
          rejected,
        });
        if (kept === undefined) return;
        signedIn = { host, kept };
      } else {
        const { host, fingerprint } = reached;
        if (!(await ask((await import('./HostKey.svelte')).default, { host, fingerprint }))) return;
        hostKey = fingerprint;
      }
    }
  };

  return {
    get progress() {
      return progress;
    },
    run,
    cancel,
  };
}
