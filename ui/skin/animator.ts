import { childrenNamed, type XmlElement } from '../../system/files/xml.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import { multiply } from '../../system/graphics/geometry.js';
import { readEffect, type Effect, type Look } from './effect.js';
import type { SkinNode } from './node.js';

const OPPOSITES = {
  windowopen: 'windowclose',
  windowclose: 'windowopen',
  visible: 'hidden',
  hidden: 'visible',
  focus: 'unfocus',
  unfocus: 'focus',
} as const;

export type Trigger = keyof typeof OPPOSITES;

const LEAVING = ['windowclose', 'hidden', 'unfocus'];
/** An animation starts a frame in, so that the first frame after a key already shows a change. */
const FIRST_STEP_MS = 16;

class Animation {
  /** 1 while it runs, -1 while it runs back, 0 at rest. */
  direction = 0;
  /** Whether it shapes the control. It goes on doing so after it has run to its end. */
  applied = false;
  held?: boolean;
  readonly length: number;
  private time = 0;
  private lastFrame?: number;

  constructor(
    readonly type: string,
    private readonly effects: Effect[],
    readonly options: {
      holds: () => boolean;
      reversible: boolean;
      repeat?: 'loop' | 'pulse';
      mirrored?: boolean;
    },
  ) {
    this.length = Math.max(0, ...effects.map(({ end }) => end));
  }

  run(direction: 1 | -1): void {
    if (!this.applied) this.time = 0;
    this.applied = true;
    this.direction = direction;
    this.lastFrame = undefined;
  }

  finish(): void {
    this.applied = true;
    this.time = this.length;
  }

  reset(): void {
    this.applied = false;
    this.direction = 0;
  }

  advance(now: number): void {
    if (this.direction === 0) return;
    this.time += this.direction * (now - (this.lastFrame ?? now - FIRST_STEP_MS));
    this.lastFrame = now;
    if (this.direction > 0 ? this.time < this.length : this.time > 0) return;
    const repeat = this.length > 0 && this.held ? this.options.repeat : undefined;
    if (repeat === 'loop') {
      this.time %= this.length;
    } else if (repeat === 'pulse') {
      this.time = this.direction > 0 ? this.length : 0;
      this.direction = -this.direction;
    } else {
      this.applied = this.direction > 0;
      this.time = this.length;
      this.direction = 0;
    }
  }

  looks(rect: Rect): Look[] {
    const time = this.options.mirrored ? this.length - this.time : this.time;
    return this.effects.map((effect) => effect.at(time, rect));
  }
}

function readAnimations(node: SkinNode, element: XmlElement): Animation[] {
  const { attributes } = element;
  const type = (attributes.type ?? element.text).toLowerCase();
  const parts = attributes.effect ? [element] : childrenNamed(element, 'effect');
  const effects = parts.flatMap((part) => {
    const kind = part.attributes.effect ?? part.attributes.type ?? '';
    const effect = readEffect(kind, part.attributes, LEAVING.includes(type));
    if (!effect) node.skin.report(`unknown effect ${kind}`, part);
    return effect ?? [];
  });
  const options = {
    holds: node.holds(attributes.condition, element),
    reversible: attributes.reversible?.toLowerCase() !== 'false',
    repeat: (['loop', 'pulse'] as const).find((name) => attributes[name]?.toLowerCase() === 'true'),
  };
  if (type !== 'visiblechange') return [new Animation(type, effects, options)];
  return [
    new Animation('visible', effects, options),
    new Animation('hidden', effects, { ...options, mirrored: true }),
  ];
}

/** The `<animation>` tags of a control or window, and where each of them stands. */
export class Animator {
  private readonly animations: Animation[];

  constructor(node: SkinNode) {
    this.animations = childrenNamed(node.element, 'animation').flatMap((element) =>
      readAnimations(node, element),
    );
  }

  /** An opposite animation that is still running turns round instead, so that nothing jumps. */
  trigger(type: Trigger): void {
    const opposite = this.ofType(OPPOSITES[type]);
    const turning = opposite.filter(({ direction, options }) => direction !== 0 && options.reversible);
    const resuming = this.ofType(type).filter(({ direction }) => direction < 0);
    for (const animation of opposite) {
      if (turning.includes(animation)) animation.run(-1);
      else animation.reset();
    }
    if (turning.length > 0) return;
    const next = resuming[0] ?? this.ofType(type).find(({ options }) => options.holds());
    if (resuming.length === 0) for (const animation of this.ofType(type)) animation.reset();
    next?.run(1);
  }

  finish(type: Trigger): void {
    this.ofType(type)
      .find(({ options }) => options.holds())
      ?.finish();
  }

  /** Whether the change that `type` stands for is still being animated. */
  isRunning(type: Trigger): boolean {
    return this.animations.some(
      ({ type: own, direction }) => own === (direction > 0 ? type : direction < 0 && OPPOSITES[type]),
    );
  }

  /** How long the longest animation of that type takes, in milliseconds. */
  lengthOf(type: Trigger): number {
    return Math.max(0, ...this.ofType(type).map(({ length }) => length));
  }

  reset(): void {
    for (const animation of this.animations) {
      animation.reset();
      animation.held = undefined;
    }
  }

  /** Makes a conditional animation run although its condition holds from the start. */
  armed(): this {
    for (const animation of this.animations) animation.held = false;
    return this;
  }

  /** Moves every animation on to the frame's time. */
  advance(canvas: Canvas): void {
    for (const animation of this.animations) {
      if (animation.type === 'conditional') this.follow(animation);
      animation.advance(canvas.now);
      if (animation.direction !== 0) canvas.wake();
    }
  }

  look(rect: Rect): Look {
    const combined: Look = {};
    for (const animation of this.animations) {
      if (!animation.applied) continue;
      for (const { matrix, alpha = 1 } of animation.looks(rect)) {
        if (matrix) combined.matrix = combined.matrix ? multiply(combined.matrix, matrix) : matrix;
        combined.alpha = (combined.alpha ?? 1) * alpha;
      }
    }
    return combined;
  }

  private ofType(type: string): Animation[] {
    return this.animations.filter((animation) => animation.type === type);
  }

  private follow(animation: Animation): void {
    const { held: before, options } = animation;
    animation.held = options.holds();
    if (animation.held === before) return;
    if (animation.held && before === undefined && !options.repeat) animation.finish();
    else if (animation.held) animation.run(1);
    else if (options.reversible && animation.applied) animation.run(-1);
    else animation.reset();
  }
}
