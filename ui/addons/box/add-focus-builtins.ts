import type { Builtin } from '../../../system/commands/builtins.js';
import type { AddonContext } from '../context.js';

/** Built-ins with which add-ons steer a window's lists. */
export function addFocusBuiltins({ core: { builtins }, windows }: AddonContext): void {
  /** After the window come pairs of a control's id and the position in it. */
  const andFocus =
    (opening: string): Builtin =>
    async ([window = '', ...pairs]) => {
      await builtins.call(opening, window);
      for (let at = 0; at < pairs.length; at += 2)
        await builtins.call('SetFocus', ...pairs.slice(at, at + 2));
    };
  const turnPage =
    (name: string): Builtin =>
    ([id]) =>
      windows.top?.find(Number(id))?.handle?.({ name });

  builtins.add({
    ActivateWindowAndFocus: andFocus('ActivateWindow'),
    ReplaceWindowAndFocus: andFocus('ReplaceWindow'),
    PageUp: turnPage('pageup'),
    PageDown: turnPage('pagedown'),
  });
}
