import { join } from 'node:path';
import type { Core } from '../../system/core.js';
import { bundled } from '../../system/files/locations.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Setting } from '../../system/settings/setting.js';
import { Skin } from './skin.js';

export const DEFAULT_SKIN = 'skin.hearth';

export function defineSkinSetting({ settings }: Core): Setting<string> {
  return settings.define({
    id: 'lookandfeel.skin',
    category: { section: 'interface', id: 'skin', label: msg('Skin') },
    label: msg('Skin'),
    help: msg(
      'The name of a skin folder in the addons folder. Windows that it lacks come from the built-in skin.',
    ),
    default: DEFAULT_SKIN,
    level: 'expert',
    refuse: (id) => (/^\w[\w.-]*$/.test(id) ? undefined : msg('it is not the name of a folder')),
  });
}

/** The chosen skin, if it can be read, and after it our own. */
export function loadSkins(core: Core, id: string): Skin[] {
  const own = new Skin(bundled(`ui/skins/${DEFAULT_SKIN}`), core);
  if (id === DEFAULT_SKIN) return [own];
  try {
    return [new Skin(join(core.home.root, 'addons', id), core), own];
  } catch (error) {
    core.log.error(messageOf(error));
    core.notices.emit({
      icon: 'error',
      title: msg('The skin {0} cannot be used', id),
      text: messageOf(error),
    });
    return [own];
  }
}
