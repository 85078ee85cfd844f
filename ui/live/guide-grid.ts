import { computed } from '@preact/signals-core';
import { clockText } from '../../player/live/clock-text.js';
import { HOUR, type Channel } from '../../player/live/types.js';
import type { Action } from '../../system/commands/actions.js';
import type { Size } from '../../system/display/screen.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import { clamp, translation } from '../../system/graphics/geometry.js';
import { sizeOf } from '../controls/containers/item-views.js';
import { Control } from '../controls/control.js';
import type { ListItem } from '../controls/list-item.js';
import { Scroller } from '../controls/parts/scroller.js';
import type { Window } from '../windows/window.js';
import { IDS, type LiveContext, type LiveScreen } from './context.js';
import { GuideCursor, SPAN_MS, STEP_MS, type Cell } from './guide-cursor.js';
import { broadcastItem, describeChannel, following } from './items.js';
import { showBroadcastMenu, showDetails, shownGroup, toggleRecording, watch } from './menus.js';

/** One use of a layout. It is built again when what it is `about` is another, or its width is. */
interface Tile {
  layout: 'rulerlayout' | 'channellayout' | 'itemlayout' | 'focusedlayout' | 'nowlayout';
  about: unknown;
  item: () => ListItem;
  size: Size;
}

/** Channels down and time across, drawn with the layouts of the group that it takes the place of. */
class GuideGrid extends Control {
  private readonly scroller = new Scroller(this.node);
  private readonly header = sizeOf(this.node.child('channellayout'), this.rect);
  private readonly rulerHeight = sizeOf(this.node.child('rulerlayout'), this.rect).height;
  private readonly rows = Math.max(1, Math.floor((this.rect.height - this.rulerHeight) / this.header.height));
  private firstRow = 0;
  private drawn = new Map<string, { about: unknown; controls: Control[] }>();
  private drawnBefore = this.drawn;

  constructor(
    { node, site }: Control,
    private readonly context: LiveContext,
    private readonly cursor: GuideCursor,
  ) {
    super(node, site);
  }

  override get description(): string {
    return this.cursor.cell.value?.broadcast?.title ?? this.cursor.channel.value?.name ?? '';
  }

  protected override get takesFocus(): boolean {
    return this.cursor.channels().length > 0;
  }

  override handle({ name }: Action): boolean {
    const { cursor, context } = this;
    const [channel, row, broadcast] = [cursor.channel.value, cursor.row.value, cursor.cell.value?.broadcast];
    if (!channel || (name === 'up' && row === 0)) return false;
    if (name === 'left' || name === 'right') return cursor.step(name === 'left' ? -1 : 1);
    const menu = () => showBroadcastMenu(context, channel, broadcast);
    const handlers: Record<string, (() => unknown) | undefined> = {
      up: () => cursor.toRow(row - 1),
      down: () => cursor.toRow(row + 1),
      pageup: () => cursor.toRow(row - this.rows),
      pagedown: () => cursor.toRow(row + this.rows),
      firstpage: () => cursor.toTime(0),
      skipnext: () => cursor.toTime(cursor.from.value + 24 * HOUR),
      skipprevious: () => cursor.toTime(cursor.from.value - 24 * HOUR),
      select: () =>
        cursor.cell.value && cursor.cell.value.start <= Date.now() ? watch(context, channel) : menu(),
      contextmenu: menu,
      record: () => toggleRecording(context, channel, broadcast),
      info: () => showDetails(context, broadcast ?? { title: channel.name }),
    };
    return Boolean(handlers[name]?.() ?? handlers[name]);
  }

  protected paint(canvas: Canvas): void {
    const { cursor, rows, header, rulerHeight, rect } = this;
    this.drawnBefore = this.drawn;
    this.drawn = new Map();
    const channels = cursor.channels();
    if (channels.length === 0) return;
    const row = cursor.row.value;
    this.firstRow = clamp(clamp(this.firstRow, row - rows + 1, row), 0, Math.max(0, channels.length - rows));
    const scrolled = this.scroller.position(canvas, this.firstRow, rows);
    const top = rect.y + rulerHeight;
    canvas.within({ clip: { ...rect, y: top, height: rows * header.height } }, () => {
      for (let index = Math.floor(scrolled); index < scrolled + rows; index++) {
        const channel = channels[index];
        if (channel) this.paintRow(canvas, channel, top + (index - scrolled) * header.height);
      }
    });
    this.paintRuler(canvas, Math.min(rows, channels.length) * header.height);
  }

  private xOf(time: number): number {
    const { rect, header, cursor } = this;
    return Math.round(
      rect.x + header.width + (rect.width - header.width) * clamp((time - cursor.from.value) / SPAN_MS, 0, 1),
    );
  }

  private paintRuler(canvas: Canvas, rowsHeight: number): void {
    const { cursor, context, rect, rulerHeight } = this;
    const from = cursor.from.value;
    for (let time = from; time < from + SPAN_MS; time += STEP_MS) {
      const label = clockText(context.core.locale, time);
      const size = { width: this.xOf(from + STEP_MS) - this.xOf(from), height: rulerHeight };
      this.place(canvas, String(time), this.xOf(time), rect.y, {
        layout: 'rulerlayout',
        about: label,
        item: () => ({ label }),
        size,
      });
    }
    const now = context.live.guide.clock().getTime();
    if (now < from || now >= from + SPAN_MS) return;
    const size = { width: 1, height: rowsHeight };
    this.place(canvas, 'now', this.xOf(now), rect.y + rulerHeight, {
      layout: 'nowlayout',
      about: rowsHeight,
      item: () => ({ label: '' }),
      size,
    });
  }

  private paintRow(canvas: Canvas, channel: Channel, y: number): void {
    const { cursor, context, header } = this;
    const item = () => following(channel.name, describeChannel(context, channel));
    this.place(canvas, String(channel.id), this.rect.x, y, {
      layout: 'channellayout',
      about: channel,
      item,
      size: header,
    });
    const isFocused = ({ start }: Cell) =>
      this.hasFocus && channel === cursor.channel.value && start === cursor.cell.value?.start;
    for (const cell of cursor.cellsOf(channel)) {
      this.place(canvas, `${channel.id} ${cell.start}`, this.xOf(cell.start), y, {
        layout: isFocused(cell) ? 'focusedlayout' : 'itemlayout',
        about: cell.broadcast,
        item: () => broadcastItem(context, channel, cell.broadcast),
        size: { width: this.xOf(cell.end) - this.xOf(cell.start), height: header.height },
      });
    }
  }

  private place(canvas: Canvas, name: string, x: number, y: number, tile: Tile): void {
    const key = `${tile.layout} ${name} ${tile.size.width}`;
    const kept = this.drawnBefore.get(key);
    const controls = kept && kept.about === tile.about ? kept.controls : this.build(tile);
    this.drawn.set(key, { about: tile.about, controls });
    canvas.within({ matrix: translation(x, y) }, () => {
      for (const control of controls) control.draw(canvas);
    });
  }

  private build({ layout: name, item, size }: Tile): Control[] {
    const layout = this.node.child(name);
    const site = {
      ...this.site,
      parent: this,
      size,
      item: { focused: () => name === 'focusedlayout', selected: () => false },
    };
    const nodes = layout?.at(layout.element, { ...layout.scope, item: item() }).children('control') ?? [];
    return nodes.flatMap((node) => site.build(node, site) ?? []);
  }
}

export function guideScreen(context: LiveContext, window: Window): LiveScreen {
  const { live, radio } = context;
  const group = computed(() => shownGroup(context));
  const cursor = new GuideCursor(live.guide, () => group.value?.channels ?? []);
  const indexOf = (id: number | undefined) => cursor.channels().findIndex((channel) => channel.id === id);
  const placeholder = window.find(IDS.grid);
  const grid = placeholder && new GuideGrid(placeholder, context, cursor);
  if (placeholder) window.replace(placeholder, grid);
  let shown: readonly Channel[] = [];
  const unwatch = group.subscribe((current) => {
    const wanted = shown[cursor.row.value] ?? live.tuner.playing.value ?? live.usualChannel(radio);
    shown = current?.channels ?? [];
    cursor.toRow(indexOf(wanted?.id));
  });
  const item = computed(() =>
    cursor.channel.value
      ? broadcastItem(context, cursor.channel.value, cursor.cell.value?.broadcast)
      : { label: '' },
  );
  return {
    item: () => item.value,
    jumpTo({ id }) {
      if (indexOf(id) < 0) context.groupId.value = undefined;
      cursor.toRow(indexOf(id));
    },
    close: unwatch,
  };
}
