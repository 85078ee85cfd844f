import { statSync } from 'node:fs';
import { Topic } from '../../events/topic.js';
import { codeOf, messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import type { KeyEvent } from '../keys.js';
import { DeviceFolder } from './device-folder.js';
import { EventDevice } from './event-device.js';
import { KEY_NAMES } from './key-codes.js';
import { KeyTranslator } from './key-translator.js';

/** Takes every event device that has keys, for as long as it is plugged in. */
export class Keyboards {
  /** By inode, because a keyboard that is plugged in again gets its old name before its old node reports the loss. */
  private readonly devices = new Map<number, EventDevice>();
  private readonly keys = new Topic<KeyEvent>();
  private readonly folder: DeviceFolder;
  private translator: KeyTranslator | undefined;

  constructor(
    folder: string,
    private readonly log: Log,
    onKey: (event: KeyEvent) => void,
  ) {
    this.keys.on(onKey);
    this.folder = new DeviceFolder(folder, log, (path) => this.open(path));
  }

  stop(): void {
    this.folder.stop();
    for (const device of this.devices.values()) device.close();
    this.devices.clear();
    this.translator?.close();
    this.translator = undefined;
  }

  private open(path: string): void {
    let device: EventDevice | undefined;
    try {
      const { ino } = statSync(path);
      if (this.devices.has(ino)) return;
      device = new EventDevice(path);
      if (device.mayHaveAnyOf(KEY_NAMES.keys())) this.take(device, path, ino);
      else device.close();
    } catch (error) {
      device?.close();
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENODEV') return;
      this.log.warn(`${path} cannot be read (${messageOf(error)}); "hearth doctor" says what to do`);
    }
  }

  private take(device: EventDevice, path: string, inode: number): void {
    this.translator ??= new KeyTranslator(this.log);
    const down = new Set<number>();
    const key = (code: number, pressed: boolean) => {
      if (pressed) down.add(code);
      else down.delete(code);
      const event = this.translator?.translate(code, pressed);
      if (event) this.keys.emit(event);
    };
    const releaseAll = () => down.forEach((code) => key(code, false));
    const gone = () => {
      device.close();
      this.devices.delete(inode);
      releaseAll();
      this.log.info(`keyboard ${path} was unplugged`);
    };
    device.listen({ key, dropped: releaseAll, gone });
    this.devices.set(inode, device);
    const sharing = device.grab() ? '' : ', shared with other programs';
    this.log.info(`keyboard ${path}: ${device.name ?? 'no name'}${sharing}`);
  }
}
