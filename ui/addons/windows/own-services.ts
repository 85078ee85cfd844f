import { untracked } from '@preact/signals-core';
import { Refusal } from '../../../addons/guard/permissions.js';
import type { Run } from '../../../addons/workers/workers.js';
import { quote, type Call } from '../../../system/info/call-syntax.js';
import { msg } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import type { ItemList, ListItem } from '../../controls/list-item.js';
import type { WindowServices } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import type { AddonStyle } from './addon-style.js';
import type { Escape } from './escape.js';

/** `<onfocus>` can move the focus, and so start itself again. */
const MOST_NESTED = 16;
const MOST_A_SECOND = 1000;
/** Their entries run commands and change sources with the box's own rights. */
const PRIVILEGED = /^(favourites|sources|addons):/i;

/** The add-on may press keys in its own window, so its lists of the box's items have no menus. */
function tamed(items: ItemList, opens: boolean): ItemList {
  const copies = new WeakMap<ListItem, ListItem>();
  const none = { value: undefined };
  const tame = (item: ListItem) => {
    const copy =
      copies.get(item) ??
      (Object.create(item, {
        contextMenu: none,
        actions: none,
        ...(!opens && { activate: none }),
      }) as ListItem);
    copies.set(item, copy);
    return copy;
  };
  return {
    length: items.length,
    at(index) {
      const item = items.at(index);
      return item && tame(item);
    },
    findIndex: (test) => items.findIndex(test),
  };
}

/** What an add-on's window does beyond drawing goes through the guard. */
export function servicesFor(
  context: AddonContext,
  escape: Escape,
  run: Run,
  style: AddonStyle,
): WindowServices {
  const { guard } = context.addons;
  let depth = 0;
  let second = { start: 0, count: 0 };

  function perform({ name, args }: Call): void {
    if (performance.now() - second.start > 1000) second = { start: performance.now(), count: 0 };
    if (++second.count > MOST_A_SECOND || depth >= MOST_NESTED) {
      queueMicrotask(() => escape.end(run, msg('Its window kept running commands.')));
      return;
    }
    depth++;
    guard
      .builtin(run.addon, `${name}(${args.map(quote).join()})`)
      .catch((error: unknown) => error instanceof Refusal || style.report(messageOf(error)));
    depth--;
  }

  return {
    run: (calls) =>
      untracked(() =>
        calls.filter(({ name }) => name !== '' && name !== '-' && name !== 'noop').forEach(perform),
      ),
    askForText: (request) => escape.ask(run, (dialogs) => dialogs.askToType(request)),
    content: {
      async load(given, attributes) {
        const located = given && style.located(given);
        if (!located) return [];
        const path = untracked(() => guard.path(run.addon, located));
        return tamed(
          await context.windows.catalogue.services.content.load(path, attributes),
          !PRIVILEGED.test(path),
        );
      },
    },
  };
}
