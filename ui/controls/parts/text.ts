import type { Canvas } from '../../../system/graphics/canvas.js';
import type { Rect } from '../../../system/graphics/frame.js';
import { rotation } from '../../../system/graphics/geometry.js';
import {
  WHITE,
  type Colour,
  type Font,
  type Span,
  type TextBlock,
} from '../../../system/graphics/text/text-block.js';
import { parseFormatting } from '../../skin/formatting.js';
import type { Live, SkinNode } from '../../skin/node.js';

export type TextState = 'normal' | 'focused' | 'selected' | 'disabled';

interface Manner {
  state?: TextState;
  wrap?: boolean;
  /** Text that does not fit runs through, instead of ending in an ellipsis. */
  scroll?: boolean;
}

const SCROLL_WAIT_MS = 1200;
const SCROLL_GAP = 80;
/** After this many runs the text comes to rest, and so does the screen. */
const SCROLL_RUNS = 3;

/** The text of a control: its font, colours, alignment and offsets. */
export class TextPart {
  readonly font: Font;
  readonly offsetX: number;
  readonly align: TextBlock['align'];
  private readonly offsetY: number;
  private readonly alignY: number;
  private readonly colours: Record<TextState | 'shadow', Live<Colour | undefined>>;
  private readonly scrollSpeed: number;
  private readonly angle: number;
  private readonly headroom: number;
  private blocks?: { label: string; colour: Colour; whole: TextBlock; fitted?: TextBlock };
  private scrollStart?: number;

  constructor(
    private readonly node: SkinNode,
    align = node.word('align'),
  ) {
    this.font = node.skin.font(node.text('font'));
    this.align = align === 'center' || align === 'right' ? align : 'left';
    this.alignY = ['top', 'center', 'bottom'].indexOf(node.word('aligny') ?? 'top') / 2;
    this.offsetX = node.number('textoffsetx') ?? 0;
    this.offsetY = node.number('textoffsety') ?? 0;
    this.headroom = this.alignY > 0 ? 0 : (node.skin.headroom ?? 0) * this.font.size;
    this.angle = node.number('angle') ?? 0;
    this.scrollSpeed = (node.number('scrollspeed') || 60) / 1000;
    const colour = (tag: string) => node.colour(node.text(tag));
    this.colours = {
      normal: colour('textcolor'),
      focused: colour('focusedcolor'),
      selected: colour('selectedcolor'),
      disabled: colour('disabledcolor'),
      shadow: colour('shadowcolor'),
    };
  }

  colour(state: TextState = 'normal'): Colour {
    return this.colours[state]() ?? this.colours.normal() ?? WHITE;
  }

  spans(label: string): Span[] {
    return parseFormatting(label, (name) => this.node.skin.colour(name));
  }

  /** The width of a label on one line, without the offsets. */
  widthOf(canvas: Canvas, label: string): number {
    return label === ''
      ? 0
      : canvas.measure(this.blocksFor(label, this.blocks?.colour ?? this.colour()).whole).width;
  }

  draw(canvas: Canvas, label: string, area: Rect, { state, wrap, scroll }: Manner = {}): void {
    if (label === '' || !canvas.shows(area)) return;
    const box = {
      ...area,
      x: area.x + this.offsetX,
      y: area.y + this.offsetY,
      width: area.width - 2 * this.offsetX,
    };
    const blocks = this.blocksFor(label, this.colour(state));
    const overflows = canvas.measure(blocks.whole).width > box.width;
    if (!scroll) this.scrollStart = undefined;
    if (overflows && scroll && !wrap && this.drawScrolling(canvas, blocks.whole, box)) return;
    if (!overflows) {
      this.place(canvas, blocks.whole, box);
      return;
    }
    if (blocks.fitted?.maxWidth !== box.width) {
      blocks.fitted = {
        ...blocks.whole,
        maxWidth: box.width,
        wrap: wrap ? { maxHeight: box.height } : undefined,
      };
    }
    this.place(canvas, blocks.fitted, box);
  }

  /** Draws a block aligned within a box, over its shadow. */
  place(canvas: Canvas, block: TextBlock, box: Rect): void {
    const { width, height } = canvas.measure(block);
    const x = box.x + (box.width - width) * { left: 0, center: 0.5, right: 1 }[this.align];
    const y = box.y + (box.height - height) * Math.max(0, this.alignY) + this.headroom;
    const shadow = this.colours.shadow();
    const put = () => {
      if (shadow) canvas.text(block, x + 2, y + 2, shadow);
      canvas.text(block, x, y);
    };
    if (this.angle) canvas.within({ matrix: rotation(-this.angle, { x, y }) }, put);
    else put();
  }

  private blocksFor(label: string, colour: Colour): NonNullable<TextPart['blocks']> {
    if (this.blocks?.label !== label) this.scrollStart = undefined;
    if (this.blocks?.label !== label || this.blocks.colour !== colour) {
      this.blocks = {
        label,
        colour,
        whole: { spans: this.spans(label), font: this.font, colour, align: this.align },
      };
    }
    return this.blocks;
  }

  /** Returns false while the text rests. */
  private drawScrolling(canvas: Canvas, block: TextBlock, box: Rect): boolean {
    const { width } = canvas.measure(block);
    const distance = width + SCROLL_GAP;
    const period = SCROLL_WAIT_MS + distance / this.scrollSpeed;
    const elapsed = canvas.now - (this.scrollStart ??= canvas.now);
    if (elapsed >= period * SCROLL_RUNS) return false;
    const moving = (elapsed % period) - SCROLL_WAIT_MS;
    canvas.wake(canvas.now + Math.max(0, -moving));
    if (moving <= 0) return false;
    canvas.within({ clip: { ...box, y: box.y - box.height, height: 3 * box.height } }, () => {
      const x = box.x - moving * this.scrollSpeed;
      for (const start of [x, x + distance]) this.place(canvas, block, { ...box, x: start, width });
    });
    return true;
  }
}
