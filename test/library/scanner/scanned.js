import { readFileSync } from 'node:fs';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import { opened } from '../opened.js';

export const PICTURE_INPUT = '-f lavfi -i testsrc2=s=160x90:r=5:d=2.6';
export const VIDEO = readFileSync(
  ffmpeg(`${PICTURE_INPUT} -c:v libx264 -preset ultrafast`, `${scratchFolder()}/v.mkv`),
);

export const videos = (...names) => Object.fromEntries(names.map((name) => [name, VIDEO]));

/** The real library with one source that holds `files`. Nothing is scanned yet. */
export async function withSource(content, files) {
  const { core, library } = opened();
  const folder = scratchFolder(files);
  const source = await library.sources.add(content, folder);
  const { scanner } = library;
  const problems = async () =>
    (await scanner.problems()).map(({ path, cause }) => `${path.slice(folder.length + 1)} ${cause}`);
  const list = async (path) =>
    (await library.catalogue.page(`videodb://${path}`, {}, { start: 0, end: 999 })).items;
  return { core, library, scanner, folder, source, problems, list };
}
