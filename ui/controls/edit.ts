import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import { clamp } from '../../system/graphics/geometry.js';
import { protectFromFormatting, withoutFormatting } from '../skin/formatting.js';
import { Button } from './button.js';
import type { Typing } from './control.js';
import { TextPart } from './parts/text.js';

const CARET_WIDTH = 3;
const BULLET = '•';
const segmenter = new Intl.Segmenter();

const charactersOf = (text: string): string[] => [...segmenter.segment(text)].map(({ segment }) => segment);

/** A line of text. Select opens the keyboard dialog, whose own line is one of these with a caret. */
export class Edit extends Button {
  readonly value = signal('');
  readonly hidden = signal(false);
  /** It holds a password, also while the viewer has that shown. */
  secret = false;
  /** In characters from the start. Set only in the keyboard dialog. */
  readonly caret = signal<number | undefined>(undefined);
  /** What window code adds to the question that Select asks. */
  typing: Partial<Typing> = {};
  private readonly beforeCaret = new TextPart(this.node);
  private readonly hint = this.node.child('hinttext')?.formatted();

  override get label2(): string {
    return protectFromFormatting(this.shown.join('')) || (this.hint?.() ?? '');
  }

  protected override get takesFocus(): boolean {
    return this.caret.value === undefined;
  }

  private get shown(): string[] {
    return charactersOf(this.value.value).map((character) => (this.hidden.value ? BULLET : character));
  }

  moveCaret(by: number): void {
    this.caret.value = clamp((this.caret.value ?? 0) + by, 0, this.shown.length);
  }

  /** Replaces the `erased` characters before the caret. */
  type(text: string, erased = 0): void {
    const characters = charactersOf(this.value.value);
    const caret = this.caret.value ?? characters.length;
    const start = characters.slice(0, Math.max(0, caret - erased)).join('') + text;
    this.value.value = start + characters.slice(caret).join('');
    this.caret.value = charactersOf(start).length;
  }

  override click(): void {
    const request = {
      heading: withoutFormatting(this.label),
      text: this.value.value,
      hidden: this.hidden.value,
      ...this.typing,
    };
    void this.site.host.askForText(request).then((text) => {
      if (text === undefined) return;
      this.value.value = text;
      super.click();
      this.site.host.run(this.node.commands('ontextchange')());
    });
  }

  protected override paintLabels(canvas: Canvas, area: Rect): void {
    const caret = this.caret.value;
    if (caret === undefined) {
      if (this.label === '') this.text.draw(canvas, this.label2, area, { state: this.textState });
      else super.paintLabels(canvas, area);
      return;
    }
    const { offsetX, font } = this.text;
    const line = protectFromFormatting(this.shown.join(''));
    const caretX = this.beforeCaret.widthOf(
      canvas,
      protectFromFormatting(this.shown.slice(0, caret).join('')),
    );
    const x = area.x - Math.max(0, caretX + CARET_WIDTH + 2 * offsetX - area.width);
    canvas.within({ clip: { ...area, x: area.x + offsetX / 2, width: area.width - offsetX } }, () => {
      this.text.draw(canvas, line, { ...area, x, width: this.text.widthOf(canvas, line) + 2 * offsetX + 1 });
      const height = font.size * 1.2;
      const bar = {
        x: x + offsetX + caretX,
        y: area.y + (area.height - height) / 2,
        width: CARET_WIDTH,
        height,
      };
      canvas.fill(bar, this.text.colour('selected'));
    });
  }
}
