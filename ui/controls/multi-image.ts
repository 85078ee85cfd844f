import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { followPath } from './containers/content.js';
import { Image } from './image.js';

const DEFAULT_TURN_MS = 5000;

/** Shows the pictures of the folder in its `<imagepath>` in turn. */
export class MultiImage extends Image {
  private readonly paths = signal<string[]>([]);
  private readonly turnMs =
    Math.max(1, this.node.number('timeperimage') ?? DEFAULT_TURN_MS) + (this.node.number('fadetime') ?? 0);
  private start?: number;
  private unfollow?: () => void;

  protected override get textureTag(): string {
    return 'imagepath';
  }

  override open(): void {
    super.open();
    const folder = this.node.child('imagepath');
    this.unfollow?.();
    this.unfollow =
      folder &&
      followPath(folder, this.site.host, { target: 'pictures' }, (items) => {
        const media = Array.from({ length: items.length }, (_, index) => items.at(index)?.media);
        const pictures = media.flatMap((item) =>
          item?.kind === 'picture' ? { path: item.path, luck: Math.random() } : [],
        );
        if (this.node.flag('randomize')) pictures.sort((first, second) => first.luck - second.luck);
        this.start = undefined;
        this.paths.value = pictures.map(({ path }) => path);
      });
  }

  override close(): void {
    super.close();
    this.unfollow?.();
  }

  protected override nameAt(canvas: Canvas): string {
    const paths = this.paths.value;
    const turn = Math.floor((canvas.now - (this.start ??= canvas.now)) / this.turnMs);
    const finished = paths.length <= 1 || (this.node.flag('loop') === false && turn >= paths.length - 1);
    if (!finished) canvas.wake(this.start + (turn + 1) * this.turnMs);
    return paths.at(finished ? -1 : turn % paths.length) ?? '';
  }
}
