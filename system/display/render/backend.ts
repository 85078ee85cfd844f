import type { Surface } from '../../graphics/gl/framebuffer.js';
import type { KeyEvent } from '../../input/keys.js';
import type { VideoPlaneAccess } from '../layer.js';
import type { ScreenState, Size } from '../screen.js';

/** For when neither a TV nor `--size` gives one. */
export const DEFAULT_SIZE: Size = { width: 1280, height: 720 };

export type RenderLog = (level: 'debug' | 'info' | 'warn' | 'error', text: string) => void;

/** What a back end tells the renderer. Until it has been opened it may only `log`. */
export interface BackendHost {
  readonly log: RenderLog;
  /** The frame from `present` is on the screen, or was given up. The next one may follow. */
  presented(): void;
  /** `state` or `visible` may have changed, and the picture needs drawing again. */
  changed(): void;
  /** Runs `change`, which replaces `videoPlane` or the whole GL context, while nothing depends on that. */
  replace(what: 'videoPlane' | 'context', change: () => void): void;
  key(event: KeyEvent): void;
  closeRequested(): void;
}

/** A place to show frames. While it is open, a GLES context is current on the render thread. */
export interface Backend {
  readonly state: Omit<ScreenState, 'gpu'>;
  /** False while nobody could see a frame. None is drawn then. */
  readonly visible: boolean;
  readonly videoPlane?: VideoPlaneAccess;
  /** Present when `begin` always gives this one surface, which keeps its pixels from frame to frame. */
  readonly lastFrame?: Surface;
  glFunction(name: string): bigint;
  /** Starts a frame, and says where to draw it. */
  begin(): Surface;
  /** Shows the frame. The host's `presented` follows once, and never from within this call. */
  present(): void;
  matchRefreshRate?(framesPerSecond: number | undefined): void;
  setPowered?(on: boolean): void;
  close(): void;
}
