import { extensionOf, fileNameOf, withoutExtension } from '../../library/items/paths.js';
import type { Files } from '../../system/files/files.js';
import { childPath } from '../../system/files/paths.js';
import { codeOf, InputError } from '../../system/logging/errors.js';

/** An add-on must not choose what kind of file appears beside a video. */
const EXTENSIONS = ['srt', 'ass', 'ssa', 'vtt', 'smi', 'sami', 'sub', 'idx', 'sup', 'mpl'];
const MOST_NAMESAKES = 50;

export interface Downloaded {
  /** Two letters, or empty. */
  language: string;
  /** The file to open comes first. A VobSub index has its pictures after it. */
  parts: { extension: string; bytes: Buffer }[];
}

export function subtitleExtension(path: string): string {
  const extension = extensionOf(path);
  return EXTENSIONS.includes(extension) ? extension : 'srt';
}

async function isFree(files: Files, path: string, bytes: Buffer): Promise<boolean> {
  try {
    return (
      (await files.stat(path)).size === bytes.length && bytes.equals(await files.read(path, bytes.length))
    );
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return true;
    throw error;
  }
}

/**
 * Writes it under the name by which the player finds it next time, such as `Film.en.srt`, and resolves to its path.
 * Another file of that name stays unless `replace` is set, and the new one becomes `Film.en.2.srt`.
 */
export async function keepSubtitle(
  files: Files,
  { language, parts }: Downloaded,
  { folder, video, replace = false }: { folder: string; video: string; replace?: boolean },
): Promise<string> {
  for (let count = 1; count <= MOST_NAMESAKES; count++) {
    const name = [withoutExtension(fileNameOf(video)), language, count > 1 && count]
      .filter(Boolean)
      .join('.');
    const targets = parts.map(({ extension, bytes }) => ({
      path: childPath(folder, `${name}.${extension}`),
      bytes,
    }));
    const free = await Promise.all(
      targets.map(async ({ path, bytes }) => replace || isFree(files, path, bytes)),
    );
    if (free.includes(false)) continue;
    for (const { path, bytes } of targets) await files.write(path, bytes);
    return targets[0]?.path ?? '';
  }
  throw new InputError(`${folder} holds ${MOST_NAMESAKES} subtitles for this video already`);
}
