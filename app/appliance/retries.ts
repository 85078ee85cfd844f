import { untracked, effect } from '@preact/signals-core';

/** A server may start more slowly than the box, and HTTPS fails until the clock has been set. */
const DELAYS_MS = [5000, 15_000, 30_000, 60_000];
const LAST_DELAY_MS = 300_000;

/** Runs `attempt` until it resolves to true: again when a signal that `follow` reads changes, or after a while. */
export async function untilDone(
  attempt: (tries: number) => Promise<boolean>,
  follow: () => unknown,
): Promise<void> {
  let wake = (): void => undefined;
  const unwatch = effect(() => {
    follow();
    untracked(wake);
  });
  try {
    for (let tries = 0; ; tries++) {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      if (await attempt(tries)) return;
      const timer = setTimeout(wake, DELAYS_MS[tries] ?? LAST_DELAY_MS).unref();
      await woken;
      clearTimeout(timer);
    }
  } finally {
    unwatch();
  }
}
