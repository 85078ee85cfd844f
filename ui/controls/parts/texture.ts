import type { Canvas } from '../../../system/graphics/canvas.js';
import type { Patch } from '../../../system/graphics/display-list.js';
import type { Rect } from '../../../system/graphics/frame.js';
import { intersection } from '../../../system/graphics/geometry.js';
import type { Fit } from '../../../system/graphics/images/decode.js';
import type { ImageRequest, ImageState, Picture } from '../../../system/graphics/images/image-cache.js';
import type { Colour } from '../../../system/graphics/text/text-block.js';
import type { Live, SkinNode } from '../../skin/node.js';
import { Flipbook } from './flipbook.js';

export interface Aspect {
  mode: string;
  /** From 0 (left, top) to 1. */
  x: number;
  y: number;
}

const STRETCH: Aspect = { mode: 'stretch', x: 0.5, y: 0.5 };
export const KEEP: Aspect = { ...STRETCH, mode: 'keep' };
const FITS: Record<string, 'inside' | 'outside'> = { keep: 'inside', scale: 'outside' };
/** A blurred image has no detail to lose, so it is made this much smaller. */
const BLUR_SHRINK = 8;

/** For the image, its fallback and its mask. */
const KEPT_REQUESTS = 3;

function isSameFit(first: Fit, second: Fit): boolean {
  if (first.mode === 'natural') return second.mode === 'natural' && first.scale === second.scale;
  return second.mode === first.mode && first.width === second.width && first.height === second.height;
}

export function readAspect(node: SkinNode): Aspect {
  const { align = '', aligny = '' } = node.child('aspectratio')?.element.attributes ?? {};
  const shares: Record<string, number> = { left: 0, top: 0, right: 1, bottom: 1 };
  return { mode: node.word('aspectratio') ?? 'stretch', x: shares[align] ?? 0.5, y: shares[aligny] ?? 0.5 };
}

/** The part of a patch that `part` covers when the whole patch is laid over `whole`. */
function cut({ texture, uv }: Patch, whole: Rect, part: Rect): Patch {
  // It runs for every quad of every frame, where spreading an object costs more than the arithmetic.
  const scaleX = uv.width / whole.width;
  const scaleY = uv.height / whole.height;
  const x = uv.x + (part.x - whole.x) * scaleX;
  const y = uv.y + (part.y - whole.y) * scaleY;
  return { texture, uv: { x, y, width: part.width * scaleX, height: part.height * scaleY } };
}

/** The three pieces of one axis of a bordered texture, each as [start, length]. */
function thirds(start: number, length: number, near: number, far: number): [number, number][] {
  const shrink = Math.min(1, length / (near + far));
  const [first, last] = [near * shrink, far * shrink];
  return [
    [start, first],
    [start + first, length - first - last],
    [start + length - last, last],
  ];
}

/** One texture tag of a control, with its border, mask, flips and tint. */
export class TexturePart {
  readonly name: Live<string>;
  private readonly tint: Live<Colour | undefined>;
  private readonly border?: [number, number, number, number];
  private readonly attributes: Record<string, string | undefined>;
  private flipbook?: Flipbook;
  private requests: ImageRequest[] = [];

  private constructor(
    private readonly node: SkinNode,
    control: SkinNode,
    private readonly aspect: Aspect,
  ) {
    this.attributes = node.element.attributes;
    this.name = node.expand(node.element.text);
    this.tint = node.colour(this.attributes.colordiffuse ?? control.text('colordiffuse'));
    const [left, top = left, right = left, bottom = top] =
      this.attributes.border?.split(',').map(Number) ?? [];
    if (left !== undefined) this.border = [left, top ?? 0, right ?? 0, bottom ?? 0];
  }

  static of(control: SkinNode, tag: string, aspect = STRETCH): TexturePart | undefined {
    const node = control.child(tag);
    return node && new TexturePart(node, control, aspect);
  }

  /** The named image at the resolution for `rect`, or its fallback. It is `failed` when there is none to show. */
  picture(canvas: Canvas, rect: Rect, name = this.name()): ImageState {
    const state = this.load(canvas, name, this.fitFor(canvas, rect));
    const { fallback } = this.attributes;
    return state === 'failed' && fallback ? this.load(canvas, fallback, this.fitFor(canvas, rect)) : state;
  }

  /** `sizedFor` is the largest rectangle that it takes, when `rect` changes from frame to frame. */
  draw(canvas: Canvas, rect: Rect, sizedFor = rect): void {
    if (!canvas.shows(rect)) return;
    const state = this.picture(canvas, sizedFor);
    if (typeof state === 'object') this.paint(canvas, state, rect);
  }

  /** How wide the image is at the height of `rect`. */
  widthAt(canvas: Canvas, rect: Rect): number {
    const state = this.picture(canvas, rect);
    return typeof state === 'object' ? (state.natural.width * rect.height) / state.natural.height : 0;
  }

  paint(canvas: Canvas, { sprite, natural }: Picture, rect: Rect): void {
    const { diffuse, flipx, flipy } = this.attributes;
    const mask = diffuse ? this.load(canvas, diffuse, { mode: 'natural', scale: canvas.scale }) : 'failed';
    if (mask === 'loading') return;
    const put = (patch: Patch, area: Rect) =>
      canvas.patch(patch, area, this.tint(), mask === 'failed' ? undefined : cut(mask.sprite, rect, area));
    const uv = { ...sprite.uv };
    if (flipx === 'true') Object.assign(uv, { x: uv.x + uv.width, width: -uv.width });
    if (flipy === 'true') Object.assign(uv, { y: uv.y + uv.height, height: -uv.height });
    const patch = { texture: sprite.texture, uv };
    if (this.border) {
      this.paintBordered(patch, { x: 0, y: 0, ...natural }, rect, put);
      return;
    }
    const placed = this.placed(natural, rect);
    const seen = intersection(placed, rect);
    put(cut(patch, placed, seen), seen);
  }

  private paintBordered(
    patch: Patch,
    source: Rect,
    rect: Rect,
    put: (patch: Patch, area: Rect) => void,
  ): void {
    const [left = 0, top = 0, right = 0, bottom = 0] = this.border ?? [];
    const pieces = (area: Rect) => {
      const columns = thirds(area.x, area.width, left, right);
      const all: Rect[] = [];
      for (const [y, height] of thirds(area.y, area.height, top, bottom))
        for (const [x, width] of columns) all.push({ x, y, width, height });
      return all;
    };
    const sources = pieces(source);
    for (const [index, area] of pieces(rect).entries()) {
      const hollow = index === 4 && this.attributes.infill === 'false';
      if (!hollow) put(cut(patch, source, sources[index] ?? source), area);
    }
  }

  private placed(natural: Picture['natural'], rect: Rect): Rect {
    const scales = [rect.width / natural.width, rect.height / natural.height];
    const scale = { keep: Math.min(...scales), scale: Math.max(...scales), center: 1 }[this.aspect.mode];
    if (scale === undefined) return rect;
    const [width, height] = [natural.width * scale, natural.height * scale];
    return {
      x: rect.x + (rect.width - width) * this.aspect.x,
      y: rect.y + (rect.height - height) * this.aspect.y,
      width,
      height,
    };
  }

  private fitFor({ scale }: Canvas, rect: Rect): Fit {
    if (this.border || this.aspect.mode === 'center') return { mode: 'natural', scale };
    const blur = Number(this.attributes.blur) || 0;
    const pixels = blur > 0 ? 1 / BLUR_SHRINK : scale;
    const size = {
      width: Math.max(1, Math.round(rect.width * pixels)),
      height: Math.max(1, Math.round(rect.height * pixels)),
    };
    return { mode: FITS[this.aspect.mode] ?? 'fill', ...size, blur: blur && Math.max(0.3, blur * pixels) };
  }

  private load(canvas: Canvas, name: string, fit: Fit): ImageState {
    if (name === '' || name === '-') return 'failed';
    const { path, own, version, plays } = this.node.skin.texture(name);
    if (path === '') return 'failed';
    let request = this.requests.find(
      (known) => known.path === path && known.version === version && isSameFit(known.fit, fit),
    );
    if (!request) {
      request = { path, version, fit, essential: own && this.attributes.background !== 'true' };
      this.requests = [request, ...this.requests.slice(0, KEPT_REQUESTS - 1)];
    }
    return plays ? (this.flipbook ??= new Flipbook()).current(canvas, request) : canvas.images.get(request);
  }
}
