import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import { textOf } from '../../system/info/registry.js';
import { Control } from './control.js';
import { CrossFade } from './parts/cross-fade.js';
import { readAspect, TexturePart } from './parts/texture.js';

export class Image extends Control {
  private readonly texture = TexturePart.of(this.node, this.textureTag, readAspect(this.node));
  private readonly frame = TexturePart.of(this.node, 'bordertexture');
  private readonly placeholder = TexturePart.of(this.node, 'placeholdertexture');
  private readonly delay = Number(this.node.child('fadetime')?.element.attributes.delay) || 0;
  private names?: { steady: string; latest: string; since: number };
  private readonly info = this.node.info('info');
  private readonly fade = new CrossFade<string>(this.node.number('fadetime') ?? 0);
  private readonly borderSizes = this.node.text('bordersize')?.split(',').map(Number) ?? [];

  override get description(): string {
    return textOf(this.ownLabel.value?.() ?? '') || this.info?.() || (this.texture?.name() ?? '');
  }

  protected get textureTag(): string {
    return 'texture';
  }

  /** For an image that changes with time. */
  protected nameAt?(canvas: Canvas): string;

  protected paint(canvas: Canvas): void {
    const { texture } = this;
    const inner = this.insideBorder();
    if (!texture || !canvas.shows(this.rect)) return;
    const wanted = this.steady(canvas, this.nameAt?.(canvas) ?? this.description);
    if (this.placeholder && !this.fade.isSettled(canvas, wanted, texture.picture(canvas, inner, wanted)))
      this.placeholder.draw(canvas, inner);
    this.fade.draw(
      canvas,
      wanted,
      (name) => texture.picture(canvas, inner, name),
      (picture) => {
        this.frame?.draw(canvas, this.rect);
        texture.paint(canvas, picture, inner);
      },
    );
  }

  /** With `<fadetime delay>` a new image is taken only once its name has stood for so long. */
  private steady(canvas: Canvas, name: string): string {
    const names = (this.names ??= { steady: name, latest: name, since: -Infinity });
    if (names.latest !== name) Object.assign(names, { latest: name, since: canvas.now });
    if (canvas.now >= names.since + this.delay) names.steady = name;
    else canvas.wake(names.since + this.delay);
    return names.steady;
  }

  private insideBorder(): Rect {
    const [left = 0, top = left, right = left, bottom = top] = this.borderSizes;
    const { x, y, width, height } = this.rect;
    return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  }
}
