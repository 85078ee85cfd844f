import type { Bitmap, Rect } from '../frame.js';
import * as native from './pango.js';
import type { Span, TextBlock } from './text-block.js';

/** No bitmap is larger in either direction, so that every GPU can hold it. */
const LARGEST_SIDE = 4096;
/** Shaping takes time in proportion, and far less than this fills the largest bitmap. */
const MOST_CHARACTERS = 16_000;
/** Room on each side for glyphs that reach outside their line, such as italics and stacked accents. */
export const TEXT_MARGIN = 4;

function toMarkup({ text, weight, italic, colour }: Span, allItalic: boolean): string {
  const escaped = text
    // eslint-disable-next-line no-control-regex
    .replace(/[\x00-\x08\x0b-\x1f\x7f]/g, '')
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  let attributes = '';
  if (weight) attributes += ` weight="${weight}"`;
  if (italic === true || allItalic) attributes += ' style="italic"';
  if (colour !== undefined) {
    const rgb = (colour & 0xffffff).toString(16).padStart(6, '0');
    attributes += ` foreground="#${rgb}" alpha="${Math.max(1, (colour >>> 24) * 257)}"`;
  }
  return attributes ? `<span${attributes}>${escaped}</span>` : escaped;
}

function clipped(spans: readonly Span[]): Span[] {
  let room = MOST_CHARACTERS;
  return spans.map((span) => {
    const text = span.text.slice(0, room);
    room -= text.length;
    // A lone surrogate, from a cut or from a damaged tag, would make Pango refuse the whole text.
    return { ...span, text: Buffer.from(text).toString() };
  });
}

/** Shapes text in any script and draws it into bitmaps. `scale` turns the block's units into pixels. */
export class Typesetter {
  private readonly pango = native.loadPango();
  private readonly layout: native.Pointer;

  constructor() {
    const { pango } = this;
    const context = pango.createContext(pango.defaultFontMap());
    const options = pango.createFontOptions();
    // Subpixel colour fringes would be wrong on a TV, and wrong after scaling.
    pango.setAntialias(options, native.CAIRO_ANTIALIAS_GRAY);
    pango.setHintStyle(options, native.CAIRO_HINT_STYLE_SLIGHT);
    pango.setHintMetrics(options, native.CAIRO_HINT_METRICS_OFF);
    pango.setFontOptions(context, options);
    pango.destroyFontOptions(options);
    pango.setRoundGlyphPositions(context, 0);
    this.layout = pango.createLayout(context);
    pango.unref(context);
    pango.setWrap(this.layout, native.PANGO_WRAP_WORD_CHAR);
  }

  /** The size of the text in pixels, without the margin. */
  measure(block: TextBlock, scale: number): { width: number; height: number } {
    const { width, height } = this.lay(block, scale);
    return { width, height };
  }

  /** Draws opaquely: the alpha of the block's colour is the caller's to apply. */
  draw(block: TextBlock, scale: number): Bitmap {
    const { pango } = this;
    const extents = this.lay(block, scale);
    const width = extents.width + 2 * TEXT_MARGIN;
    const height = extents.height + 2 * TEXT_MARGIN;
    const surface = pango.createSurface(native.CAIRO_FORMAT_ARGB32, width, height);
    const cairo = pango.createCairo(surface);
    const channel = (shift: number) => ((block.colour >>> shift) & 0xff) / 255;
    pango.setSourceRgb(cairo, channel(16), channel(8), channel(0));
    pango.moveTo(cairo, TEXT_MARGIN - extents.x, TEXT_MARGIN - extents.y);
    pango.showLayout(cairo, this.layout);
    pango.destroyCairo(cairo);
    pango.flushSurface(surface);
    const drawn = new Uint32Array(pango.view(pango.surfaceData(surface), width * height * 4));
    // Cairo keeps blue where GL wants red.
    const swapped = drawn.map(
      (pixel) => (pixel & 0xff00ff00) | ((pixel >>> 16) & 0xff) | ((pixel & 0xff) << 16),
    );
    pango.destroySurface(surface);
    return { width, height, pixels: new Uint8Array(swapped.buffer) };
  }

  dispose(): void {
    this.pango.unref(this.layout);
  }

  private lay({ spans, font, align, maxWidth, wrap }: TextBlock, scale: number): Rect {
    const { pango, layout } = this;
    const units = (length: number) => Math.round(Math.min(length * scale, LARGEST_SIDE) * native.PANGO_SCALE);
    const description = pango.createFont();
    pango.setFamily(description, font.family);
    pango.setWeight(description, font.weight);
    pango.setPixelSize(description, Math.max(1, units(font.size)));
    pango.setFont(layout, description);
    pango.freeFont(description);

    const cuts = wrap ? Number.isFinite(wrap.maxHeight) : maxWidth !== undefined;
    pango.setWidth(layout, maxWidth === undefined ? -1 : Math.max(1, units(maxWidth)));
    pango.setHeight(layout, wrap && cuts ? units(wrap.maxHeight) : -1);
    pango.setEllipsize(layout, native.PANGO_ELLIPSIZE[cuts ? 'end' : 'none']);
    pango.setAlignment(layout, native.PANGO_ALIGN[align]);
    pango.setSpacing(layout, units(font.size * (font.lineSpacing - 1)));
    const markup = clipped(spans).map((span) => toMarkup(span, font.italic));
    pango.setMarkup(layout, markup.join(''), -1);

    const extents = [0, 0, 0, 0];
    pango.getPixelExtents(layout, null, extents);
    const [x = 0, y = 0, width = 0, height = 0] = extents;
    const largest = LARGEST_SIDE - 2 * TEXT_MARGIN;
    return { x, y, width: Math.min(width, largest), height: Math.min(height, largest) };
  }
}
