import { waitingFor } from '$/api/waiting';

const PAUSE = 250;

/** Follows a value once it has stopped changing, so that typing does not ask the engine each time. */
export function settled<Value>(read: () => Value): { readonly value: Value } {
  let value = $state.raw(read());
  $effect(() => {
    const next = read();
    let timer: number | undefined;
    let stop = () => {};
    void waitingFor(
      new Promise<void>((done) => {
        stop = done;
        timer = window.setTimeout(() => ((value = next), done()), PAUSE);
      }),
    );
    return () => (clearTimeout(timer), stop());
  });
  return {
    get value() {
      return value;
    },
  };
}
