/**
 * Gives out signals, each of which ends the one before, so that a slow answer never overwrites a newer one.
 * @param {AbortSignal} lifetime Ends them all.
 */
export function latestOnly(lifetime) {
  let current = new AbortController();
  return () => {
    current.abort();
    current = new AbortController();
    return AbortSignal.any([lifetime, current.signal]);
  };
}

/**
 * Ignores calls while an earlier one is under way: a double click must not start its jobs twice.
 * @param {() => Promise<void>} work
 */
export function oneAtATime(work) {
  let busy = false;
  return async () => {
    if (busy) return;
    busy = true;
    try {
      await work();
    } finally {
      busy = false;
    }
  };
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} [signal]
 */
export async function pause(milliseconds, signal) {
  await new Promise(resolve => setTimeout(resolve, milliseconds));
  signal?.throwIfAborted();
}

/**
 * @param {Element} element
 * @param {() => void} listener
 * @param {AbortSignal} signal
 */
export function onResize(element, listener, signal) {
  const observer = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || listener()));
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}
