import type { FileEntry } from '../../../system/files/files.js';
import { readableName } from '../../../system/files/names.js';
import { childPath, nameOf, parentPath } from '../../../system/files/paths.js';
import { extensionOf, withoutExtension } from '../../items/paths.js';
import type { Folder } from '../../scanner/process/walker.js';
import { isVideoFile } from './videos.js';

export type Art = Record<string, string>;

export interface Located {
  path: string;
  file: FileEntry;
}

/** Of two images with one name, the earlier extension wins. */
const IMAGE_EXTENSIONS = ['jpg', 'jpeg', 'png', 'webp', 'gif', 'tbn'];
/** As in Kodi, any such word is a type of art. */
const ART_TYPE = /^[a-z\d]{1,25}$/;
const SEASON_ART = /^season[ _-]?(\d+|all|specials)(?:-([a-z\d]+))?$/;
/** Names that other programs use. Each counts only if there is no file of the type's own name. */
const ALIASES = { folder: 'thumb', cover: 'poster', movie: 'poster', backdrop: 'fanart' };

const keyOf = (name: string): string => readableName(name).toLowerCase().normalize();

/** Finds the NFO files, art and trailers among the files of one folder, in any letter case. */
export class Companions {
  private readonly nfos = new Map<string, FileEntry>();
  private readonly trailers = new Map<string, string>();
  private readonly images = new Map<string, string>();
  /** From `NAME-TYPE.jpg`, by NAME. */
  private readonly artByName = new Map<string, Art>();
  private readonly videoNames = new Set<string>();
  private names?: Set<string>;

  constructor(readonly folder: Pick<Folder, 'path' | 'files' | 'folders'>) {
    const rank = (name: string) => IMAGE_EXTENSIONS.indexOf(extensionOf(name));
    for (const file of folder.files) {
      const stem = keyOf(withoutExtension(file.name));
      const rival = this.images.get(stem);
      if (extensionOf(file.name) === 'nfo') this.nfos.set(stem, file);
      else if (rank(file.name) >= 0 && (!rival || rank(file.name) < rank(rival)))
        this.images.set(stem, file.name);
      else if (isVideoFile(file)) {
        this.videoNames.add(stem);
        if (/(^|-)trailer$/.test(stem)) this.trailers.set(stem, file.name);
      }
    }
    for (const [stem, name] of this.images) {
      const [, owner, type = ''] = /^(.+)-([^-]+)$/s.exec(stem) ?? [];
      if (owner && ART_TYPE.test(type) && !this.videoNames.has(stem))
        this.artByName.set(owner, { ...this.artByName.get(owner), [type]: this.pathOf(name) });
    }
  }

  /** The first that exists. */
  nfo(...stems: string[]): Located | undefined {
    const file = stems.map((stem) => this.nfos.get(keyOf(stem))).find(Boolean);
    return file && { path: this.pathOf(file.name), file };
  }

  /** In a film's own folder, a lone NFO file may have any name. */
  get loneNfo(): Located | undefined {
    return this.nfos.size === 1 ? this.nfo(...this.nfos.keys()) : undefined;
  }

  trailer(stems: readonly string[], ownsFolder: boolean): string | undefined {
    const names = [
      ...stems.map((stem) => `${keyOf(stem)}-trailer`),
      ...(ownsFolder ? ['movie-trailer', 'trailer'] : []),
    ];
    const name = names.map((stem) => this.trailers.get(stem)).find(Boolean);
    return name && this.pathOf(name);
  }

  /** `NAME-TYPE.jpg`, and `NAME.jpg` as the thumb. */
  artOf(stems: readonly string[]): Art {
    const art: Art = {};
    for (const stem of stems.map(keyOf).reverse()) {
      const plain = this.images.get(stem);
      Object.assign(art, plain && { thumb: this.pathOf(plain) }, this.artByName.get(stem));
    }
    return art;
  }

  /** `TYPE.jpg`, for what has the folder to itself. */
  get folderArt(): Art {
    const art: Art = {};
    for (const [stem, name] of this.images) {
      const isType = ART_TYPE.test(stem) && !SEASON_ART.test(stem) && !this.videoNames.has(stem);
      if (isType && !Object.hasOwn(ALIASES, stem)) art[stem] = this.pathOf(name);
    }
    for (const [alias, type] of Object.entries(ALIASES)) {
      const name = this.images.get(alias);
      if (name) art[type] ??= this.pathOf(name);
    }
    return art;
  }

  /** `season01-poster.jpg` and the like. Specials are season 0, and "all seasons" is -1. */
  get seasonArt(): Map<number, Art> {
    const seasons = new Map<number, Art>();
    for (const [stem, name] of this.images) {
      const [, number, type = 'thumb'] = SEASON_ART.exec(stem) ?? [];
      if (number === undefined) continue;
      const season = number === 'all' ? -1 : Number(number) || 0;
      seasons.set(season, { ...seasons.get(season), [type]: this.pathOf(name) });
    }
    return seasons;
  }

  /** For an `.actors` folder, whose files have underscores for spaces. */
  portrait(actor: string): string | undefined {
    const name = this.images.get(keyOf(actor).replaceAll(' ', '_')) ?? this.images.get(keyOf(actor));
    return name && this.pathOf(name);
  }

  /** Whether `path` names a file of this very folder that is not there. */
  lacks(path: string): boolean {
    this.names ??= new Set(this.folder.files.map(({ name }) => name));
    return parentPath(path) === this.folder.path && !this.names.has(nameOf(path));
  }

  get actorsFolder(): Located | undefined {
    const file = this.folder.folders.find(({ name }) => keyOf(name) === '.actors');
    return file && { path: `${this.pathOf(file.name)}/`, file };
  }

  private pathOf(name: string): string {
    return childPath(this.folder.path, name);
  }
}
