// Turns an add-on's view of the machine into bubblewrap's command line.
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Files } from '../../system/files/files.js';
import { bundled, type Home } from '../../system/files/locations.js';
import { isWithin } from '../../system/files/names.js';
import { mapWithin } from '../../system/workers/patience.js';
import { installFolder } from '../folders.js';
import type { Addon } from '../store/store.js';
import { TMP_BYTES } from './limits.js';
import { PYTHON_MODULES, type Tools } from './tools.js';
import type { View } from './view.js';

export const LINK_PATH = '/run/hearth/link';

const BESIDE_USR = ['/bin', '/sbin', '/lib', '/lib64'];
const SYSTEM_FILES = ['ld.so.cache', 'alternatives', 'localtime', 'os-release', 'mime.types', 'fonts'];
const NETWORK_FILES = [
  'resolv.conf',
  'hosts',
  'nsswitch.conf',
  'services',
  'protocols',
  'ssl/certs',
  'ssl/openssl.cnf',
];
const CERTIFICATE_VARIABLES = ['SSL_CERT_FILE', 'SSL_CERT_DIR', 'REQUESTS_CA_BUNDLE', 'NODE_EXTRA_CA_CERTS'];
const PROXY_VARIABLE = /^(https?|all|no)_proxy$/i;
/** A source that takes longer is left out, so that a dead mount does not stop every add-on. */
const SOURCE_PATIENCE_MS = 2000;

export interface Plan {
  addon: Addon;
  view: View;
  home: Home;
  tools: Tools;
  /** The host's socket, which appears at LINK_PATH. */
  socket: string;
}

const show = (path: string): string[] => ['--ro-bind-try', path, path];

function systemFolder(path: string): string[] {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? ['--symlink', readlinkSync(path), path] : show(path);
}

/** Hearth's own code, and its packages wherever npm has put them. */
function ownCode(): string[] {
  const above = dirname(bundled('.'));
  const hoisted = above.endsWith('/node_modules') ? [above] : [];
  return [PYTHON_MODULES, ...['package.json', 'dist', 'node_modules'].map(bundled), ...hoisted];
}

/** Returns the arguments that go before the home folder is hidden, and those that go after. */
async function mediaMounts({ addon, view, home }: Plan, files: Files): Promise<[string[], string[]]> {
  const writes = addon.permissions.has('media-write');
  if (!writes && !addon.permissions.has('media')) return [[], []];
  const local = view.media.filter((path) => path.startsWith('/')).sort();
  const realPaths = await mapWithin(SOURCE_PATIENCE_MS, local, (path) => files.realPath(path));
  const realHome = realpathSync(home.root);
  const isPrivate = (path: string) =>
    !isWithin(join(home.userdata, 'playlists'), path) &&
    [home.userdata, home.cache, installFolder(home)].some((folder) => isWithin(folder, path));
  const [before, after]: [string[], string[]] = [[], []];
  for (const [index, path] of local.entries()) {
    const real = realPaths[index];
    if (real === undefined || real === '/' || real === realHome) continue;
    if (isWithin(realHome, real) && isPrivate(join(home.root, relative(realHome, real)))) continue;
    const mount = [writes ? '--bind-try' : '--ro-bind-try', real, path];
    const hideHome = isWithin(real, realHome) ? ['--tmpfs', join(path, relative(real, realHome))] : [];
    if (isWithin(home.root, path)) after.push(...mount);
    else before.push(...mount, ...hideHome, ...(hideHome[1] ? ['--remount-ro', hideHome[1]] : []));
  }
  return [before, after];
}

export function environmentOf({ addon, view }: Plan): NodeJS.ProcessEnv {
  const online = addon.permissions.has('network');
  const passes = (name: string) =>
    name === 'TZ' || (online && (PROXY_VARIABLE.test(name) || CERTIFICATE_VARIABLES.includes(name)));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => passes(name))),
    PATH: process.env.PATH,
    HOME: view.writable[0],
    TMPDIR: view.special.temp,
    USER: 'hearth',
    LANG: 'C.UTF-8',
    MALLOC_ARENA_MAX: '2',
  };
}

export async function sandboxArguments(plan: Plan, files: Files): Promise<string[]> {
  const { addon, view, home, tools, socket } = plan;
  const online = addon.permissions.has('network');
  const etc = [...SYSTEM_FILES, ...(online ? NETWORK_FILES : [])].map((name) => `/etc/${name}`);
  const certificates = online ? CERTIFICATE_VARIABLES.flatMap((name) => process.env[name] || []) : [];
  const programs = [...tools.pythonFolders, process.execPath].filter((path) => !isWithin('/usr', path));
  const scratch = (path: string) => (tools.sizesTmpfs ? ['--size', String(TMP_BYTES), '--tmpfs', path] : []);
  const [mediaOutside, mediaInHome] = await mediaMounts(plan, files);
  return [
    ...['--unshare-all', ...(online ? ['--share-net'] : []), '--cap-drop', 'ALL'],
    ...[
      '--die-with-parent',
      '--new-session',
      '--as-pid-1',
      '--setenv',
      'PATH',
      '/usr/local/bin:/usr/bin:/bin',
    ],
    ...[...show('/usr'), ...BESIDE_USR.flatMap(systemFolder), ...scratch('/tmp')],
    ...mediaOutside,
    ...['--proc', '/proc', '--dev', '/dev', ...scratch('/dev/shm'), '--tmpfs', home.root],
    ...mediaInHome,
    ...[...etc, ...certificates, ...programs, ...ownCode(), ...view.readable].flatMap(show),
    ...view.writable.flatMap((path) => ['--bind', path, path]),
    ...['--ro-bind', socket, LINK_PATH],
    ...['/', '/dev', home.root].flatMap((path) => ['--remount-ro', path]),
    ...['--chdir', '/'],
  ];
}
