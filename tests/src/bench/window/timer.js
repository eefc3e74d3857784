// Times the page from the inside, from an action to the end of the frame that shows its result.
void (window.timer = (() => {
  const list = () => document.querySelector('[role=listbox]');
  const nameIn = (row) => row?.querySelector('strong').textContent;
  const firstName = () => nameIn(list()?.querySelector('[role=option]'));
  const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

  async function shown(isThere) {
    await new Promise((done) => {
      const watcher = new MutationObserver(look);
      function look() {
        if (!isThere()) return;
        watcher.disconnect();
        done();
      }
      const all = { subtree: true, childList: true, characterData: true, attributes: true };
      watcher.observe(document.documentElement, all);
      setTimeout(look);
    });
    await drawn();
  }

  async function timed(act, isThere) {
    const start = performance.now();
    act();
    await shown(isThere);
    return performance.now() - start;
  }

  return {
    firstName,

    /** Clicks a skill this far down the list, and waits for its instructions. */
    async open(share) {
      list().scrollTop = share * list().scrollHeight;
      await drawn().then(drawn);
      const row = list().querySelector('[role=option][aria-selected=false]');
      const name = nameIn(row);
      return timed(
        () => row.click(),
        () => document.querySelector('.preview h1')?.textContent === name,
      );
    },

    /** The time until the list is filtered, with `first` at its head, and until no answer is due. */
    async filter(text, first) {
      const field = document.querySelector('[role=searchbox]');
      const start = performance.now();
      const filtered = await timed(
        () => Object.assign(field, { value: text }).dispatchEvent(new Event('input', { bubbles: true })),
        () => first === null || firstName() === first,
      );
      await shown(() => !('loading' in document.documentElement.dataset));
      return [filtered, performance.now() - start];
    },

    clockWhenListed: (words) => shown(() => list().textContent.includes(words)).then(Date.now),
  };
})());
