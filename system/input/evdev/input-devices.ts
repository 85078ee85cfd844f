import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { codeOf, messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import type { KeyEvent } from '../keys.js';
import type { CodeEvent } from '../presses.js';
import { DeviceFolder } from './device-folder.js';
import { describeDevice, type DeviceFacts } from './device-kind.js';
import { EventDevice, type DeviceReport } from './event-device.js';
import { KEY_NAMES } from './key-codes.js';
import { KeyTranslator } from './key-translator.js';
import { hearEveryRemote } from './protocols.js';
import { RemoteDevice } from './remote-device.js';

/** `own` takes every device for itself, `watch` shares them all, and `receivers` shares only those of rc-core. */
export type DeviceUse = 'own' | 'watch' | 'receivers';

export interface DeviceNeeds {
  use: DeviceUse;
  deviceFolder: string;
  sysFolder: string;
  log: Log;
  onKey(event: KeyEvent): void;
  onCode(event: CodeEvent, canLearn: boolean): void;
  /** Whether the code is of use as a remote's button. If not, it may be a letter on the remote's back. */
  isButton(event: CodeEvent): boolean;
  /** Whether scancodes have been learned for the receiver of this name. */
  hasLearned(name: string): boolean;
}

const KEY_BACKSPACE = 14;

/** Takes keyboards and remotes, for as long as they are plugged in. */
export class InputDevices {
  /** By inode, because a device that is plugged in again gets its old name before its old node reports the loss. */
  private readonly devices = new Map<number, { device: EventDevice; facts: DeviceFacts }>();
  private readonly folder: DeviceFolder;
  private translator: KeyTranslator | undefined;
  private hearsEveryRemote = false;

  constructor(private readonly needs: DeviceNeeds) {
    this.folder = new DeviceFolder(needs.deviceFolder, needs.log, (path) => this.open(path));
  }

  /** Switches on the protocols of other remotes in every receiver. */
  hearEveryRemote(): void {
    this.hearsEveryRemote = true;
    for (const { facts } of this.devices.values()) this.addProtocols(facts);
  }

  stop(): void {
    this.folder.stop();
    for (const { device } of this.devices.values()) device.close();
    this.devices.clear();
    this.translator?.close();
    this.translator = undefined;
  }

  private open(path: string): void {
    const { use, sysFolder, log } = this.needs;
    let device: EventDevice | undefined;
    try {
      const { ino } = statSync(path);
      if (this.devices.has(ino)) return;
      const facts = describeDevice(sysFolder, basename(path));
      if (use === 'receivers' && facts.kind !== 'receiver' && facts.kind !== 'cec') return;
      device = new EventDevice(path);
      if (facts.kind !== 'keyboard' || device.mayHaveAnyOf(KEY_NAMES.keys()))
        this.take(device, facts, path, ino);
      else device.close();
    } catch (error) {
      device?.close();
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENODEV') return;
      log.warn(`${path} cannot be read (${messageOf(error)}); "hearth doctor" says what to do`);
    }
  }

  private take(device: EventDevice, facts: DeviceFacts, path: string, inode: number): void {
    const { use, log } = this.needs;
    const name = facts.name ?? device.name ?? 'no name';
    const title = `${facts.kind === 'keyboard' ? 'keyboard' : 'remote'} ${path}`;
    const remote = this.remoteOf(facts, name);
    const down = new Set<number>();
    const key = (code: number, pressed: boolean) => {
      if (pressed) down.add(code);
      else down.delete(code);
      const event = this.keyTranslator().translate(code, pressed);
      if (event) this.needs.onKey(event);
    };
    const report = (events: DeviceReport) => {
      for (const { code, pressed } of remote?.read(events) ?? events.keys) key(code, pressed);
    };
    const releaseAll = () => {
      remote?.releaseAll();
      down.forEach((code) => key(code, false));
    };
    const gone = () => {
      device.close();
      this.devices.delete(inode);
      releaseAll();
      log.info(`${title} was unplugged`);
    };
    // Compiling the layout takes too long to leave it to the first key.
    if (!remote) this.keyTranslator();
    device.listen({ report, dropped: releaseAll, gone });
    this.devices.set(inode, { device, facts });
    if (this.hearsEveryRemote || this.needs.hasLearned(name)) this.addProtocols(facts);
    const sharing = use === 'own' && device.grab() ? '' : ', shared with other programs';
    log.info(`${title}: ${name}${sharing}`);
  }

  private remoteOf({ kind, types }: DeviceFacts, name: string): RemoteDevice | undefined {
    if (kind === 'keyboard') return undefined;
    const { needs } = this;
    const takes = (key: number, event: CodeEvent) => {
      if (types && key === KEY_BACKSPACE) return false;
      return needs.isButton(event) || !KEY_NAMES.has(key);
    };
    return new RemoteDevice(kind, name, (event) => needs.onCode(event, kind !== 'cec'), takes);
  }

  private keyTranslator(): KeyTranslator {
    return (this.translator ??= new KeyTranslator(this.needs.log));
  }

  private addProtocols({ protocols }: DeviceFacts): void {
    if (protocols !== undefined) void hearEveryRemote(protocols, this.needs.log);
  }
}
