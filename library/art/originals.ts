import type { Files } from '../../system/files/files.js';
import { download } from '../download.js';
import { tagReader } from '../tags/tag-reader.js';
import type { ImageLocation } from './image-url.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const MAX_ART_BYTES = 16 * 1024 * 1024;

/** Reads images from where they really lie. */
export class Originals {
  constructor(
    private readonly files: Files,
    private readonly videoThumbnail: (path: string) => Promise<Uint8Array>,
  ) {}

  async read({ path, within }: ImageLocation): Promise<Buffer> {
    const { files } = this;
    if (within === 'video') return Buffer.from(await this.videoThumbnail(path));
    if (within) return Buffer.from(await files.run(tagReader('readCover'), path, MAX_ART_BYTES));
    return files.reaches(path)
      ? files.read(path, MAX_FILE_BYTES)
      : (await download(path, MAX_ART_BYTES)).bytes;
  }

  /** Changes when the file does. It is empty for an image on the web, which cannot be asked as cheaply. */
  async stamp({ path }: ImageLocation): Promise<string> {
    if (!this.files.reaches(path)) return '';
    const { modified, size } = await this.files.stat(path);
    return `d${Math.floor(modified)}s${size}`;
  }
}
