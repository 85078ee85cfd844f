import { signal } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Live } from '../skin/node.js';
import { Control } from './control.js';
import { isPaged, type Paged } from './paged.js';
import { KEEP, TexturePart } from './parts/texture.js';

/** A control that shows a percentage: window code's, or that of its `<info>`. */
abstract class Gauge extends Control {
  readonly ownPercent = signal<Live<number> | undefined>(undefined);
  private readonly info = this.node.numericInfo('info');

  override get description(): string {
    return String(Math.round(this.share * 100));
  }

  protected get share(): number {
    return clamp((this.ownPercent.value ?? this.info)?.() ?? 0, 0, 100) / 100;
  }
}

export class Progress extends Gauge {
  private readonly track = TexturePart.of(this.node, 'texturebg');
  private readonly bar = TexturePart.of(this.node, 'midtexture');
  private readonly overlay = TexturePart.of(this.node, 'overlaytexture');
  private readonly caps = ['lefttexture', 'righttexture'].map((tag) => TexturePart.of(this.node, tag));

  protected paint(canvas: Canvas): void {
    const { rect } = this;
    this.track?.draw(canvas, rect);
    const [left = 0, right = 0] = this.caps.map((cap) => cap?.widthAt(canvas, rect) ?? 0);
    const done = { ...rect, x: rect.x + left, width: Math.round((rect.width - left - right) * this.share) };
    this.caps[0]?.draw(canvas, { ...rect, width: left }, rect);
    this.caps[1]?.draw(canvas, { ...rect, x: done.x + done.width, width: right }, rect);
    if (this.node.flag('reveal')) canvas.within({ clip: done }, () => this.bar?.draw(canvas, rect));
    else this.bar?.draw(canvas, done, rect);
    this.overlay?.draw(canvas, rect);
  }
}

/** What Left and Right do on a slider, by its `<action>`. */
const SLIDER_ACTIONS: Record<string, Record<string, string> | undefined> = {
  seek: { left: 'stepback', right: 'stepforward', select: 'playpause' },
  volume: { left: 'volumedown', right: 'volumeup', select: 'mute' },
};

export class Slider extends Gauge {
  /** Set by window code, whose value the arrow keys then turn. */
  onStep?: (direction: 1 | -1) => unknown;
  private readonly vertical = this.node.word('orientation') === 'vertical';
  private readonly track = TexturePart.of(this.node, 'texturesliderbar');
  private readonly disabledLook = [
    TexturePart.of(this.node, 'texturesliderbardisabled'),
    TexturePart.of(this.node, 'textureslidernibdisabled', KEEP),
  ];
  private readonly nibs = ['textureslidernib', 'textureslidernibfocus'].map((tag) =>
    TexturePart.of(this.node, tag, KEEP),
  );

  protected override get takesFocus(): boolean {
    return this.onStep !== undefined || this.node.child('action') !== undefined;
  }

  override handle({ name }: Action): boolean {
    const turn = (this.vertical ? ['down', 'up'] : ['left', 'right']).indexOf(name);
    if (this.onStep && (turn >= 0 || name === 'select')) {
      if (turn >= 0) this.onStep(turn === 0 ? -1 : 1);
      else this.click();
      return true;
    }
    const action = SLIDER_ACTIONS[this.node.word('action') ?? '']?.[name];
    if (action) this.site.host.run([{ name: 'action', args: [action] }]);
    return action !== undefined;
  }

  protected paint(canvas: Canvas): void {
    const { rect } = this;
    const [disabledTrack, disabledNib] = this.enabled ? [] : this.disabledLook;
    (disabledTrack ?? this.track)?.draw(canvas, rect);
    const spare = Math.abs(rect.width - rect.height);
    const nib = this.vertical
      ? { ...rect, y: rect.y + Math.round(spare * (1 - this.share)), height: rect.width }
      : { ...rect, x: rect.x + Math.round(spare * this.share), width: rect.height };
    (disabledNib ?? this.nibs[Number(this.hasFocus)])?.draw(canvas, nib);
  }
}

const SHORTEST_THUMB = 48;

/** Belongs to the control that names it as its `<pagecontrol>`. */
export class Scrollbar extends Control {
  private readonly horizontal = this.node.word('orientation') === 'horizontal';
  private readonly track = TexturePart.of(this.node, 'texturesliderbackground');
  private readonly thumbs = ['texturesliderbar', 'texturesliderbarfocus'].map((tag) =>
    TexturePart.of(this.node, tag),
  );
  private owners?: (Control & Paged)[];

  override get visible(): boolean {
    const { page = 0, total = 0 } = this.owner?.paging ?? {};
    return super.visible && (total > page || this.node.flag('showonepage') !== false);
  }

  protected override get takesFocus(): boolean {
    return true;
  }

  private get owner(): Paged | undefined {
    this.owners ??= this.site.host.controls
      .filter(isPaged)
      .filter(({ node }) => node.number('pagecontrol') === this.id);
    return this.owners.find((control) => control.onScreen);
  }

  override handle({ name }: Action): boolean {
    const turn = (this.horizontal ? ['left', 'right'] : ['up', 'down']).indexOf(name);
    if (turn >= 0) this.owner?.turnPage(turn === 0 ? -1 : 1);
    return turn >= 0;
  }

  protected paint(canvas: Canvas): void {
    const { rect, horizontal } = this;
    const { offset = 0, page = 1, total = 1 } = this.owner?.paging ?? {};
    const room = horizontal ? rect.width : rect.height;
    const length = clamp((room * page) / total, SHORTEST_THUMB, room);
    const start = (room - length) * clamp(offset / Math.max(1, total - page), 0, 1);
    const thumb: Rect = horizontal
      ? { ...rect, x: rect.x + start, width: length }
      : { ...rect, y: rect.y + start, height: length };
    this.track?.draw(canvas, rect);
    this.thumbs[Number(this.hasFocus)]?.draw(canvas, thumb, rect);
  }
}
