import { signal } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import type { Formatted } from '../../system/info/registry.js';
import { markupOf, withoutFormatting } from '../skin/formatting.js';
import type { Live } from '../skin/node.js';
import { Control } from './control.js';
import { autoWidth } from './label.js';
import { TextPart, type TextState } from './parts/text.js';
import { KEEP, TexturePart, type Aspect } from './parts/texture.js';

const LABEL_GAP = 24;

export class Button extends Control {
  /** Window code's value at the right, such as a setting's. */
  readonly ownLabel2 = signal<Live<string | Formatted> | undefined>(undefined);
  protected readonly text = new TextPart(this.node);
  private readonly text2 = new TextPart(this.node, 'right');
  private readonly skinLabel2 = this.node.child('label2')?.formatted();
  private readonly textures = this.texturePair('texturefocus', 'texturenofocus');

  get label2(): string {
    const own = this.ownLabel2.value;
    return own ? markupOf(own()) : (this.skinLabel2?.() ?? '');
  }

  override get description(): string {
    return this.label2 === ''
      ? super.description
      : `${super.description} (${withoutFormatting(this.label2)})`;
  }

  protected override get takesFocus(): boolean {
    return true;
  }

  protected get textState(): TextState {
    return !this.enabled ? 'disabled' : this.hasFocus ? 'focused' : 'normal';
  }

  protected get background(): TexturePart | undefined {
    return this.textures();
  }

  /** Room at the right that the labels leave free. */
  protected get reserved(): number {
    return 0;
  }

  override width(canvas: Canvas): number {
    return autoWidth(this.node, this.rect.width, () => {
      const labels = this.text.widthOf(canvas, this.label) + this.text2.widthOf(canvas, this.label2);
      return labels + 2 * this.text.offsetX + this.reserved;
    });
  }

  override handle({ name }: Action): boolean {
    if (name === 'select') this.click();
    return name === 'select';
  }

  protected paint(canvas: Canvas): void {
    const rect = { ...this.rect, width: this.width(canvas) };
    this.background?.draw(canvas, rect);
    this.paintLabels(canvas, { ...rect, width: rect.width - this.reserved });
  }

  protected paintLabels(canvas: Canvas, area: Rect): void {
    const { label, label2, textState: state } = this;
    // The value may have whatever the label leaves, and at least half.
    const room = area.width - 2 * this.text.offsetX;
    const valueRoom = Math.max(room / 2, room - this.text.widthOf(canvas, label) - LABEL_GAP);
    const valueWidth = Math.min(valueRoom, Math.ceil(this.text2.widthOf(canvas, label2)));
    const labelArea = { ...area, width: area.width - (valueWidth && valueWidth + LABEL_GAP - 1) };
    this.text.draw(canvas, label, labelArea, {
      state,
      scroll: this.hasFocus,
      wrap: this.node.flag('wrapmultiline'),
    });
    const valueArea = { ...area, x: area.x + room - valueWidth, width: valueWidth + 2 * this.text.offsetX };
    this.text2.draw(canvas, label2, valueArea, { state });
  }

  /** Gives the one of two textures that suits the focus. */
  protected texturePair(focused: string, unfocused: string, aspect?: Aspect): () => TexturePart | undefined {
    const [first, second] = [focused, unfocused].map((tag) => TexturePart.of(this.node, tag, aspect));
    return () => (this.hasFocus ? first : second);
  }
}

/** A button that is on or off: by window code's state, by a condition, or else by its own clicks. */
export abstract class Switch extends Button {
  readonly selectedWhen = signal<Live<boolean> | undefined>(undefined);
  protected abstract readonly skinSelects: Live<boolean> | undefined;
  private readonly clicked = signal(false);

  get selected(): boolean {
    return (this.selectedWhen.value ?? this.skinSelects)?.() ?? this.clicked.value;
  }

  setSelected(selected: boolean): void {
    this.clicked.value = selected;
  }

  override click(): void {
    super.click();
    this.setSelected(!this.clicked.value);
  }
}

export class ToggleButton extends Switch {
  protected readonly skinSelects = this.node.child('usealttexture') && this.node.condition('usealttexture');
  private readonly altTextures = this.texturePair('alttexturefocus', 'alttexturenofocus');
  private readonly altLabel = this.node.child('altlabel')?.formatted();

  override get label(): string {
    return (this.selected && this.altLabel?.()) || super.label;
  }

  protected override get background(): TexturePart | undefined {
    return (this.selected ? this.altTextures() : undefined) ?? super.background;
  }

  override click(): void {
    if (this.selected && this.node.child('altclick')) this.site.host.run(this.node.commands('altclick')());
    else super.click();
  }
}

export class RadioButton extends Switch {
  protected readonly skinSelects = this.node.child('selected') && this.node.condition('selected');
  private readonly marks = {
    on: this.texturePair('textureradioonfocus', 'textureradioonnofocus', KEEP),
    off: this.texturePair('textureradioofffocus', 'textureradiooffnofocus', KEEP),
  };

  private readonly disabledMarks = {
    on: TexturePart.of(this.node, 'textureradioondisabled', KEEP),
    off: TexturePart.of(this.node, 'textureradiooffdisabled', KEEP),
  };

  override get description(): string {
    return `${super.description} (${this.selected ? '*' : ' '})`;
  }

  protected override get reserved(): number {
    return this.node.number('radioposx') !== undefined ? 0 : (this.node.number('radiowidth') ?? 0);
  }

  protected override paint(canvas: Canvas): void {
    super.paint(canvas);
    const { node, rect } = this;
    const [width, height] = [node.number('radiowidth') ?? 0, node.number('radioheight') ?? 0];
    const x = rect.x + (node.number('radioposx') ?? this.width(canvas) - width - this.text.offsetX);
    const y = rect.y + (node.number('radioposy') ?? (rect.height - height) / 2);
    const state = this.selected ? 'on' : 'off';
    const disabledMark = this.enabled ? undefined : this.disabledMarks[state];
    const mark = disabledMark ?? this.marks[state]();
    canvas.within({ alpha: this.enabled || disabledMark ? 1 : 0.4 }, () =>
      mark?.draw(canvas, { x, y, width, height }),
    );
  }
}

/** A button whose value Left and Right turn. */
export class Spinner extends Button {
  onStep?: (direction: 1 | -1) => unknown;
  private readonly arrows = [
    this.texturePair('texturedownfocus', 'texturedown'),
    this.texturePair('textureupfocus', 'textureup'),
  ];

  protected override get reserved(): number {
    return 2 * (this.node.number('spinwidth') ?? 0);
  }

  override handle(action: Action): boolean {
    if (action.name !== 'left' && action.name !== 'right') return super.handle(action);
    this.onStep?.(action.name === 'left' ? -1 : 1);
    return this.onStep !== undefined;
  }

  protected override paint(canvas: Canvas): void {
    super.paint(canvas);
    const [width, height] = [this.reserved / 2, this.node.number('spinheight') ?? 0];
    const left = this.rect.x + this.rect.width - this.reserved - this.text.offsetX / 2;
    const y = this.rect.y + (this.rect.height - height) / 2;
    for (const [index, arrow] of this.arrows.entries())
      arrow()?.draw(canvas, { x: left + index * width, y, width, height });
  }
}
