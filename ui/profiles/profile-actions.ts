import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { isPin, PIN_DIGITS } from '../../system/profiles/pin.js';
import { MASTER, type Profile } from '../../system/profiles/profiles.js';
import type { Dialogs, MenuEntry } from '../dialogs/dialogs.js';
import type { Gate } from './gate.js';
import { nameOf, profileNamed } from './names.js';

/** What the Profiles page does. */
export class ProfileActions {
  constructor(
    private readonly core: Core,
    private readonly dialogs: Dialogs,
    private readonly gate: Gate,
  ) {}

  async add(): Promise<void> {
    const name = (await this.gate.mayChange()) ? await this.askForName() : undefined;
    if (name) await this.core.profiles.add(name);
  }

  showMenu(profile: Profile): Promise<void> {
    const { profiles } = this.core;
    const guarded = (change: () => Promise<void>) => async () => {
      if (await this.gate.mayChange(profile)) await change();
    };
    const isOther = profile.id !== profiles.currentId.value;
    const entries: (MenuEntry | false)[] = [
      isOther && { label: msg('Switch to this profile'), run: () => this.gate.askAndEnter(profile) },
      { label: msg('Rename'), run: guarded(() => this.rename(profile)) },
      {
        label: profile.pin ? msg('Change the PIN') : msg('Lock with a PIN'),
        run: guarded(() => this.lock(profile)),
      },
      profile.pin !== undefined && {
        label: msg('Remove the PIN'),
        run: guarded(() => profiles.setPin(profile.id, undefined)),
      },
      isOther && profile.id !== MASTER && { label: msg('Delete'), run: guarded(() => this.remove(profile)) },
    ];
    return this.dialogs.showMenu(entries.filter((entry) => entry !== false));
  }

  private async rename(profile: Profile): Promise<void> {
    const name = await this.askForName(profile);
    if (name) await this.core.profiles.rename(profile.id, name);
  }

  private async askForName(renamed?: Profile): Promise<string | undefined> {
    const heading = msg('Name of the profile');
    const text = renamed && nameOf(this.core, renamed);
    const name = (await this.dialogs.askForText({ heading, text }))?.trim();
    const namesake = name ? profileNamed(this.core, name) : undefined;
    if (!name || !namesake || namesake.id === renamed?.id) return name;
    await this.dialogs.tell(heading, msg('There is a profile named {0} already.', name));
    return undefined;
  }

  private async lock(profile: Profile): Promise<void> {
    const title = msg('The PIN was not set');
    const pin = await this.gate.askForPin(msg('New PIN'));
    if (pin === undefined) return;
    if (!isPin(pin))
      return this.dialogs.tell(title, msg('A PIN has {0} to {1} digits.', PIN_DIGITS.least, PIN_DIGITS.most));
    const again = await this.gate.askForPin(msg('The same PIN again'));
    if (again === pin) await this.core.profiles.setPin(profile.id, pin);
    else if (again !== undefined) await this.dialogs.tell(title, msg('The two PINs differ.'));
  }

  private async remove(profile: Profile): Promise<void> {
    const isSure = await this.dialogs.confirm({
      title: msg('Delete {0}?', nameOf(this.core, profile)),
      text: msg('Its settings, favourites and record of what was watched are lost. The library stays.'),
      yes: msg('Delete'),
      no: msg('Cancel'),
    });
    if (isSure) await this.core.profiles.remove(profile.id);
  }
}
