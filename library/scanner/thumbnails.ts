import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import { readableName } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Setting } from '../../system/settings/setting.js';
import { Limiter } from './limiter.js';
import { stampOf } from './process/stamp.js';

const AT_ONCE = 2;

/** Frames of videos that have no art. */
export class Thumbnails {
  private readonly enabled: Setting<boolean>;
  private readonly limiter = new Limiter(AT_ONCE);
  private readonly underWay = new Map<string, Promise<Buffer>>();

  constructor(
    core: Pick<Core, 'settings'>,
    private readonly files: Files,
    private readonly folder: string,
  ) {
    this.enabled = core.settings.define({
      id: 'myvideos.extractthumb',
      category: { section: 'media', id: 'video', label: msg('Videos') },
      label: msg('Pictures from videos'),
      help: msg('Shows a frame of a video that has no artwork.'),
      default: true,
    });
  }

  async of(path: string): Promise<Buffer> {
    if (!this.enabled.value) throw new InputError('pictures from videos are turned off');
    const work = this.underWay.get(path) ?? this.find(path).finally(() => this.underWay.delete(path));
    this.underWay.set(path, work);
    return work;
  }

  private async find(path: string): Promise<Buffer> {
    const file = join(this.folder, `${stampOf([await this.files.stat(path)], path)}.jpg`);
    const frame = await readFile(file).catch(() => this.limiter.run(() => this.make(path, file)));
    if (frame.length === 0) throw new InputError(`${readableName(path)} holds no frame that can be shown`);
    return frame;
  }

  /** An empty file remembers that the video has no frame to give. */
  private async make(path: string, file: string): Promise<Buffer> {
    const { grabFrame } = await import('./ffmpeg.js');
    const frame = await grabFrame(this.files, path);
    await mkdir(this.folder, { recursive: true });
    await writeFile(`${file}.new`, frame, { flush: true });
    await rename(`${file}.new`, file);
    return frame;
  }
}
