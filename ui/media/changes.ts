import { Revision } from '../../system/events/revision.js';
import type { Subscribable } from '../../system/events/topic.js';

const PAUSE_MS = 1000;

/** Follows changes at once, but then once a second at most, so that a scan does not keep the screen reloading. */
export function calmed(...topics: Subscribable<unknown>[]): Revision {
  const revision = new Revision();
  let pause: NodeJS.Timeout | undefined;
  let missed = false;
  const advance = () => {
    missed = false;
    revision.advance();
    pause = setTimeout(() => {
      pause = undefined;
      if (missed) advance();
    }, PAUSE_MS).unref();
  };
  for (const topic of topics) topic.on(() => (pause ? (missed = true) : advance()));
  return revision;
}
