import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import { readableName } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';
import { Limiter } from '../../system/workers/limiter.js';
import { stampOf } from './process/stamp.js';

const AT_ONCE = 2;
const MOST_BARREN = 10_000;

export const VIDEO_SETTINGS: SettingCategory = { section: 'media', id: 'video', label: msg('Videos') };

/** The covers inside videos, and frames of those that have none. The artwork cache keeps them. */
export class Thumbnails {
  private readonly enabled: Setting<boolean>;
  private readonly limiter = new Limiter(AT_ONCE);
  /** The videos that gave no picture, so that ffmpeg is not started for them again and again. */
  private readonly barren = new Set<string>();

  constructor(
    core: Pick<Core, 'settings'>,
    private readonly files: Files,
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
    const { files, barren } = this;
    const frames = this.enabled.value;
    const stamp = stampOf([await files.stat(path)], `${frames} ${path}`);
    const { grabPicture } = await import('./ffmpeg.js');
    const picture = barren.has(stamp)
      ? undefined
      : await this.limiter.run(() => grabPicture(files, path, frames));
    if (picture?.length) return picture;
    if (barren.size >= MOST_BARREN) barren.clear();
    barren.add(stamp);
    throw new InputError(`${readableName(path)} gives no picture`);
  }
}
