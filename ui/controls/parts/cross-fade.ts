import type { Canvas } from '../../../system/graphics/canvas.js';
import type { ImageState, Picture } from '../../../system/graphics/images/image-cache.js';

/** Keeps showing one image until the next has loaded, and then fades from one to the other. */
export class CrossFade<Key> {
  private shown?: Key;
  private leaving?: Key;
  private waited = false;
  private start = -Infinity;

  constructor(
    private readonly milliseconds: number,
    /** Whether the old image fades too, which it must when the new one may not cover it. */
    private readonly fadesOut = false,
  ) {}

  /** Whether the image that was last asked for is there and has finished fading in. */
  isSettled(canvas: Canvas, wanted: Key, state: ImageState): boolean {
    return (
      typeof state === 'object' &&
      (this.shown === undefined
        ? !this.waited
        : this.shown === wanted && canvas.now >= this.start + this.milliseconds)
    );
  }

  draw(
    canvas: Canvas,
    wanted: Key,
    load: (key: Key) => ImageState,
    paint: (picture: Picture, key: Key) => void,
  ): void {
    const state = load(wanted);
    if (state === 'loading') {
      this.waited = true;
    } else if (wanted !== this.shown) {
      // What is ready at the first draw needs no entrance.
      this.start = this.waited || this.shown !== undefined ? canvas.now : -Infinity;
      [this.leaving, this.shown, this.waited] = [this.shown, wanted, false];
    }
    const fading = canvas.now < this.start + this.milliseconds;
    const progress = fading ? (canvas.now - this.start) / this.milliseconds : 1;
    const put = (key: Key | undefined, alpha: number) => {
      const picture = key === undefined ? 'failed' : key === wanted ? state : load(key);
      if (key !== undefined && typeof picture === 'object')
        canvas.within({ alpha }, () => paint(picture, key));
    };
    if (fading) {
      canvas.wake();
      put(this.leaving, this.fadesOut || state === 'failed' ? 1 - progress : 1 - progress ** 4);
    }
    put(this.shown, progress);
  }
}
