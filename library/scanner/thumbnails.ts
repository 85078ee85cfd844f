import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import { readableName } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';
import { Limiter } from './limiter.js';
import { stampOf } from './process/stamp.js';

const AT_ONCE = 2;

export const VIDEO_SETTINGS: SettingCategory = { section: 'media', id: 'video', label: msg('Videos') };

/** The covers inside videos, and frames of those that have none. */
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
      category: VIDEO_SETTINGS,
      label: msg('Pictures from videos'),
      help: msg('Shows a frame of a video that has no artwork.'),
      default: true,
    });
  }

  async of(path: string): Promise<Buffer> {
    const work = this.underWay.get(path) ?? this.find(path).finally(() => this.underWay.delete(path));
    this.underWay.set(path, work);
    return work;
  }

  private async find(path: string): Promise<Buffer> {
    const frames = this.enabled.value;
    const file = join(this.folder, `${stampOf([await this.files.stat(path)], `${frames} ${path}`)}.jpg`);
    const frame = await readFile(file).catch(() => this.limiter.run(() => this.make(path, frames, file)));
    if (frame.length === 0) throw new InputError(`${readableName(path)} gives no picture`);
    return frame;
  }

  /** An empty file remembers that the video has no frame to give. */
  private async make(path: string, frames: boolean, file: string): Promise<Buffer> {
    const { grabPicture } = await import('./ffmpeg.js');
    const frame = await grabPicture(this.files, path, frames);
    await mkdir(this.folder, { recursive: true });
    await writeFile(`${file}.new`, frame, { flush: true });
    await rename(`${file}.new`, file);
    return frame;
  }
}
