import { machine } from 'node:os';
import { kindOfExtension } from '../../library/items/kinds.js';
import { extensionOf, fileNameOf, withoutExtension } from '../../library/items/paths.js';
import { parseTitle, type Named } from '../../library/video/scan/names.js';
import type { Core } from '../../system/core.js';
import { packageVersion } from '../../system/files/locations.js';
import { KODI_VERSION } from '../../system/info/system-infos.js';
import { boolean, integer, string, withDefault } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import { mediaExtensions } from './media-extensions.js';
import { warn } from './warn.js';

/** By xbmc's SERVER_ constants: the web server and JSON-RPC. Hearth has none of the others. */
const RUNNING_SERVERS = [1, 3];
/** No path that is meant is longer, and the work on one grows with its length. */
const MAX_PATH_LENGTH = 4096;

/** CRC-32/MPEG-2 of the path, with its ASCII letters in lower case. */
function thumbName(path: string): string {
  let crc = ~0;
  for (const byte of Buffer.from(path.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return `${(crc >>> 0).toString(16).padStart(8, '0')}.tbn`;
}

function movieTitle(path: string, fromFolder: boolean): Named {
  const folder = path.replace(/(\/(VIDEO_TS|BDMV))?\/[^/]*$/i, '');
  if (fromFolder && folder !== path) return parseTitle(fileNameOf(folder));
  const name = fileNameOf(path);
  return parseTitle(kindOfExtension(extensionOf(path)) ? withoutExtension(name) : name);
}

/** The screensaver keeps the time, and answers only whether it has reached a number of seconds. */
function idleSeconds({ info }: Core): number {
  let [reached, unreached] = [0, Math.ceil(process.uptime()) + 1];
  while (unreached - reached > 1) {
    const middle = Math.floor((reached + unreached) / 2);
    if (info.booleans.compile(`System.IdleTime(${middle})`)?.({})) reached = middle;
    else unreached = middle;
  }
  return reached;
}

/** What xbmc's functions tell of the machine and its media. */
export function factCalls({ core, calls }: AddonParts): Record<string, HostCall> {
  return {
    'box.skin': hostCall({}, () => core.settings.find('lookandfeel.skin')?.value),
    'box.idleSeconds': hostCall({}, () => idleSeconds(core)),
    'box.userAgent': hostCall({}, () => {
      const bits = process.arch.includes('64') ? 64 : 32;
      return `Kodi/${KODI_VERSION} (Linux ${machine()}) Hearth/${packageVersion()} App_Bitness/${bits} Version/${KODI_VERSION}`;
    }),
    'box.thumbName': hostCall({ path: string() }, ({ path }) => thumbName(path.slice(0, MAX_PATH_LENGTH))),
    'box.movieTitle': hostCall(
      { path: string(), fromFolder: withDefault(boolean(), false) },
      ({ path, fromFolder }) => movieTitle(path.slice(0, MAX_PATH_LENGTH), fromFolder),
    ),
    'box.extensions': hostCall({ media: string() }, ({ media }) => mediaExtensions(media)),
    'box.startServer': hostCall({ server: integer(), start: boolean() }, ({ server, start }, run) => {
      const isSo = RUNNING_SERVERS.includes(server) === start;
      if (!isSo) warn(calls, run, `startServer: Hearth cannot ${start ? 'start' : 'stop'} server ${server}`);
      return isSo;
    }),
  };
}
