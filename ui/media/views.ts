import { msg } from '../../system/locale/message.js';
import { Container } from '../controls/containers/container.js';
import type { ListItem } from '../controls/list-item.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import { withoutFormatting } from '../skin/formatting.js';
import type { SkinSettings } from '../skin/skin-settings.js';
import type { Window } from '../windows/window.js';

const DEFAULT_VIEW = '50';

/** The lists that a window's `<views>` tag names. They hold the same items, and the chosen one is visible. */
export class Views {
  private readonly lists: Container[];
  private readonly setting: string;

  constructor(
    private readonly window: Window,
    private readonly skinSettings: SkinSettings,
  ) {
    this.setting = `view.${window.spec.name}`;
    this.lists = (window.node.text('views') ?? DEFAULT_VIEW)
      .split(',')
      .flatMap((id) => window.find(Number(id), Container) ?? []);
    for (const list of this.lists) list.shownWhen.value = () => this.current === list;
    window.container.value = this.current;
  }

  get current(): Container | undefined {
    const chosen = Number(this.skinSettings.get(this.setting));
    return this.lists.find(({ id }) => id === chosen) ?? this.lists[0];
  }

  setUpdating(updating: boolean): void {
    for (const list of this.lists) list.updating.value = updating;
  }

  /** With an index the focus goes there. Without one it stays where it is. */
  fill(items: ListItem[], index?: number): void {
    this.current?.setItems(items, index);
    if (index !== undefined) this.window.focus(this.current);
  }

  menuEntries(): MenuEntry[] {
    return this.lists
      .filter((list) => list !== this.current)
      .map((list) => {
        const name = withoutFormatting(
          list.node.expand(list.node.child('viewtype')?.element.attributes.label ?? '')(),
        );
        return { label: msg('View: {0}', name || list.id), run: () => this.choose(list.id) };
      });
  }

  async choose(id: number): Promise<void> {
    const before = this.current;
    const saving = this.skinSettings.set(this.setting, String(id));
    if (before && before !== this.current) this.fill([...before.items.value], before.index);
    await saving;
  }
}
