import { msg, type Message } from '../../system/locale/message.js';
import { DEFAULT_PERMISSIONS, type Permission } from '../guard/permissions.js';
import type { Extension, Manifest } from './manifest.js';

const ARCHITECTURES: Record<string, string> = { arm: 'armv7', arm64: 'aarch64', ia32: 'i686', x64: 'x86_64' };
const PLATFORMS = ['all', 'linux', `linux-${ARCHITECTURES[process.arch] ?? process.arch}`];

const BINARY_POINT =
  /^kodi\.(pvrclient|gameclient|peripheral|audio(en|de)coder|inputstream|vfs|imagedecoder)$/;
const SHARED_LIBRARY = /\.(so(\.\d+)*|dll|dylib)$/i;
const RUNNING_POINT =
  /^(xbmc\.(python\.(?!module$).*|service|subtitle\.module|ui\.screensaver|metadata\.scraper\..*)|kodi\.context\.item)$/;

export const isForThisPlatform = ({ platforms }: Manifest): boolean =>
  platforms.length === 0 || platforms.some((platform) => PLATFORMS.includes(platform));

/** Such an add-on is installed for its resources/Presets. If it has a binary, that is never loaded. */
export const bringsPresets = ({ point }: Extension): boolean =>
  point === 'xbmc.player.musicviz' || point === 'hearth.resource.presets';

export const hasOnlyPresets = (extensions: readonly Extension[]): boolean =>
  extensions.length > 0 && extensions.every(bringsPresets);

/** Why Hearth cannot use an add-on, whatever else is installed. */
export function whyUnsupported(manifest: Manifest): string | undefined {
  const { name, extensions, dependencies, platforms } = manifest;
  if (hasOnlyPresets(extensions)) return undefined;
  if (!isForThisPlatform(manifest))
    return `${name} is made for ${platforms.join(', ')}, and not for this machine`;
  const isBinary =
    extensions.some(({ point, library = '' }) => BINARY_POINT.test(point) || SHARED_LIBRARY.test(library)) ||
    dependencies.some(({ id }) => id.startsWith('kodi.binary.'));
  if (isBinary)
    return `${name} is a binary add-on, compiled for Kodi. Hearth runs Python and TypeScript add-ons`;
  const isXmlScraper = extensions.some(
    ({ point, library = '' }) => point.startsWith('xbmc.metadata.scraper.') && /\.xml$/i.test(library),
  );
  return isXmlScraper ? `${name} is an XML scraper. Hearth runs Python scrapers only` : undefined;
}

/** Modules run with the permissions of what imports them, and skins, resources and repositories do not run. */
export const runsCode = ({ extensions }: Manifest): boolean =>
  extensions.some(({ point }) => RUNNING_POINT.test(point));

export const WEB_INTERFACE = 'xbmc.webinterface';

/** What the viewer has to know before an install, and no permission says. */
export const installWarning = ({ extensions }: Manifest): Message | undefined =>
  extensions.some(({ point }) => point === WEB_INTERFACE)
    ? msg(
        'Once chosen as the web interface, its scripts run in your browser with your login, and can do all that you can.',
      )
    : undefined;

export const askedPermissions = (manifest: Manifest): readonly Permission[] =>
  manifest.permissions ?? (runsCode(manifest) ? DEFAULT_PERMISSIONS : []);
