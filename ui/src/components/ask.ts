import { mount, unmount, type Component } from 'svelte';

/** What a dialog opened with `ask` is given: call it with the answer, or with none to cancel. */
export interface Asked<Answer = never> {
  close: (answer?: Answer) => void;
}

/** Shows a component that wraps `Dialog`, from anywhere, and waits for its answer. */
export function ask<Props extends object, Answer = never>(
  dialog: Component<Props & Asked<Answer>>,
  props: Props,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const close = (answer?: Answer) => {
      void unmount(shown);
      resolve(answer);
    };
    const shown = mount(dialog, { target: document.body, props: { ...props, close } });
  });
}
