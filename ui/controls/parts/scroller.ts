import type { Canvas } from '../../../system/graphics/canvas.js';
import type { SkinNode } from '../../skin/node.js';
import { tweenOf, type Tween } from '../../skin/tween.js';

const DEFAULT_SCROLL_MS = 200;

/** Eases a scroll position towards its target, in the time and manner of the control's `<scrolltime>`. */
export class Scroller {
  private readonly duration: number;
  private readonly tween: Tween;
  private move?: { from: number; to: number; start: number };

  constructor(node: SkinNode) {
    this.duration = node.number('scrolltime') ?? DEFAULT_SCROLL_MS;
    this.tween = tweenOf(node.child('scrolltime')?.element.attributes ?? {});
  }

  /** Makes the next position its target at once. */
  jump(): void {
    this.move = undefined;
  }

  /** A move never starts farther away than `reach`, so that a long jump does not fly past everything between. */
  position(canvas: Canvas, target: number, reach = Infinity): number {
    this.move ??= { from: target, to: target, start: -Infinity };
    if (this.move.to !== target) {
      const from = Math.min(target + reach, Math.max(target - reach, this.at(canvas.now)));
      this.move = { from, to: target, start: canvas.now };
    }
    if (canvas.now < this.move.start + this.duration) canvas.wake();
    return this.at(canvas.now);
  }

  private at(now: number): number {
    const { from = 0, to = 0, start = 0 } = this.move ?? {};
    return now >= start + this.duration ? to : from + (to - from) * this.tween((now - start) / this.duration);
  }
}
