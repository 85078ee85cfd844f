import { CONTEXT_POINT, contextEntriesOf, type ContextEntry } from '../../addons/items/context-menus.js';
import { toItemData } from '../../addons/items/to-media-item.js';
import type { Addon } from '../../addons/store/store.js';
import { plainText } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { compileCondition } from '../../system/info/condition.js';
import type { ListItem } from '../controls/list-item.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { MediaContext } from './context.js';

const STRING = /\$LOCALIZE\[(\d+)]|\$ADDON\[\S+ (\d+)]|^(\d+)$/g;
const LONGEST_LABEL = 200;

/** What add-ons add to an item's context menu. */
export class AddonMenus {
  constructor(private readonly context: MediaContext) {}

  /** Those that the plug-in gave the item. Their commands run with its permissions. */
  own({ offer }: MediaItem): MenuEntry[] {
    const { store, guard } = this.context.addons;
    const addon = offer && store.find(offer.addon);
    if (!addon?.enabled) return [];
    return (offer?.contextMenu ?? []).map(({ label, command }) => ({
      label: this.labelOf(addon, label),
      run: () => guard.builtin(store.usable(addon.id), command),
    }));
  }

  /** Those of the context item add-ons whose conditions hold for it. */
  extended(item: ListItem): MenuEntry[] {
    return this.context.addons.store
      .extending(CONTEXT_POINT)
      .flatMap((addon) => this.entries(addon, contextEntriesOf(addon), item));
  }

  private entries(addon: Addon, declared: ContextEntry[], item: ListItem): MenuEntry[] {
    const { core, dialogs, addons } = this.context;
    const report = (problem: string) => core.log.debug(`${addon.id}: ${problem}`);
    return declared.flatMap((one): MenuEntry[] => {
      const label = this.labelOf(addon, one.label);
      if ('children' in one) {
        const children = this.entries(addon, one.children, item);
        return children.length > 0 ? [{ label, run: () => dialogs.showMenu(children) }] : [];
      }
      const { media } = item;
      if (!media || !compileCondition(core.info, one.visible, report)({ item })) return [];
      const request = { kind: 'context' as const, entry: one.entry, argv: [addon.id, ...one.args] };
      const run = () =>
        addons.workers.start(addons.store.usable(addon.id), {
          ...request,
          extra: { listItem: toItemData(media) },
        });
      return [{ label, run }];
    });
  }

  private labelOf(addon: Addon, label: string): string {
    const { core, addons } = this.context;
    const translated = label
      .slice(0, LONGEST_LABEL)
      .replace(STRING, (whole, ...numbers: (string | undefined)[]) => {
        const id = Number(numbers[0] ?? numbers[1] ?? numbers[2]);
        return addons.settings.string(addon, id) || core.strings.byId(id) || whole;
      });
    return plainText(translated);
  }
}
