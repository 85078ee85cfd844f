// What the main thread and the render thread say to each other.
import type { Bitmap, Frame } from '../../graphics/frame.js';
import type { KeyEvent } from '../../input/keys.js';
import type { DisplayKind, ScreenState, Size } from '../screen.js';
import type { RenderLog } from './backend.js';

export interface ScreenOptions {
  kind: DisplayKind;
  size?: Size;
}

export interface RenderThreadData extends ScreenOptions {
  /** One shared counter, so that drawing a video frame does not wake the main thread. */
  framesDrawn: Uint32Array;
}

/** A message that gets one `answer` or one `refusal`. */
export type Request =
  | { kind: 'show'; frame: Frame }
  | { kind: 'capture' }
  | { kind: 'ping' }
  | { kind: 'attach'; layer: number; name: string; module: string; data: unknown }
  | { kind: 'detach'; layer: number };

export type ToRenderThread =
  | { kind: 'request'; id: number; request: Request }
  | { kind: 'layerMessage'; layer: number; message: unknown }
  | { kind: 'refreshRate'; framesPerSecond: number | undefined }
  | { kind: 'power'; on: boolean }
  | { kind: 'stop' };

export type FromRenderThread =
  | { kind: 'answer'; id: number; bitmap?: Bitmap }
  | { kind: 'refusal'; id: number; reason: string }
  | { kind: 'state'; state: ScreenState }
  | { kind: 'unavailable'; reason: string }
  | { kind: 'layerMessage'; layer: number; message: unknown }
  | { kind: 'key'; event: KeyEvent }
  | { kind: 'texturesLost' }
  | { kind: 'closeRequested' }
  | { kind: 'log'; level: Parameters<RenderLog>[0]; text: string };

export type Post = (message: FromRenderThread, transfer?: ArrayBuffer[]) => void;
