import type { ReadonlySignal } from '@preact/signals-core';
import type { Subscribable } from '../events/topic.js';
import type { Bitmap, Frame } from '../graphics/frame.js';
import type { KeyEvent } from '../input/keys.js';

export const DISPLAY_KINDS = ['auto', 'drm', 'window', 'headless'] as const;
export type DisplayKind = (typeof DISPLAY_KINDS)[number];

export interface Size {
  width: number;
  height: number;
}

/** `width` and `height` are those of the surface that frames are drawn on: 1920x1080 at most on a TV. */
export interface ScreenState extends Size {
  backend: Exclude<DisplayKind, 'auto'>;
  /** False while no TV is attached. Frames are still taken, and screenshots still work. */
  connected: boolean;
  refreshHz: number;
  /** For people: the output and its mode, such as "HDMI-A-1 3840x2160". */
  output: string;
  /** The GL renderer string. */
  gpu: string;
}

/** The main thread's side of a layer that runs on the render thread. */
export interface LayerHandle {
  /** Passes a structured-cloneable message to the layer's `receive`. */
  send(message: unknown): void;
  /** Resolves once the layer has been disposed of on the render thread. */
  detach(): Promise<void>;
}

/** The display, as the main thread sees it. No member ever blocks on the render thread. */
export interface Screen {
  /** Resolves once the back end is open. Rejects with an InputError that says what is missing. */
  readonly ready: Promise<void>;
  /** Undefined until `ready`. */
  readonly state: ReadonlySignal<ScreenState | undefined>;
  /** How many frames the render thread has drawn, for the GUI or for a layer. Screenshots do not count. */
  readonly framesDrawn: number;
  /** Keys pressed in the desktop window. */
  readonly keys: Subscribable<KeyEvent>;
  /** The desktop window was closed (undefined), or the render thread failed for good (its error). */
  readonly closed: Subscribable<Error | undefined>;
  /** The GL context was replaced: every texture is gone, and a new frame is needed. */
  readonly texturesLost: Subscribable<void>;

  /** Takes over the frame's buffers. Resolves when the next frame is due, so that it paces an animation. */
  show(frame: Frame): Promise<void>;
  /** Resolves when the render thread has had a turn, or to false if it has ended. It draws nothing. */
  isAlive(): Promise<boolean>;
  /** The last frame as composed, layers included. */
  capture(): Promise<Bitmap>;
  /**
   * Loads a module on the render thread and runs its `createLayer` (see layer.ts) with `data`. The layer is
   * drawn wherever a frame has a batch with its name. `onMessage` gets what the layer posts.
   */
  attachLayer(
    name: string,
    module: URL,
    data: unknown,
    onMessage?: (message: unknown) => void,
  ): Promise<LayerHandle>;
  /** Switches to the mode that suits this frame rate, or back to the usual one. Only KMS acts on it. */
  matchRefreshRate(framesPerSecond: number | undefined): void;
  /** Turns the signal to the TV off and on. Only KMS acts on it. */
  setPowered(on: boolean): void;
  stop(): Promise<void>;
}
