// Finds the XML and the images of a WindowXML, in any letter case.
import type { Addon } from '../../../addons/store/store.js';
import type { Size } from '../../../system/display/screen.js';
import { childPath } from '../../../system/files/paths.js';
import { parseXml, type XmlElement } from '../../../system/files/xml.js';
import { InputError } from '../../../system/logging/errors.js';
import type { Skin } from '../../skin/skin.js';
import type { AddonContext } from '../context.js';

const LARGEST_FILE = 2 * 1024 * 1024;
const MOST_IMAGES = 10_000;
const MOST_FOLDERS = 200;

/** What a window that is made in code is laid out at, too. */
export const HD: Size = { width: 1280, height: 720 };

const RESOLUTIONS = new Map<string, Size>([
  ['1080i', { width: 1920, height: 1080 }],
  ['1080p', { width: 1920, height: 1080 }],
  ['xml', { width: 1920, height: 1080 }],
  ['720p', HD],
  ['pal16x9', { width: 720, height: 576 }],
  ['pal', { width: 720, height: 576 }],
  ['ntsc16x9', { width: 720, height: 480 }],
  ['ntsc', { width: 720, height: 480 }],
]);

export interface XmlRequest {
  file: string;
  /** The folder that holds resources/skins. */
  folder: string;
  skin: string;
  resolution: string;
}

export interface WindowFiles {
  root: XmlElement;
  size: Size;
  /** The add-on's images and their folders, by their paths within its media folder in lower case. */
  media: ReadonlyMap<string, string>;
  mediaFolder?: string;
  /** Set when the XML is a skin's own. */
  skin?: Skin;
}

async function descend(
  { files }: AddonContext,
  folder: string,
  ...names: string[]
): Promise<string | undefined> {
  let path = folder;
  for (const wanted of names) {
    const present = await files.names(path).catch((): string[] => []);
    const name =
      present.find((name) => name === wanted) ??
      present.find((name) => name.toLowerCase() === wanted.toLowerCase());
    if (name === undefined) return undefined;
    path = childPath(path, name);
  }
  return path;
}

async function imagesIn({ files }: AddonContext, top: string | undefined): Promise<Map<string, string>> {
  const images = new Map<string, string>();
  const folders = top ? [{ path: top, prefix: '' }] : [];
  for (const { path, prefix } of folders) {
    for (const { name, folder } of await files.list(path).catch(() => [])) {
      if (images.size >= MOST_IMAGES) return images;
      const key = prefix + name.toLowerCase();
      images.set(key, childPath(path, name));
      if (folder && folders.length < MOST_FOLDERS)
        folders.push({ path: childPath(path, name), prefix: `${key}/` });
    }
  }
  return images;
}

/** As in Kodi the skin's own copy comes first, then the add-on's for that skin, and then its default one. */
export async function findWindowFiles(
  context: AddonContext,
  addon: Addon,
  request: XmlRequest,
): Promise<WindowFiles> {
  const { addons, core, files, windows } = context;
  const skins = windows.catalogue.skins.peek();
  const skin = skins.find((candidate) => candidate.load(request.file));
  const own = skin?.load(request.file);
  if (skin && own) return { root: own, size: skin.size, media: new Map(), skin };

  const base = addons.guard.path(addon, request.folder);
  for (const name of [skins[0]?.id ?? '', request.skin]) {
    const folder = await descend(context, base, 'resources', 'skins', name);
    if (!folder) continue;
    for (const resolution of [request.resolution.toLowerCase(), ...RESOLUTIONS.keys()]) {
      const path = await descend(context, folder, resolution, ...request.file.split('/'));
      if (!path) continue;
      const bytes = await files.read(addons.guard.path(addon, path), LARGEST_FILE);
      const mediaFolder = await descend(context, folder, 'media');
      return {
        root: parseXml(bytes, path, (problem) => core.log.debug(`${addon.id}: ${problem}`)),
        size: RESOLUTIONS.get(resolution) ?? HD,
        media: await imagesIn(context, mediaFolder),
        mediaFolder,
      };
    }
  }
  throw new InputError(
    `there is no ${request.file} in ${base}/resources/skins/${request.skin}/${request.resolution}`,
  );
}
