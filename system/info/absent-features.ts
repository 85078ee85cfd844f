import { words } from '../locale/words.js';
import type { InfoRegistry } from './registry.js';

/** Conditions of Kodi that add-ons test, and that are false because Hearth lacks what they are about. */
const NEVER_TRUE = new Set(
  words(`system.hasshutdown
  system.hasmediadvd system.hasmediaaudiocd system.haspvraddon player.hasgame weather.isfetched
  videoplayer.hasepg videoplayer.hasteletext videoplayer.isstereoscopic rds.hasrds`),
);

/** So they are not reported as unknown. A feature that registers one of them takes precedence. */
export function addAbsentFeatures({ booleans }: InfoRegistry): void {
  booleans.addFamily((path) => {
    const name = path.map((call) => call.name).join('.');
    return NEVER_TRUE.has(name) || /^(system\.platform|pvr)\./.test(name) ? () => false : undefined;
  });
}
