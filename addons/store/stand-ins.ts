// What add-ons import and Hearth provides itself, or finds among the system's Python packages.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '../manifest/manifest.js';
import { parseManifest } from '../manifest/parse-manifest.js';

interface StandIn {
  version: string;
  /** The newest version that may be asked for, where Kodi 21 has a higher one than we report. */
  servesUpTo?: string;
  compatibleFrom?: string;
  name?: string;
  point?: string;
  python?: { packages: string[]; debian: string };
}

export const KODI_VERSION = '20.1.0';

const MODULE = 'xbmc.python.module';
const STREAMS = 'kodi.inputstream';

const STAND_INS = new Map<string, StandIn>([
  ['xbmc.addon', { version: KODI_VERSION, servesUpTo: '21.89' }],
  ['xbmc.core', { version: '0.1.0' }],
  ['xbmc.gui', { version: '5.16.0', servesUpTo: '5.17.0' }],
  ['xbmc.json', { version: '13.0.0', servesUpTo: '13.5.0' }],
  ['xbmc.metadata', { version: '2.1.0' }],
  ['xbmc.python', { version: '3.0.1', compatibleFrom: '2.0' }],
  ['kodi.resource', { version: '1.0.0' }],
  [
    'inputstream.adaptive',
    { version: '20.3.18', servesUpTo: '21.89', name: 'Adaptive streams', point: STREAMS },
  ],
  [
    'inputstream.ffmpegdirect',
    { version: '20.5.0', servesUpTo: '21.89', name: 'Direct streams', point: STREAMS },
  ],
  [
    'script.module.pil',
    { version: '5.1.0', name: 'Pillow', point: MODULE, python: { packages: ['PIL'], debian: 'python3-pil' } },
  ],
  [
    'script.module.pycryptodome',
    {
      version: '3.4.3',
      name: 'PyCryptodome',
      point: MODULE,
      python: { packages: ['Cryptodome', 'Crypto'], debian: 'python3-pycryptodome' },
    },
  ],
]);

function pythonPackageFolders(): string[] {
  return ['/usr/lib', '/usr/lib64', '/usr/local/lib']
    .filter((parent) => existsSync(parent))
    .flatMap((parent) =>
      readdirSync(parent)
        .filter((name) => name.startsWith('python3'))
        .flatMap((name) => [join(parent, name, 'dist-packages'), join(parent, name, 'site-packages')]),
    );
}

function manifestOf(id: string, { version, compatibleFrom = '0', name = id, point }: StandIn): Manifest {
  const xml = `<addon id="${id}" name="${name}" version="${version}" provider-name="Hearth">
    <backwards-compatibility abi="${compatibleFrom}"/>${point ? `<extension point="${point}"/>` : ''}</addon>`;
  return parseManifest(Buffer.from(xml), id);
}

/** Those that this machine has. */
export function standIns(): Manifest[] {
  const folders = pythonPackageFolders();
  const isInstalled = (name: string) => folders.some((folder) => existsSync(join(folder, name)));
  return [...STAND_INS]
    .filter(([, { python }]) => !python || python.packages.some(isInstalled))
    .map(([id, standIn]) => manifestOf(id, standIn));
}

/** No add-on may take such an id. */
export const isStandIn = (id: string): boolean => STAND_INS.has(id);

export const servesUpTo = ({ id, version }: Manifest): string => STAND_INS.get(id)?.servesUpTo ?? version;

/** The Debian package that brings a stand-in. */
export const systemPackageOf = (id: string): string | undefined => STAND_INS.get(id)?.python?.debian;
