import type { Size } from '../../../system/display/screen.js';
import type { Canvas } from '../../../system/graphics/canvas.js';
import type { SkinNode } from '../../skin/node.js';
import type { Control, Site } from '../control.js';
import { identityOf, type ListItem } from '../list-item.js';

interface View {
  layout: SkinNode;
  controls: Control[];
}

interface Views {
  plain?: View;
  focused?: View;
  /** Until when the focused view is still drawn after the selection has moved on. */
  leavesAt?: number;
}

export interface Layouts {
  plain: SkinNode | undefined;
  focused: SkinNode | undefined;
}

export function sizeOf(layout: SkinNode | undefined, container: Size): Size {
  const { width, height } = layout?.element.attributes ?? {};
  return { width: Number(width) || container.width, height: Number(height) || container.height };
}

/** The controls of the items in view. They are built as an item scrolls in and dropped as it leaves. */
export class ItemViews {
  private current = new Map<ListItem, Views>();
  private previous = new Map<ListItem, Views>();
  private lastCurrent?: string;

  constructor(
    private readonly site: Site,
    private readonly hasFocus: (item: ListItem) => boolean,
  ) {}

  beginFrame(): void {
    [this.previous, this.current] = [this.current, new Map<ListItem, Views>()];
  }

  draw(canvas: Canvas, item: ListItem, layouts: Layouts, isCurrent: boolean): void {
    const views = this.current.get(item) ?? this.previous.get(item) ?? {};
    this.current.set(item, views);
    if (isCurrent) views.leavesAt = undefined;
    else if (views.focused) views.leavesAt ??= canvas.now + this.unfocusTime(views.focused);
    if (views.leavesAt !== undefined && canvas.now >= views.leavesAt)
      views.focused = views.leavesAt = undefined;
    if (views.leavesAt !== undefined) canvas.wake(views.leavesAt);

    const kind = isCurrent || views.focused ? 'focused' : 'plain';
    const layout = layouts[kind];
    if (!layout) return;
    if (views[kind]?.layout !== layout) {
      views[kind] = this.build(layout, item);
      // When a list is loaded again, as during a scan, the focus has not moved and must not seem to.
      if (isCurrent && identityOf(item) === this.lastCurrent)
        for (const control of views[kind].controls.flatMap((root) => root.family())) control.settle();
    }
    if (isCurrent) this.lastCurrent = identityOf(item);
    for (const control of views[kind].controls) control.draw(canvas);
  }

  private build(layout: SkinNode, item: ListItem): View {
    const state = {
      focused: () => this.hasFocus(item),
      selected: () => item.selected === true || item.playing === true,
    };
    const site = { ...this.site, size: sizeOf(layout, this.site.size), item: state };
    const nodes = layout
      .at(layout.element, { ...layout.scope, list: this.site.parent, item })
      .children('control');
    return { layout, controls: nodes.flatMap((node) => site.build(node, site) ?? []) };
  }

  private unfocusTime({ controls }: View): number {
    return Math.max(
      0,
      ...controls.flatMap((control) => control.family()).map(({ animator }) => animator.lengthOf('unfocus')),
    );
  }
}
