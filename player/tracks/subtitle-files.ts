import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { download } from '../../library/download.js';
import { extensionOf, fileNameOf, isUrl, withoutExtension } from '../../library/items/paths.js';
import type { Files } from '../../system/files/files.js';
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
    const beside = isUrl(video) ? [] : await this.pathsIn(dirname(video));
    const folders = [...beside.filter((path) => SUBFOLDER.test(basename(path))), extraFolder].filter(Boolean);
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
    if (holdsPictures && !isUrl(path)) return this.files.realPath(path);
    const bytes = isUrl(path)
      ? (await download(path, MAX_BYTES)).bytes
      : await this.files.read(path, MAX_BYTES);
    const copy = join(this.folder, `${++this.copies}.${EXTENSIONS.has(extension) ? extension : 'srt'}`);
    await this.tidied;
    await mkdir(this.folder, { recursive: true });
    await writeFile(copy, holdsPictures ? bytes : decodeSubtitles(bytes, charset));
    return copy;
  }

  removeCopies(): void {
    // A copy that stays behind does no harm, and goes the next time.
    this.tidied = this.tidied.then(() => rm(this.folder, { recursive: true })).catch(() => undefined);
  }

  /** A folder that cannot be read offers no subtitles, and the video plays all the same. */
  private async pathsIn(folder: string): Promise<string[]> {
    const names = await this.files.names(folder).catch(() => []);
    return names.sort().map((name) => join(folder, name));
  }
}
