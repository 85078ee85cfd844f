import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { download } from '../../library/download.js';
import { extensionOf, fileNameOf, withoutExtension } from '../../library/items/paths.js';
import type { Files } from '../../system/files/files.js';
import { childPath, isOnServer, nameOf, parentPath } from '../../system/files/paths.js';
import { decodeText } from '../../system/files/text.js';
import { languageCode } from './languages.js';

const EXTENSIONS = new Set([
  'srt',
  'ass',
  'ssa',
  'vtt',
  'smi',
  'sami',
  'sub',
  'idx',
  'sup',
  'mpl',
  'jss',
  'rt',
]);
const PICTURE_EXTENSIONS = new Set(['idx', 'sup']);
const SUBFOLDER = /^(subs?|subtitles?|vobsubs?)$/i;
const MAX_BYTES = 32 * 1024 * 1024;
const MAX_PICTURE_BYTES = 128 * 1024 * 1024;
const FLAGS = { forced: /^forced$/i, isDefault: /^default$/i, impaired: /^(sdh|cc|impaired)$/i };

/** What a subtitle file's name says, as in `Film.de.forced.srt`. */
export interface SubtitleFacts {
  name: string;
  language: string;
  forced: boolean;
  isDefault: boolean;
  impaired: boolean;
}

const fold = (name: string): string => name.normalize().toLowerCase();

/** What follows the video's name in a subtitle's. Undefined when it is named after something else. */
function suffixOf(subtitle: string, video: string): string | undefined {
  const [own = '', stem = ''] = [subtitle, video].map((path) =>
    withoutExtension(fileNameOf(path)).normalize(),
  );
  const suffix = own.slice(stem.length);
  // "Film 2.srt" belongs to a sequel, and "Film.2.srt" to this film.
  return fold(own).startsWith(fold(stem)) && /^($|[._-]| [^\d])/.test(suffix) ? suffix : undefined;
}

export function factsOf(subtitle: string, video: string): SubtitleFacts {
  const telling = suffixOf(subtitle, video) ?? withoutExtension(fileNameOf(subtitle));
  const words = telling.split(/[\s._()[\]-]+/).filter(Boolean);
  const has = (flag: RegExp) => words.some((word) => flag.test(word));
  const plain = words.filter((word) => !Object.values(FLAGS).some((flag) => flag.test(word)));
  const languageWord = plain.find((word) => languageCode(word));
  return {
    name: plain.filter((word) => word !== languageWord).join(' '),
    language: (languageWord && languageCode(languageWord)) ?? '',
    forced: has(FLAGS.forced),
    isDefault: has(FLAGS.isDefault),
    impaired: has(FLAGS.impaired),
  };
}

/** `charset` applies to a file that is not Unicode. Without it, the code page is guessed. */
export function decodeSubtitles(bytes: Buffer, charset?: string): string {
  return decodeText(bytes, charset).replace(/\r\n?/g, '\n');
}

/** Finds subtitle files, and turns them into UTF-8 copies that mpv reads. */
export class SubtitleFiles {
  private copies = 0;
  private tidied: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly files: Files,
    private readonly folder: string,
  ) {}

  /** Looks beside the video, in subfolders such as `Subs`, and in `extraFolder` unless that is empty. */
  async findFor(video: string, extraFolder: string): Promise<string[]> {
    const beside = this.files.reaches(video) ? await this.pathsIn(parentPath(video)) : [];
    const folders = [...beside.filter((path) => SUBFOLDER.test(nameOf(path))), extraFolder].filter(Boolean);
    const elsewhere = await Promise.all(folders.map((folder) => this.pathsIn(folder)));
    const found = [...new Set([...beside, ...elsewhere.flat()])].filter(
      (path) => EXTENSIONS.has(extensionOf(path)) && suffixOf(path, video) !== undefined,
    );
    // The .sub of a VobSub pair holds pictures, and is opened through its .idx.
    const indexed = new Set(found.filter((path) => extensionOf(path) === 'idx').map(withoutExtension));
    return found.filter((path) => extensionOf(path) !== 'sub' || !indexed.has(withoutExtension(path)));
  }

  /** Resolves to the path that mpv is to open.  */
  async makeReadable(path: string, charset: string | undefined): Promise<string> {
    const extension = extensionOf(path);
    const holdsPictures = PICTURE_EXTENSIONS.has(extension);
    if (holdsPictures && this.files.reaches(path) && !isOnServer(path)) return this.files.realPath(path);
    const bytes = await this.read(path, holdsPictures ? MAX_PICTURE_BYTES : MAX_BYTES);
    const copy = join(this.folder, `${++this.copies}.${EXTENSIONS.has(extension) ? extension : 'srt'}`);
    await this.tidied;
    await mkdir(this.folder, { recursive: true });
    await writeFile(copy, holdsPictures ? bytes : decodeSubtitles(bytes, charset));
    if (extension === 'idx' && this.files.reaches(path)) {
      await writeFile(
        `${withoutExtension(copy)}.sub`,
        await this.read(await this.picturesOf(path), MAX_PICTURE_BYTES),
      );
    }
    return copy;
  }

  removeCopies(): void {
    // A copy that stays behind does no harm, and goes the next time.
    this.tidied = this.tidied.then(() => rm(this.folder, { recursive: true })).catch(() => undefined);
  }

  private async read(path: string, maxBytes: number): Promise<Buffer> {
    return this.files.reaches(path)
      ? this.files.read(path, maxBytes)
      : (await download(path, maxBytes)).bytes;
  }

  /** The .sub that belongs to an .idx, in any letter case. */
  private async picturesOf(index: string): Promise<string> {
    const wanted = `${withoutExtension(index)}.sub`;
    return (await this.pathsIn(parentPath(index))).find((path) => fold(path) === fold(wanted)) ?? wanted;
  }

  /** A folder that cannot be read offers no subtitles, and the video plays all the same. */
  private async pathsIn(folder: string): Promise<string[]> {
    const names = await this.files.names(folder).catch(() => []);
    return names.sort().map((name) => childPath(folder, name));
  }
}
