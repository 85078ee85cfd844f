import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { TextBlock } from '../../system/graphics/text/text-block.js';
import { paragraphsOf } from '../skin/formatting.js';
import { live } from '../skin/node.js';
import { Control } from './control.js';
import type { Paged } from './paged.js';
import { Scroller } from './parts/scroller.js';
import { TextPart } from './parts/text.js';

/** A longer text is measured over several frames, so that keys are still answered. */
const MEASURING_MS = 8;
const ALWAYS_MEASURED = 50;
const MOST_PARAGRAPHS = 50_000;

/** Wrapped text that scrolls, by a scroll bar or by itself. Only the paragraphs in view are drawn. */
export class Textbox extends Control implements Paged {
  private readonly text = new TextPart(this.node);
  private readonly scroller = new Scroller(this.node);
  private readonly autoscroll = this.node.child('autoscroll');
  private readonly scrollsItself = this.autoscroll?.holds(this.autoscroll.element.text);
  private readonly offset = signal(0);
  private readonly total = signal(0);
  private readonly wantedLine = signal<number | undefined>(undefined);
  private readonly paragraphs = live((): TextBlock[] =>
    paragraphsOf(this.text.spans(this.label), MOST_PARAGRAPHS).map((spans) => ({
      spans,
      font: this.text.font,
      colour: this.text.colour(),
      align: this.text.align,
      maxWidth: this.rect.width,
      wrap: { maxHeight: Infinity },
    })),
  );
  private laid?: { blocks: TextBlock[]; scale: number; heights: number[]; since: number };

  get paging(): Paged['paging'] {
    return { offset: this.offset.value, page: this.rect.height, total: this.total.value };
  }

  turnPage(direction: 1 | -1): void {
    const step = this.rect.height - 2 * this.text.font.size;
    this.offset.value = clamp(
      this.offset.value + direction * step,
      0,
      Math.max(0, this.total.value - this.rect.height),
    );
  }

  scrollToLine(line: number): void {
    this.wantedLine.value = line;
  }

  protected paint(canvas: Canvas): void {
    const { blocks, heights, since } = this.lay(canvas);
    const spare = this.rect.height - this.total.value;
    const centring = spare > 0 && this.node.word('aligny') === 'center' ? spare / 2 : 0;
    const scrolled = this.scrollsItself?.()
      ? this.ownOffset(canvas, since)
      : this.scroller.position(canvas, this.offset.value);
    let y = this.rect.y + centring - scrolled;
    canvas.within({ clip: this.rect }, () => {
      for (const [index, height] of heights.entries()) {
        const [block, inView] = [
          blocks[index],
          y + height > this.rect.y && y < this.rect.y + this.rect.height,
        ];
        if (block && inView) this.text.place(canvas, block, { ...this.rect, y, height });
        y += height;
      }
    });
  }

  private lay(canvas: Canvas): NonNullable<Textbox['laid']> {
    const blocks = this.paragraphs();
    if (this.laid?.blocks !== blocks || this.laid.scale !== canvas.scale) {
      this.laid = { blocks, heights: [], scale: canvas.scale, since: canvas.now };
      this.total.value = 0;
      this.offset.value = 0;
      this.scroller.jump();
    }
    const { heights } = this.laid;
    if (heights.length < blocks.length) this.measureMore(canvas, blocks, heights);
    const line = this.wantedLine.value;
    if (line !== undefined && blocks[0] && heights.length === blocks.length) {
      const pitch = this.heightOf(canvas, { ...blocks[0], spans: [{ text: 'x' }] });
      this.offset.value = clamp(line * pitch, 0, Math.max(0, this.total.value - this.rect.height));
      this.wantedLine.value = undefined;
    }
    return this.laid;
  }

  private measureMore(canvas: Canvas, blocks: TextBlock[], heights: number[]): void {
    const deadline = performance.now() + MEASURING_MS;
    for (const block of blocks.slice(heights.length)) {
      heights.push(this.heightOf(canvas, block));
      if (heights.length >= ALWAYS_MEASURED && performance.now() > deadline) break;
    }
    this.total.value = heights.reduce((sum, height) => sum + height, 0);
    if (heights.length < blocks.length) canvas.wake();
  }

  private heightOf(canvas: Canvas, block: TextBlock): number {
    const { size, lineSpacing } = this.text.font;
    return canvas.measure(block).height + size * (lineSpacing - 1);
  }

  /** `delay` passes before it starts, a line takes `time`, and it starts over `repeat` after the end. */
  private ownOffset(canvas: Canvas, since: number): number {
    const distance = this.total.value - this.rect.height;
    if (distance <= 0) return 0;
    const { delay = '3000', time = '1000', repeat } = this.autoscroll?.element.attributes ?? {};
    const running = (distance / this.text.font.size) * Number(time);
    const period = Number(delay) + running + (repeat ? Number(repeat) : Infinity);
    const elapsed = ((canvas.now - since) % period) - Number(delay);
    canvas.wake(canvas.now + (elapsed < running ? Math.max(0, -elapsed) : period - Number(delay) - elapsed));
    return distance * clamp(elapsed / running, 0, 1);
  }
}
