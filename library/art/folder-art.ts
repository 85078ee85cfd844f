import { childPath, nameOf } from '../../system/files/paths.js';
import { kindOf } from '../items/kinds.js';
import type { MediaItem } from '../items/media-item.js';
import { extensionOf, withoutExtension } from '../items/paths.js';

type Art = MediaItem['art'];

/** Of two images with one name, the earlier extension wins. */
const ART_EXTENSIONS = ['jpg', 'jpeg', 'png', 'webp', 'tbn'];

function definedArt(candidates: Record<string, string | undefined>): Art {
  const art: Record<string, string> = {};
  for (const type in candidates) if (candidates[type]) art[type] = candidates[type];
  return art;
}

/** Finds art among the names in one folder, in any letter case and without touching the disk. */
export class FolderArt {
  private readonly images = new Map<string, string>();
  private readonly videos: string[] = [];
  /** The folder's own art. */
  readonly own: Art;

  /** `folder` ends with a slash. */
  constructor(
    private readonly folder: string,
    names: readonly string[],
  ) {
    const rank = (name: string) => ART_EXTENSIONS.indexOf(extensionOf(name));
    for (const name of names) {
      if (!name.startsWith('.') && kindOf(name) === 'video') this.videos.push(name);
      if (rank(name) < 0) continue;
      const stem = withoutExtension(name).toLowerCase();
      const rival = this.images.get(stem);
      if (rival === undefined || rank(name) < rank(rival)) this.images.set(stem, name);
    }
    // A film that has a folder to itself lends it its art.
    const name = this.videos.length === 1 ? withoutExtension(this.videos[0] ?? '') : nameOf(folder);
    const poster = this.find('poster', `${name}-poster`);
    this.own = definedArt({
      thumb: this.find('folder', 'cover') ?? poster ?? this.find('thumb', 'front', `${name}-thumb`),
      poster,
      fanart: this.find('fanart', `${name}-fanart`),
    });
  }

  /** The art of a video, song or playlist in the folder. */
  of({ path, kind }: Pick<MediaItem, 'path' | 'kind'>): Art {
    if (this.images.size === 0) return {};
    const name = withoutExtension(nameOf(path));
    const inherits = kind === 'video' ? this.videos.length === 1 : kind === 'audio';
    const poster = this.find(`${name}-poster`);
    return definedArt({
      thumb: this.find(`${name}-thumb`, name) ?? poster ?? (inherits ? this.own.thumb : undefined),
      poster: poster ?? (inherits && kind === 'video' ? this.own.poster : undefined),
      fanart: this.find(`${name}-fanart`) ?? this.own.fanart,
    });
  }

  private find(...stems: string[]): string | undefined {
    for (const stem of stems) {
      const name = this.images.get(stem.toLowerCase());
      if (name !== undefined) return childPath(this.folder, name);
    }
    return undefined;
  }
}
