import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Profile } from '../../system/profiles/profiles.js';

const comparable = (name: string): string => name.trim().normalize().toLowerCase();

export const nameOf = ({ strings }: Core, { name }: Profile): string =>
  name || strings.say(msg('Master user'));

/** As in Kodi, letter case does not count. */
export const profileNamed = (core: Core, name: string): Profile | undefined =>
  core.profiles.all.value.find((profile) => comparable(nameOf(core, profile)) === comparable(name));
