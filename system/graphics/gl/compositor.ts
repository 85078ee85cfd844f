import type { LayerTarget } from '../../display/layer.js';
import type { Size } from '../../display/screen.js';
import { QUAD_BYTES, type Batch, type Bitmap, type Frame, type LayerBatch, type Rect } from '../frame.js';
import { Copier } from './copier.js';
import { damageBetween, EVERYWHERE, NOWHERE, union, within, type DisplayList } from './damage.js';
import { resetState } from './driver.js';
import { clear, drawOn, Framebuffer, readPixels, wholePixels, type Surface } from './framebuffer.js';
import { QuadPainter } from './quad-painter.js';

export interface LayerPainter {
  /** Differs whenever the layer's picture does. */
  revision: number;
  draw(target: LayerTarget): void;
}

interface LayerPicture {
  framebuffer: Framebuffer;
  /** Undefined when the picture must not be used again. */
  revision?: number;
}

function fills(batch: Batch, size: Size): batch is LayerBatch {
  if (batch.kind !== 'layer') return false;
  const { x, y, width, height } = wholePixels(batch.rect);
  return x === 0 && y === 0 && width === size.width && height === size.height;
}

function isEmpty(batch: Batch): boolean {
  if (batch.kind === 'quads') return batch.quadCount === 0;
  const { width, height } = wholePixels(batch.rect);
  return width === 0 || height === 0;
}

function checkQuads({ batches, vertices }: Frame): void {
  const available = Math.floor(vertices.byteLength / QUAD_BYTES);
  for (const batch of batches) {
    if (batch.kind === 'quads' && (batch.firstQuad < 0 || batch.firstQuad + batch.quadCount > available))
      throw new RangeError(`a batch reaches outside the frame's ${available} quads`);
  }
}

/** Keeps the last display list and draws it. Its GL objects last as long as the context. */
export class Compositor {
  private readonly quads = new QuadPainter();
  private readonly copier = new Copier();
  private readonly pictures = new Map<string, LayerPicture>();
  private list: DisplayList = { vertices: new ArrayBuffer(0), batches: [] };
  /** Where `list` differs from the last frame drawn. */
  private damage = EVERYWHERE;

  /** With `keepsPixels`, the surface still holds the last frame at each `draw`, and only changes are drawn. */
  constructor(
    private readonly findLayer: (name: string) => LayerPainter | undefined,
    private readonly keepsPixels: boolean,
  ) {}

  take(frame: Frame): void {
    resetState();
    const changes = frame.textures.map((command) => this.quads.apply(command));
    checkQuads(frame);
    this.quads.setVertices(frame.vertices);
    resetState();
    const list = { vertices: frame.vertices, batches: frame.batches.filter((batch) => !isEmpty(batch)) };
    if (this.keepsPixels) this.damage = union(this.damage, damageBetween(this.list, list, changes));
    this.list = list;
  }

  hasPlaceFor(layer: string, batches = this.list.batches): boolean {
    return batches.some((batch) => batch.kind === 'layer' && batch.name === layer);
  }

  shows(layer: string, size: Size): boolean {
    return this.hasPlaceFor(layer, this.uncovered(size));
  }

  draw(surface: Surface, capturing = false): void {
    const batches = this.uncovered(surface);
    const [bottom] = batches;
    const backdrop = bottom && fills(bottom, surface) ? this.findLayer(bottom.name) : undefined;
    const { framebuffer, width, height, flipped } = surface;
    const area = capturing ? undefined : this.takeDamage(surface);
    if (backdrop) this.drawLayer(backdrop, { framebuffer, width, height, flipped, capturing });
    else clear(surface, area);

    const above = backdrop ? batches.slice(1) : batches;
    this.quads.begin();
    for (const batch of above) {
      if (batch.kind === 'quads') this.quads.draw(batch, surface, area);
      else this.placeLayer(batch, surface, capturing);
    }
    resetState();
    this.dropPicturesNotIn(above);
  }

  capture({ width, height }: Size): Bitmap {
    resetState();
    const framebuffer = new Framebuffer(width, height);
    try {
      this.draw(framebuffer, true);
      return readPixels(framebuffer);
    } finally {
      framebuffer.delete();
    }
  }

  /** The part of the surface to draw, or undefined for all of it. */
  private takeDamage({ width, height }: Size): Rect | undefined {
    const whole = !this.keepsPixels || this.list.batches.some(({ kind }) => kind === 'layer');
    const { damage } = this;
    this.damage = NOWHERE;
    return whole ? undefined : within(damage, { x: 0, y: 0, width, height });
  }

  /** A layer replaces the pixels under it, so one that fills the screen hides every batch before it. */
  private uncovered(size: Size): Batch[] {
    const cover = this.list.batches.findLastIndex(
      (batch) => fills(batch, size) && this.findLayer(batch.name),
    );
    return cover > 0 ? this.list.batches.slice(cover) : this.list.batches;
  }

  private drawLayer(layer: LayerPainter, target: LayerTarget): void {
    resetState();
    drawOn(target);
    layer.draw(target);
    resetState();
    drawOn(target);
  }

  /** Copies and does not blend, so that a layer's transparent pixels open a hole to the video plane. */
  private placeLayer(batch: LayerBatch, surface: Surface, capturing: boolean): void {
    const layer = this.findLayer(batch.name);
    if (!layer) return;
    const rect = wholePixels(batch.rect);
    const { width, height } = rect;
    const { flipped } = surface;
    resetState();
    const picture = this.pictureFor(batch.name, width, height, flipped);
    const { framebuffer } = picture.framebuffer;
    if (capturing || picture.revision !== layer.revision) {
      this.drawLayer(layer, { framebuffer, width, height, flipped, capturing });
      picture.revision = capturing ? undefined : layer.revision;
    }
    this.copier.copy(picture.framebuffer, surface, rect);
    this.quads.begin();
  }

  private pictureFor(name: string, width: number, height: number, flipped: boolean): LayerPicture {
    const kept = this.pictures.get(name);
    const old = kept?.framebuffer;
    if (kept && old?.width === width && old.height === height && old.flipped === flipped) return kept;
    const picture = { framebuffer: new Framebuffer(width, height, flipped) };
    old?.delete();
    this.pictures.set(name, picture);
    return picture;
  }

  private dropPicturesNotIn(batches: Batch[]): void {
    for (const [name, { framebuffer }] of this.pictures) {
      if (this.hasPlaceFor(name, batches) && this.findLayer(name)) continue;
      framebuffer.delete();
      this.pictures.delete(name);
    }
  }
}
