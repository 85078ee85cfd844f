import { InputError } from '../../system/logging/errors.js';
import { msg, type Message } from '../../system/locale/message.js';

export const PERMISSIONS = ['network', 'media', 'media-write', 'addon-data', 'control'] as const;
export type Permission = (typeof PERMISSIONS)[number];

/** For an add-on whose manifest names none, as no add-on that was written for Kodi does. */
export const DEFAULT_PERMISSIONS: readonly Permission[] = ['network', 'media'];

export const PERMISSION_TEXTS: Record<Permission, { label: Message; help: Message }> = {
  network: { label: msg('Use the network'), help: msg('Reach the internet and devices in your home.') },
  media: { label: msg('Read your media'), help: msg('Read the library and the files in your sources.') },
  'media-write': {
    label: msg('Change your media'),
    help: msg('Write and delete files in your sources, and remove entries from the library.'),
  },
  'addon-data': {
    label: msg("Read other add-ons' data"),
    help: msg('Read what other add-ons have stored and logged, their passwords included.'),
  },
  control: {
    label: msg('Control the box'),
    help: msg('Change settings, press keys, switch add-ons on and off, and power off.'),
  },
};

/** An add-on asked for what it may not have. `permission` would allow it, where any would. */
export class Refusal extends InputError {
  /** `what` goes on from "may not". */
  constructor(
    readonly what: string,
    readonly permission?: Permission,
  ) {
    super(permission ? `The permission "${permission}" is needed to ${what}` : `An add-on may not ${what}`);
  }
}

export function need(
  addon: { permissions: ReadonlySet<Permission> },
  permission: Permission,
  what: string,
): void {
  if (!addon.permissions.has(permission)) throw new Refusal(what, permission);
}
