import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { msg, type Message } from '../../system/locale/message.js';
import { digestOf } from '../../system/profiles/pin.js';
import { MASTER, type Profile } from '../../system/profiles/profiles.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { WindowManager } from '../windows/window-manager.js';
import { nameOf } from './names.js';

/** Asks the viewer for PINs, and lets them into a profile. */
export class Gate {
  /** How many questions for a PIN are on screen. */
  readonly asking = signal(0);

  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
    private readonly dialogs: Dialogs,
  ) {}

  async askForPin(heading: Message): Promise<string | undefined> {
    this.asking.value++;
    return this.dialogs.askForNumber({ heading, kind: 'password' }).finally(() => this.asking.value--);
  }

  /** Asks until the PIN is right, the viewer gives up, or the guesses have run out. */
  async knowsPin(profile: Profile): Promise<boolean> {
    if (!profile.pin) return true;
    const { profiles } = this.core;
    const name = nameOf(this.core, profile);
    let heading = msg('PIN for {0}', name);
    while (profiles.pauseMs(profile.id) === 0) {
      const pin = await this.askForPin(heading);
      if (!pin) return false;
      if (await profiles.admits(profile.id, digestOf(pin))) return true;
      heading = msg('Wrong PIN. Try again');
    }
    const minutes = Math.ceil(profiles.pauseMs(profile.id) / 60_000);
    await this.dialogs.tell(name, msg('Too many wrong PINs. Try again in {0} min.', minutes));
    return false;
  }

  /**
   * Whether the viewer may change a profile, or without one add a profile. A master with a PIN may change all others,
   * which is the way out when one has forgotten theirs.
   */
  async mayChange(profile?: Profile): Promise<boolean> {
    const { master, current } = this.core.profiles;
    if (current.id === MASTER && master.pin && profile?.id !== MASTER) return true;
    if (profile?.pin) return this.knowsPin(profile);
    return profile?.id === current.id || this.knowsPin(master);
  }

  async askAndEnter(profile: Profile): Promise<void> {
    if (await this.knowsPin(profile)) await this.enter(profile);
  }

  /** For a viewer or client that has shown the PIN. */
  async enter({ id }: Profile): Promise<void> {
    await this.core.profiles.load(id);
    this.windows.closeModalDialogs();
    this.windows.activate('home');
    // Windows remember where they were left, which is no business of the next viewer's.
    await this.core.builtins.call('ReloadSkin');
  }
}
