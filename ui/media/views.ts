import { Container } from '../controls/containers/container.js';
import type { ItemList } from '../controls/list-item.js';
import { withoutFormatting } from '../skin/formatting.js';
import type { Live } from '../skin/node.js';
import type { SkinSettings } from '../skin/skin-settings.js';
import type { Window } from '../windows/window.js';

const DEFAULT_VIEW = '50';

/**
 * The lists that a window's `<views>` tag names. Of those whose own `<visible>` suits the content, the one that
 * was last chosen for it shows the items, or else the first.
 */
export class Views {
  private readonly lists: Container[];

  constructor(
    private readonly window: Window,
    private readonly skinSettings: SkinSettings,
    private readonly content: Live<string>,
  ) {
    this.lists = (window.node.text('views') ?? DEFAULT_VIEW)
      .split(',')
      .flatMap((id) => window.find(Number(id), Container) ?? []);
    for (const list of this.lists) list.shownWhen.value = () => this.current === list;
  }

  get current(): Container | undefined {
    const chosen = Number(this.skinSettings.get(this.setting));
    return this.suitable.find(({ id }) => id === chosen) ?? this.suitable[0];
  }

  get next(): Container | undefined {
    const { suitable, current } = this;
    return suitable[(suitable.findIndex((list) => list === current) + 1) % suitable.length];
  }

  get updating(): boolean {
    return this.lists.some(({ updating }) => updating.value);
  }

  set updating(updating: boolean) {
    for (const list of this.lists) list.updating.value = updating;
  }

  private get setting(): string {
    return `view.${this.window.spec.name}.${this.content()}`;
  }

  private get suitable(): Container[] {
    return this.lists.filter((list) => list.skinShows());
  }

  nameOf(list: Container | undefined): string {
    const label = list?.node.expand(list.node.child('viewtype')?.element.attributes.label ?? '')();
    return withoutFormatting(label ?? '') || String(list?.id);
  }

  /** With an index the focus goes there. Without one it stays where it is. */
  fill(items: ItemList, index?: number): void {
    const { current, window } = this;
    const wasEmpty = !current?.current;
    for (const list of this.lists) list.setItems(list === current ? items : [], list === current ? index : 0);
    window.container.value = current;
    if (index !== undefined || wasEmpty) window.focus(current);
  }

  /** Plug-ins name the views of other skins, which must not undo the viewer's choice. */
  async chooseIfThere(id: number): Promise<void> {
    if (this.suitable.some((list) => list.id === id)) await this.choose(id);
  }

  async choose(id: number | undefined): Promise<void> {
    const { current: before, window } = this;
    const focused = window.focused.value;
    const saving = this.skinSettings.set(this.setting, String(id));
    if (before && before !== this.current) this.fill(before.items.value, before.index);
    // The button that changed the view keeps the focus, for another press.
    window.focus(focused);
    await saving;
  }
}
