// Which keys an add-on may press. With Select it could answer the viewer's questions, or walk to the settings.
import type { Core } from '../../system/core.js';
import { words } from '../../system/locale/words.js';
import type { Addon } from '../store/store.js';
import { need, Refusal } from './permissions.js';

/** Actions that confirm, type or delete. All others only move about and steer playback. */
const DECISIVE = new Set(
  words(
    'record select enter highlight delete rename move copy leftclick doubleclick longclick tap screenshot settingsreset',
  ),
);
/** Where Select opens or plays, and changes nothing. */
const MEDIA_WINDOWS = words(
  'videos music pictures fullscreenvideo visualisation slideshow videoosd musicosd',
);

export class KeyRules {
  constructor(
    private readonly core: Core,
    private readonly topWindow: () => string,
  ) {}

  action(addon: Addon, name: string): void {
    const action = name.trim().toLowerCase();
    if (DECISIVE.has(action) || (/^number\d$/.test(action) && this.isAboutProfiles())) this.select(addon);
    // Arrows turn spinners and sliders, and some of those are settings.
    else if (/^(left|right|number\d)$/.test(action) && this.isOnTop(/^(.+settings|settings.+|sliderdialog)$/))
      this.select(addon);
  }

  select(addon: Addon): void {
    if (this.holds(`Hearth.TopWindowBelongsTo(${addon.id})`)) return;
    if (addon.permissions.has('media') && this.isOnTop(new RegExp(`^(${MEDIA_WINDOWS.join('|')})$`))) return;
    need(addon, 'control', 'press keys outside its own windows');
    // Even so it must not grant itself permissions, change the password, let a client in or switch profiles.
    if (
      this.isOnTop(/^(addon(?!window)|yesnodialog|servicesettings|virtualkeyboard)/) ||
      this.isAboutProfiles()
    )
      throw new Refusal("answer in the viewer's place");
  }

  private isAboutProfiles(): boolean {
    return this.holds('Hearth.ProfilesOnScreen');
  }

  private isOnTop(names: RegExp): boolean {
    return names.test(this.topWindow());
  }

  private holds(condition: string): boolean {
    return this.core.info.booleans.compile(condition)?.({}) ?? false;
  }
}
