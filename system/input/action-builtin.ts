import type { Actions } from '../commands/actions.js';
import type { Builtin } from '../commands/builtins.js';
import { InputError } from '../logging/errors.js';
import { actionNamed } from './action-names.js';
import { sectionNamed } from './keymap/sections.js';
import type { KeyTarget } from './keys.js';

/** `Action(name[,window])`. With a window, the action is performed only while that window has the focus. */
export const actionBuiltin =
  (actions: Actions, target: KeyTarget): Builtin =>
  ([spelling = '', window]) => {
    const name = actionNamed(spelling);
    if (!name) throw new InputError(`there is no action named "${spelling}"`);
    if (window) {
      const section = sectionNamed(window);
      if (!section) throw new InputError(`there is no window named "${window}"`);
      if (!target.keymapSections().map(sectionNamed).includes(section)) return;
    }
    actions.perform({ name });
  };
