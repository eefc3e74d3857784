import { tick } from 'svelte';

/**
 * Ties a button to what it opens. The library that draws menus is a third of the page's code, and
 * a skill's page has seven of them, so each is loaded and built only when it is opened.
 */
export class Popup {
  /** The button, for as long as it is open. */
  anchor = $state.raw<HTMLElement>();

  /** Spread these on the button. */
  trigger(kind: 'menu' | 'dialog') {
    const open = ({ currentTarget }: Event) => {
      if (currentTarget instanceof HTMLElement) this.anchor = currentTarget;
    };
    return {
      'aria-haspopup': kind,
      'aria-expanded': this.anchor !== undefined,
      onclick: (event: MouseEvent) => (this.anchor ? this.close() : open(event)),
      onkeydown: (event: KeyboardEvent) => {
        if (event.key === 'Escape' && this.anchor) return this.close();
        if (event.key !== 'ArrowDown' || kind !== 'menu') return;
        event.preventDefault();
        open(event);
      },
    };
  }

  /** Spread these on the library's `Content`. */
  get content() {
    return {
      class: 'floating',
      customAnchor: this.anchor,
      collisionPadding: 8,
      preventScroll: false,
      // A click on the button is the button's to answer.
      onInteractOutside: (event: PointerEvent) => {
        if (event.target instanceof Node && this.anchor?.contains(event.target)) {
          event.preventDefault();
        }
      },
      onCloseAutoFocus: (event: Event) => event.preventDefault(),
    };
  }

  async close() {
    const button = this.anchor;
    this.anchor = undefined;
    await tick();
    if (document.activeElement === document.body) button?.focus();
  }
}
