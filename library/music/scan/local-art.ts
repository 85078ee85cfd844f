import type { FileEntry } from '../../../system/files/files.js';
import { childPath } from '../../../system/files/paths.js';
import { extensionOf, withoutExtension } from '../../items/paths.js';
import type { Art } from '../records.js';

/** Of two images with one name, the earlier extension wins. */
const EXTENSIONS = ['jpg', 'jpeg', 'png', 'webp', 'tbn'];
const THUMB_NAMES = ['folder', 'cover', 'thumb', 'front', 'artist'];
/** Any other plain word names its own type, such as `fanart`, `discart` or `back`. */
const ART_TYPE = /^[a-z][a-z\d]{0,24}$/;

export const isImage = (name: string): boolean => EXTENSIONS.includes(extensionOf(name));

/** The images of one folder, in any letter case. */
export class LocalArt {
  private readonly byStem = new Map<string, string>();

  constructor(folder: string, files: readonly FileEntry[]) {
    const rank = (name: string) => EXTENSIONS.indexOf(extensionOf(name));
    const names = files.map(({ name }) => name).filter(isImage);
    for (const name of names.sort((a, b) => rank(b) - rank(a)))
      this.byStem.set(withoutExtension(name).toLowerCase(), childPath(folder, name));
  }

  /** `title` is the album's or the artist's, after which people name a cover too. */
  own(title = ''): Art {
    const thumbs = [...THUMB_NAMES, title.toLowerCase()];
    const typed = [...this.byStem].filter(([stem]) => ART_TYPE.test(stem) && !thumbs.includes(stem));
    const thumb = this.first([...thumbs, 'poster']);
    return { ...Object.fromEntries(typed), ...(thumb && { thumb }) };
  }

  ofSong(fileName: string): string | undefined {
    const stem = withoutExtension(fileName).toLowerCase();
    return this.first([`${stem}-thumb`, stem]);
  }

  private first(stems: string[]): string | undefined {
    return stems.map((stem) => this.byStem.get(stem)).find(Boolean);
  }
}
