import { batch, signal, untracked } from '@preact/signals-core';
import type { Action } from '../../../system/commands/actions.js';
import type { Canvas } from '../../../system/graphics/canvas.js';
import { clamp, translation } from '../../../system/graphics/geometry.js';
import { textOf } from '../../../system/info/registry.js';
import { live } from '../../skin/node.js';
import { Control } from '../control.js';
import { identityOf, type ItemList, type ListItem } from '../list-item.js';
import type { Paged } from '../paged.js';
import { Scroller } from '../parts/scroller.js';
import { followContent } from './content.js';
import { ItemViews, sizeOf, type Layouts } from './item-views.js';

/** Holds for a layout of no size too. */
const MOST_IN_VIEW = 400;

/** Never negative, and 0 in an empty list. */
export const modulo = (value: number, count: number): number => ((value % count) + count) % count || 0;

/**
 * A `list`, `fixedlist`, `wraplist` or `panel`. A row is what scrolls: one item, or a panel's line of them.
 * Its cost is that of the rows in view, however many items it has.
 */
export class Container extends Control implements Paged {
  readonly items = signal<ItemList>([]);
  readonly updating = signal(false);
  private readonly kind = this.node.element.attributes.type?.toLowerCase();
  private readonly horizontal = this.node.word('orientation') === 'horizontal';
  /** In a wraplist it runs on past either end, so that scrolling never has to jump back. */
  private readonly cursor = signal(0);
  private readonly firstRow = signal(0);
  private readonly scroller = new Scroller(this.node);
  private readonly layouts = this.readLayouts();
  private readonly metrics = live(() => this.measure());
  private readonly views = new ItemViews(
    { ...this.site, parent: this, size: this.rect },
    (item) => this.hasFocus && item === this.current,
  );
  private unfollow?: () => void;

  get index(): number {
    return modulo(this.cursor.value, this.items.value.length);
  }

  get current(): ListItem | undefined {
    return this.itemAt(this.index);
  }

  /** The current item's place on the page. */
  get position(): number {
    return this.cursor.value - this.firstRow.value * this.metrics().columns;
  }

  get paging(): Paged['paging'] {
    const { columns, rows } = this.metrics();
    return { offset: this.firstRow.value, page: rows, total: Math.ceil(this.items.value.length / columns) };
  }

  override get description(): string {
    const label = textOf(this.current?.label ?? '');
    return this.current?.media?.kind === 'folder' ? `[${label}]` : label;
  }

  protected override get takesFocus(): boolean {
    return this.items.value.length > 0;
  }

  /** With an index the list shows it at once. Without one, the focus stays on the same item if it can. */
  setItems(items: ItemList, index?: number): void {
    untracked(() => {
      const before = index === undefined ? identityOf(this.current) : '';
      const isSame = (item: ListItem | undefined) => identityOf(item) === before;
      const moved = before && !isSame(items.at(this.index)) ? items.findIndex(isSame) : -1;
      const wanted = index ?? (moved >= 0 ? moved : this.index);
      if (index !== undefined) this.scroller.jump();
      batch(() => {
        this.items.value = items;
        if (index !== undefined)
          this.firstRow.value = Math.floor(index / this.metrics().columns - (this.metrics().rows - 1) / 2);
        this.select(wanted);
      });
    });
  }

  itemAt(index: number): ListItem | undefined {
    return index < 0 ? undefined : this.items.value.at(index);
  }

  select(index: number): void {
    this.moveTo(clamp(index, 0, Math.max(0, this.items.value.length - 1)));
  }

  turnPage(direction: 1 | -1): void {
    const { columns, rows } = this.metrics();
    this.firstRow.value += direction * rows;
    this.select(this.index + direction * rows * columns);
  }

  override handle({ name, repeated = false }: Action): boolean {
    const [along, across] = [
      ['up', 'down'],
      ['left', 'right'],
    ].map((names) => names.indexOf(name) * 2 - 1);
    const [rowStep = -3, columnStep = -3] = this.horizontal ? [across, along] : [along, across];
    if (rowStep >= -1)
      return this.stepRow(rowStep, !repeated && Number(this.node.text(`on${name}`) ?? this.id) === this.id);
    if (columnStep >= -1) return this.stepColumn(columnStep);
    const { current } = this;
    const handler = {
      ...current?.actions,
      select: () => this.click(),
      contextmenu: current?.contextMenu,
      pageup: () => this.turnPage(-1),
      pagedown: () => this.turnPage(1),
      scrollup: () => this.stepRow(-1, false),
      scrolldown: () => this.stepRow(1, false),
      firstpage: () => this.select(0),
      lastpage: () => this.select(Infinity),
    }[name];
    handler?.();
    return handler !== undefined;
  }

  override click(): void {
    const itemDecides = !this.onClick && !this.node.child('onclick');
    super.click();
    if (itemDecides) this.current?.activate?.();
  }

  override open(): void {
    super.open();
    this.scroller.jump();
    const content = this.node.child('content');
    this.unfollow?.();
    if (!content) return;
    // Later loads replace the items quietly.
    if (!this.unfollow) this.updating.value = true;
    this.unfollow = followContent(content, this.site.host, (items) =>
      batch(() => {
        // A row that rests at its start stays there when newer items come in.
        this.setItems(items, untracked(() => this.index) === 0 ? 0 : undefined);
        this.updating.value = false;
      }),
    );
  }

  override close(): void {
    super.close();
    this.unfollow?.();
  }

  /** Window code fills it from now on, whatever its `<content>` says. */
  dropContent(): void {
    const { element } = this.node;
    if (!this.node.child('content')) return;
    element.children = element.children.filter(({ name }) => name !== 'content');
    this.unfollow?.();
    this.updating.value = false;
  }

  protected paint(canvas: Canvas): void {
    this.views.beginFrame();
    if (this.items.value.length === 0 || !canvas.shows(this.rect)) return;
    const { columns, rows, pitch } = this.metrics();
    const scrolled = this.scroller.position(canvas, this.firstRow.value, rows);
    const first = Math.floor(scrolled) * columns;
    const end =
      Math.ceil(scrolled + (this.horizontal ? this.rect.width : this.rect.height) / pitch) * columns;
    const cursor = this.cursor.value;
    canvas.within({ clip: this.rect }, () => {
      for (let place = first; place < Math.min(end, first + MOST_IN_VIEW); place++)
        if (place !== cursor) this.paintItem(canvas, place, scrolled);
      // Last, because it may be zoomed over its neighbours.
      this.paintItem(canvas, cursor, scrolled);
    });
  }

  private paintItem(canvas: Canvas, place: number, scrolled: number): void {
    const item = this.itemAt(this.kind === 'wraplist' ? modulo(place, this.items.value.length) : place);
    if (!item || this.site.host.overdue) return;
    const { columns, pitch, columnPitch, focusedExtra } = this.metrics();
    const along =
      (Math.floor(place / columns) - scrolled) * pitch + (place > this.cursor.value ? focusedExtra : 0);
    const across = modulo(place, columns) * columnPitch;
    const [x, y] = this.horizontal ? [along, across] : [across, along];
    canvas.within({ matrix: translation(this.rect.x + x, this.rect.y + y) }, () =>
      this.views.draw(canvas, item, this.layouts(), place === this.cursor.value),
    );
  }

  private stepRow(step: number, mayWrap: boolean): boolean {
    const { columns } = this.metrics();
    const { total } = this.paging;
    const row = Math.floor(this.index / columns) + step;
    if (this.kind === 'wraplist') this.moveTo(this.cursor.value + step);
    else if (mayWrap || (row >= 0 && row < total))
      this.select(modulo(row, total) * columns + (this.index % columns));
    else return false;
    return true;
  }

  private stepColumn(step: number): boolean {
    const { columns } = this.metrics();
    const column = (this.index % columns) + step;
    const possible = column >= 0 && column < columns && this.index + step < this.items.value.length;
    if (possible) this.select(this.index + step);
    return possible;
  }

  private moveTo(cursor: number): void {
    const { columns, rows } = this.metrics();
    const { total } = this.paging;
    const row = Math.floor(cursor / columns);
    const fixed = this.node.number('focusposition') ?? 0;
    const movement = this.node.number('movement') ?? 0;
    let first = clamp(clamp(this.firstRow.value, row - rows + 1, row), 0, Math.max(0, total - rows));
    if (this.kind === 'wraplist') first = row - fixed;
    // A fixed list's focus leaves its place only near the ends, and by no more than `movement` rows.
    if (this.kind === 'fixedlist')
      first = clamp(
        row - fixed,
        -Math.max(0, fixed - movement),
        total - 1 - Math.min(rows - 1, fixed + movement),
      );
    batch(() => {
      this.cursor.value = cursor;
      this.firstRow.value = first;
    });
  }

  private readLayouts(): () => Layouts {
    const [plain, focused] = ['itemlayout', 'focusedlayout'].map((tag) => {
      const candidates = this.node
        .children(tag)
        .map((node) => ({ node, holds: node.holds(node.element.attributes.condition) }));
      return () => (candidates.find(({ holds }) => holds()) ?? candidates[0])?.node;
    });
    return live(() => ({ plain: plain?.(), focused: focused?.() ?? plain?.() }));
  }

  private measure() {
    const [along, across] = this.horizontal ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const plain = sizeOf(this.layouts().plain, this.rect);
    const [pitch, columnPitch] = [Math.max(1, plain[along]), Math.max(1, plain[across])];
    const panel = this.kind === 'panel';
    const focusedExtra = panel ? 0 : sizeOf(this.layouts().focused, this.rect)[along] - pitch;
    return {
      pitch,
      columnPitch,
      focusedExtra,
      rows: Math.max(1, Math.floor((this.rect[along] - focusedExtra) / pitch)),
      columns: panel ? Math.max(1, Math.floor(this.rect[across] / columnPitch)) : 1,
    };
  }
}
