// Between the main thread and the visualizer's layer, which passes them to and from the stage's thread.
import type { Size } from '../../system/display/screen.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import type { PcmTap } from '../audio/live-pcm.js';
import type { Recording } from '../drawing/recording.js';
import type { Knob, Track } from '../scene.js';

export const VISUALIZER_LAYER = 'visualizer';
/** For `Screen.attachLayer`, whose data is a LayerData. It runs only while a frame shows it. */
export const LAYER_MODULE = new URL('./layer.js', import.meta.url);

export interface LayerData {
  tap: PcmTap;
}

export type StageOrder =
  /** Paths are local. */
  | { kind: 'show'; path: string; transition?: string }
  /** Without a bitmap, a picture of ours. A side may have 2048 pixels at most. */
  | { kind: 'albumArt'; bitmap?: Bitmap }
  | { kind: 'track'; track: Track }
  | { kind: 'turn'; id: string; value: number }
  /** While it is paused the last picture stays, and no frame is drawn. A new preset still appears. */
  | { kind: 'pause'; paused: boolean };

export type StageEvent =
  | { kind: 'shown'; path: string; knobs: Knob[] }
  /** After `failed`, the preset before it or black is shown until the next order. */
  | { kind: 'failed' | 'warning'; path: string; text: string }
  /** The stage is new and empty: at first, after a preset that hung, and when the GL context was replaced. */
  | { kind: 'ready' }
  /** The size that it now draws at. */
  | { kind: 'resized'; size: Size };

export type ToThread = StageOrder | { kind: 'record'; size: Size; elapsed: number };
export type FromThread = StageEvent | { kind: 'recorded'; recording: Recording };
