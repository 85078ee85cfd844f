import type { Files } from '../../system/files/files.js';
import { download } from '../download.js';
import { isUrl, localPath } from '../items/paths.js';
import { tagReader } from '../tags/tag-reader.js';
import { locateImage } from './image-url.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const MAX_ART_BYTES = 16 * 1024 * 1024;

export async function readImage(files: Files, url: string): Promise<Buffer> {
  const location = locateImage(url);
  const path = localPath(location.path);
  if (location.embedded) return Buffer.from(await files.run(tagReader('readCover'), path, MAX_ART_BYTES));
  return isUrl(path) ? (await download(path, MAX_ART_BYTES)).bytes : files.read(path, MAX_FILE_BYTES);
}
