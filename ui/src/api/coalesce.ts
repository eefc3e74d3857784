/**
 * Runs `work` one at a time. However often it is asked meanwhile, it runs once more afterwards,
 * so a burst of changes on disk costs two requests and answers cannot overtake each other.
 */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let wanted = false;

  async function drain() {
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      running = undefined;
    }
  }

  return () => {
    wanted = true;
    return (running ??= drain());
  };
}
