import { ItemDataSchema, type ItemData } from '../../../addons/items/item-data.js';
import { toItemData } from '../../../addons/items/to-media-item.js';
import { hostCall } from '../../../addons/workers/calls.js';
import type { Run } from '../../../addons/workers/workers.js';
import { textOf } from '../../../system/info/registry.js';
import { InputError } from '../../../system/logging/errors.js';
import { array, integer, object, optional } from '../../../system/rpc/schema.js';
import { Container } from '../../controls/containers/container.js';
import type { ListItem } from '../../controls/list-item.js';
import type { AddonContext } from '../context.js';
import type { OwnWindows } from './own-windows.js';

/** Of the box's own controls, an add-on gets only the lists of the media window that is on screen. */
export function boxList({ windows }: AddonContext, window: number, control: number): Container {
  const { active } = windows;
  const list =
    active?.spec.id === window && active.behaviour.folder ? active.find(control, Container) : undefined;
  if (!list) throw new InputError(`the window ${window} has no control ${control} that an add-on may use`);
  return list;
}

function dataOf({ media, label, label2 = '', icon, properties }: ListItem): ItemData {
  const data = media
    ? toItemData(media)
    : { path: '', isFolder: false, art: { icon: icon ?? '' }, properties: {} };
  return {
    ...data,
    label: textOf(label),
    label2: textOf(label2),
    properties: { ...data.properties, ...properties },
  };
}

/** The worker gives each ListItem a `key`, by which it later sends its changes. */
export function addListCalls(context: AddonContext, own: OwnWindows): void {
  const { calls, guard } = context.addons;
  const LIST = { window: integer(), control: integer() };
  const index = () => integer({ minimum: 0 });
  const KEYED = { key: integer(), item: ItemDataSchema };
  const listOf = (run: Run, { window, control }: { window: number; control: number }) => {
    const found = own.find(run, window)?.controls.get(control).control ?? boxList(context, window, control);
    if (!(found instanceof Container)) throw new InputError(`the control ${control} is no list`);
    return found;
  };

  calls.add({
    'list.add': hostCall(
      { ...LIST, items: array(object(KEYED)), position: optional(index()) },
      (asked, run) =>
        own.get(run, asked.window).controls.changeList(asked.control, (list) => {
          for (const [offset, { key, item }] of asked.items.entries())
            list.insert(key, item, (asked.position ?? Infinity) + offset);
        }),
    ),
    // Without a position, all of them.
    'list.remove': hostCall({ ...LIST, position: optional(index()) }, ({ window, control, position }, run) =>
      own.get(run, window).controls.changeList(control, (list) => list.remove(position)),
    ),
    'list.update': hostCall(KEYED, ({ key, item }, run) => {
      for (const list of own.madeBy(run).flatMap(({ controls }) => controls.lists)) list.update(key, item);
    }),
    'list.select': hostCall({ ...LIST, position: integer() }, (asked, run) => {
      const list = listOf(run, asked);
      if (asked.position >= 0 && asked.position < list.items.value.length) list.select(asked.position);
    }),
    'list.describe': hostCall(LIST, (asked, run) => {
      const { items, index } = listOf(run, asked);
      return { size: items.value.length, position: items.value.length > 0 ? index : -1 };
    }),
    'list.item': hostCall({ ...LIST, position: index() }, (asked, run) => {
      if (!own.find(run, asked.window)) guard.demand(run.addon, 'media', "read the box's lists");
      const item = listOf(run, asked).itemAt(asked.position);
      return item && dataOf(item);
    }),
  });
}
