import type { ItemData } from '../../../addons/items/item-data.js';
import type { Addon } from '../../../addons/store/store.js';
import { quote } from '../../../system/info/call-syntax.js';
import { msg } from '../../../system/locale/message.js';
import { Container } from '../../controls/containers/container.js';
import { ask, type Prepare } from '../../dialogs/ask.js';
import type { AddonContext } from '../context.js';
import { itemOf } from './items.js';

const IDS = { play: 8, cast: 50, forTheLibrary: [9, 14, 16] };

/** Shows the page of details for an add-on's item. Resolves to false when the item has no details. */
export async function showInfo(
  context: AddonContext,
  addon: Addon,
  data: ItemData,
  signal: AbortSignal,
): Promise<boolean> {
  const { windows, core, addons } = context;
  const spec = windows.catalogue.find(data.video ? 'movieinformation' : 'musicinformation');
  if (!spec || !(data.video ?? data.music)) return false;
  const item = itemOf(context, addon, data);
  const cast = (item.media?.details?.cast ?? []).map(({ name, role, thumbnail = '' }) => ({
    label: name,
    label2: role,
    icon: 'DefaultActor.png',
    art: { thumb: thumbnail },
  }));
  const prepare: Prepare<boolean> = (window, answer) => {
    window.behaviour = { item: () => item };
    window.bind(IDS.play, {
      label: core.strings.say(msg('Play')),
      shown: () => data.path !== '' && !data.isFolder,
      click: () => answer(true),
    });
    for (const id of IDS.forTheLibrary) window.bind(id, { shown: () => false });
    window.find(IDS.cast, Container)?.setItems(cast, 0);
  };
  if (await ask(windows, spec, prepare, { owner: addon.id, signal }))
    void addons.guard.builtin(addon, `PlayMedia(${quote(data.path)})`);
  return true;
}
