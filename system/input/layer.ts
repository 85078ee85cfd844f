import type { Core } from '../core.js';
import { Buttons } from './buttons.js';
import type { DeviceUse, InputDevices } from './evdev/input-devices.js';
import type { KeyTarget } from './keys.js';
import { Learning } from './learning/learning.js';
import { Lircd } from './lirc/lircd.js';
import { Maps } from './maps/maps.js';
import type { Performing } from './performer.js';
import type { CodeEvent } from './presses.js';
import { Remotes } from './remotes.js';

export interface DeviceFolders {
  /** Where the kernel's event devices appear, and where it describes them. */
  deviceFolder: string;
  sysFolder: string;
}

export const KERNEL_FOLDERS: DeviceFolders = { deviceFolder: '/dev/input', sysFolder: '/sys/class/input' };

/** The way from a device's code to a command. The box carries the commands out, and `hearth keys` only shows them. */
export class InputLayer {
  readonly maps: Maps;
  readonly buttons: Buttons;
  readonly remotes: Remotes;
  readonly learning: Learning;
  private lircd: Lircd | undefined;
  private devices: InputDevices | undefined;
  private stopped = false;

  constructor(
    private readonly core: Core,
    private readonly target: KeyTarget,
    readonly performer: Performing,
  ) {
    this.maps = new Maps(core, (name) => performer.hasBuiltin(name));
    this.buttons = new Buttons(() => this.maps.keymap, target, performer);
    this.remotes = new Remotes(this.buttons);
    this.learning = new Learning(this.maps.learned);
    this.learning.started.on(() => this.devices?.hearEveryRemote());
  }

  listenToLircd(socket: string): void {
    if (!this.stopped) this.lircd = new Lircd(socket, this.core.log, (event) => this.receive(event, true));
  }

  async openDevices(use: DeviceUse, folders: DeviceFolders): Promise<void> {
    const { InputDevices } = await import('./evdev/input-devices.js');
    if (this.stopped) return;
    const { maps, learning } = this;
    this.devices = new InputDevices({
      ...folders,
      use,
      log: this.core.log,
      onKey: (event) => this.buttons.key(event),
      onCode: (event, canLearn) => this.receive(event, canLearn),
      isButton: (event) =>
        learning.lesson.value?.listensTo(event.sender) === true || maps.buttonFor(event) !== undefined,
      hasLearned: (name) => maps.learned.buttons.value.some(({ remote }) => remote === name),
    });
  }

  stop(): void {
    this.stopped = true;
    this.learning.lesson.value?.cancel();
    this.lircd?.stop();
    this.devices?.stop();
    this.remotes.stop();
    this.buttons.stop();
    this.maps.stop();
  }

  private receive(event: CodeEvent, canLearn: boolean): void {
    const diverted = canLearn ? this.learning.divert(event) : undefined;
    if (!diverted) {
      const mapped = this.maps.buttonFor(event);
      this.remotes.report({ ...event, button: mapped?.name, device: mapped?.device });
    } else if (diverted.button !== undefined) {
      this.remotes.report({ ...event, button: diverted.button });
    } else if (event.phase === 'down') {
      const { source, sender, code } = event;
      this.target.wake();
      this.buttons.reportUnused({
        source,
        sender,
        code,
        device: 'remote',
        button: undefined,
        usedUp: 'learning',
      });
    }
  }
}
