import { untrack } from 'svelte';
import { coalesce } from './coalesce';
import { call, type Answer, type Args, type Command } from './commands';
import { listening, on } from './events';

export interface Query<Value> {
  /** The last answer. It stays while a newer one is on its way, so that nothing flickers. */
  readonly value: Value | undefined;
  readonly error: unknown;
  /** The value answers other arguments than the present ones. */
  readonly stale: boolean;
  refresh: () => Promise<void>;
}

/** An answer that follows its arguments and the disk, for as long as the component lives. */
export function query<Name extends Command>(
  name: Name,
  args: () => Args<Name>,
): Query<Answer<Name>> {
  const question = $derived(JSON.stringify(args()));
  let answered = $state<string>();
  let value = $state.raw<Answer<Name>>();
  let error = $state.raw<unknown>();
  let refresh = () => Promise.resolve();

  $effect(() => {
    const asked = question;
    let wanted = true;
    refresh = coalesce(async () => {
      if (!wanted) return;
      try {
        await listening;
        const answer = await call(name, JSON.parse(asked));
        if (wanted) [value, error, answered] = [answer, undefined, asked];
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
