// Which paths and URLs the host may use for an add-on.
import { hostname, networkInterfaces } from 'node:os';
import { isImageUrl, locateImage } from '../../library/art/image-url.js';
import { isPluginUrl, isUrl, localPath } from '../../library/items/paths.js';
import { isWithin } from '../../system/files/names.js';
import { isShare, isSpecial, normalPath, splitOrigin } from '../../system/files/paths.js';
import { allDataFolder } from '../folders.js';
import type { AddonNeeds } from '../parts.js';
import { parsePluginUrl } from '../plugins/plugin-url.js';
import { viewOf, type View } from '../sandbox/view.js';
import type { Addon, AddonStore } from '../store/store.js';
import { need, Refusal } from './permissions.js';

const STREAM = /^(https?|ftp|rtsps?|rtmp[est]?|rtp|udp|srt|mms[ht]?):/i;
const LIBRARY = /^(videodb|musicdb|library|favourites|sources|search|hearth):/i;
const WITHOUT_FILES = /^(addons|resource):/i;

export type Use = 'read' | 'write';
export type PathNeeds = AddonNeeds & { store: AddonStore };

function isThisMachine(host: string): boolean {
  const addresses = Object.values(networkInterfaces()).flatMap((list = []) =>
    list.map(({ address }) => address),
  );
  const name = host.replace(/^\[(::ffff:)?|\]$|\.(local)?$/g, '');
  return (
    /^(127\.|7f..:|0\.0\.0\.0$|::1?$)|(^|\.)localhost$/.test(name) ||
    [hostname(), ...addresses].includes(name)
  );
}

export class PathRules {
  /** A listing asks thousands of times in one turn. */
  private readonly views = new Map<Addon, View>();

  constructor(private readonly needs: PathNeeds) {}

  /** Returns the path in the form that the host is to use, or throws a Refusal. */
  check(addon: Addon, given: string, use: Use): string {
    if (given.includes('\0')) throw new Refusal('use a path with a null character');
    const path = isSpecial(given) ? this.translate(addon, given) : given;
    if (path.startsWith('/') || /^file:/i.test(path))
      return this.local(addon, normalPath(localPath(path)), use);
    if (WITHOUT_FILES.test(path)) {
      if (use === 'write') throw new Refusal(`write to ${path}`);
      return path;
    }
    if (isShare(path) || this.needs.files.reaches(path)) return this.onServer(addon, path, use);
    if (use === 'write') throw new Refusal(`write to ${splitOrigin(path).origin || path}`);
    if (isImageUrl(path)) this.check(addon, locateImage(path).path, use);
    else if (STREAM.test(path)) this.stream(addon, path);
    else if (isPluginUrl(path)) this.mayStart(addon, parsePluginUrl(path).id);
    else if (LIBRARY.test(path)) need(addon, 'media', 'read the library');
    else if (isUrl(path)) throw new Refusal(`use ${path.replace(/:.*/s, '')}:// addresses`);
    // What is no path at all, such as a name that a scraper returns, opens nothing.
    else if (path.split(/[/\\]/).includes('..')) throw new Refusal(`use ${path}`);
    return path;
  }

  /** Another add-on could be made to use its permissions for this one. */
  mayStart(addon: Addon, id: string): void {
    const other = this.needs.store.find(id) ?? this.needs.store.find(id.toLowerCase());
    if (!other || addon.permissions.has('control')) return;
    for (const permission of other.permissions) need(addon, permission, `start ${other.manifest.name}`);
  }

  translate(addon: Addon, path: string): string {
    const { origin, rest } = splitOrigin(normalPath(path));
    const { special } = this.viewOf(addon);
    const name = origin.slice('special://'.length);
    if (!Object.hasOwn(special, name)) throw new Refusal(`use ${origin}`);
    return `${special[name] ?? ''}${rest}`;
  }

  private viewOf(addon: Addon): View {
    if (this.views.size === 0) setImmediate(() => this.views.clear());
    const view = this.views.get(addon) ?? viewOf(addon, this.needs);
    this.views.set(addon, view);
    return view;
  }

  private local(addon: Addon, path: string, use: Use): string {
    const { core, store } = this.needs;
    const view = this.viewOf(addon);
    const liesIn = (folders: string[]) => folders.some((folder) => folder !== '' && isWithin(folder, path));
    const what = `${use} ${path}`;
    if (liesIn(view.writable)) return path;
    if (use === 'read' && (liesIn(view.readable) || this.isIcon(store.all.peek(), path))) return path;
    if (use === 'read' && liesIn([allDataFolder(core.home)])) need(addon, 'addon-data', what);
    // A source may hold the home folder.
    const inHome = liesIn([core.home.root]);
    const sources = view.media.filter((folder) => !inHome || !isWithin(folder, core.home.userdata));
    if (!liesIn(sources)) throw new Refusal(what);
    need(addon, use === 'read' ? 'media' : 'media-write', what);
    return path;
  }

  /** Add-ons list each other with their pictures. */
  private isIcon(all: readonly Addon[], path: string): boolean {
    return (
      /\.(png|jpe?g|svg|gif|webp)$/i.test(path) && all.some(({ folder }) => folder && isWithin(folder, path))
    );
  }

  /** The host would sign in with the viewer's password, so a server is reached only where it is a source. */
  private onServer(addon: Addon, given: string, use: Use): string {
    const path = normalPath(given);
    if (!this.viewOf(addon).media.some((folder) => isWithin(folder, path)))
      throw new Refusal(`${use} ${path}, which lies in no source`);
    need(addon, use === 'read' ? 'media' : 'media-write', `${use} ${path}`);
    return path;
  }

  private stream(addon: Addon, address: string): void {
    need(addon, 'network', 'use an address on the network');
    const url = address.replace(/\|.*/s, '').replace(/^(?!https?:)\w+/i, 'http');
    const { hostname: host = '', port = '' } = URL.canParse(url) ? new URL(url) : {};
    if (this.needs.ownPorts().includes(Number(port || 80)) && isThisMachine(host))
      throw new Refusal("use the box's own ports");
  }
}
