import { setTimeout as sleep } from 'node:timers/promises';
import type { Screen } from './screen.js';

const CHECK_MS = 100;
const MOST_CHECKS = 20;

/** For what would hold up the first picture. It gives up after a while, since without a TV none is drawn. */
export async function firstFrame(screen: Pick<Screen, 'framesDrawn'>): Promise<void> {
  for (let checks = 0; screen.framesDrawn === 0 && checks < MOST_CHECKS; checks++) await sleep(CHECK_MS);
}
