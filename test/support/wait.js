import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `probe` returns something truthy, and resolves to that. `what` may be a function. */
export async function waitFor(what, probe, timeout = 30_000) {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(20)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`timed out waiting for ${typeof what === 'function' ? what() : what}`);
}
