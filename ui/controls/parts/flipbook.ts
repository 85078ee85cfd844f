import type { Canvas } from '../../../system/graphics/canvas.js';
import type { ImageRequest, ImageState } from '../../../system/graphics/images/image-cache.js';

/** Browsers show a frame that asks for less than the shortest time for the usual one, and GIFs count on it. */
const SHORTEST_MS = 20;
const USUAL_MS = 100;

/** Plays an animated image. A frame stays until its time is over and the next has loaded. */
export class Flipbook {
  private shown?: { path: string; page: number; since: number };

  current(canvas: Canvas, request: ImageRequest): ImageState {
    const first = canvas.images.get(request);
    const delays = typeof first === 'object' ? (first.delays ?? []) : [];
    if (delays.length <= 1) return first;
    const load = (page: number) => (page === 0 ? first : canvas.images.get({ ...request, page }));
    const endOf = ({ page, since }: { page: number; since: number }) => {
      const delay = delays[page] ?? 0;
      return since + (delay < SHORTEST_MS ? USUAL_MS : delay);
    };
    if (this.shown?.path !== request.path) this.shown = { path: request.path, page: 0, since: canvas.now };
    const next = (this.shown.page + 1) % delays.length;
    if (load(next) !== 'loading' && canvas.now >= endOf(this.shown))
      this.shown = { ...this.shown, page: next, since: canvas.now };
    if (endOf(this.shown) > canvas.now) canvas.wake(endOf(this.shown));
    const state = load(this.shown.page);
    return typeof state === 'object' ? state : first;
  }
}
