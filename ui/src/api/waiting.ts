let pending = 0;

/** Marks the page while an answer is on its way. The tests of the real window wait for this. */
export async function waitingFor<Result>(work: Promise<Result>): Promise<Result> {
  const count = (change: number) =>
    document.documentElement.toggleAttribute('data-loading', (pending += change) > 0);
  count(1);
  try {
    return await work;
  } finally {
    count(-1);
  }
}
