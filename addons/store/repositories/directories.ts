import { decodeText } from '../../../system/files/text.js';
import { childNamed, childrenNamed, placeOf, type XmlElement } from '../../../system/files/xml.js';
import { InputError } from '../../../system/logging/errors.js';
import { extensionOf } from '../../manifest/manifest.js';
import { compareVersions } from '../../manifest/version.js';
import { KODI_VERSION } from '../stand-ins.js';
import type { Addon } from '../store.js';
import { bytesAt, checkAddress } from './addresses.js';

export const REPOSITORY = 'xbmc.addon.repository';

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha512'];
const MAX_CHECKSUM_BYTES = 64 * 1024;

/** One `<dir>` of a repository, with its addresses checked. */
export interface Directory {
  info: string;
  /** Of a file that changes when the list does. With `verify`, it holds the list's digest by that algorithm. */
  checksum?: string;
  verify?: string;
  data: string;
  art: string;
  /** The algorithm by which zips are checked. */
  hashes?: string;
}

function algorithmIn(element: XmlElement, text = ''): string | undefined {
  const name = text.trim().toLowerCase();
  if (name === '' || name === 'false') return undefined;
  if (name === 'true') return 'md5';
  if (ALGORITHMS.includes(name)) return name;
  throw new InputError(`${placeOf(element)}: "${text}" is not one of ${ALGORITHMS.join(', ')}`);
}

function readDirectory(repository: Addon, dir: XmlElement): Directory {
  const address = (name: string) => {
    const text = childNamed(dir, name)?.text;
    return text ? checkAddress(repository, text) : undefined;
  };
  const [info, data] = [address('info'), address('datadir')];
  if (!info || !data) throw new InputError(`${placeOf(dir)}: a repository needs <info> and <datadir>`);
  return {
    info,
    checksum: address('checksum'),
    verify: algorithmIn(dir, childNamed(dir, 'checksum')?.attributes.verify),
    data,
    art: address('artdir') ?? data,
    hashes: algorithmIn(dir, childNamed(dir, 'hashes')?.text),
  };
}

/** Those for the Kodi version that Hearth reports. Older repositories have no `<dir>` around their one. */
export function directoriesOf(repository: Addon): Directory[] {
  const element = extensionOf(repository.manifest, REPOSITORY)?.element;
  if (!element) return [];
  const fitting = childrenNamed(element, 'dir').filter(
    ({ attributes: { minversion, maxversion } }) =>
      (!minversion || compareVersions(minversion.trim(), KODI_VERSION) <= 0) &&
      (!maxversion || compareVersions(maxversion.trim(), KODI_VERSION) >= 0),
  );
  if (childNamed(element, 'info')) fitting.push(element);
  if (fitting.length === 0) throw new InputError(`it has no list for Kodi ${KODI_VERSION}`);
  return fitting.map((dir) => readDirectory(repository, dir));
}

/** The first word of a file, as `md5sum` and its kin write them. */
export async function digestAt(repository: Addon, address: string, signal?: AbortSignal): Promise<string> {
  const bytes = await bytesAt(repository, address, MAX_CHECKSUM_BYTES, signal);
  return /\S*/.exec(decodeText(bytes).trim().toLowerCase())?.[0] ?? '';
}
