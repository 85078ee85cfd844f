import { InputError } from '../../logging/errors.js';
import { readInt } from '../native/bind.js';
import type { Size } from '../screen.js';
import type { KeyStroke } from './keyboard.js';
import { CONNECTION_FD, DISPLAY_MODE, EVENT, SDL, sdl, WM_INFO } from './libsdl.js';

export type WindowEvent = KeyStroke | { kind: 'changed' } | { kind: 'close' };

const HINTS = {
  // SIGINT and SIGTERM are the program's to handle.
  SDL_NO_SIGNAL_HANDLERS: '1',
  // Without a desktop SDL would otherwise take the console, or draw to nowhere.
  SDL_VIDEODRIVER: Object.keys(CONNECTION_FD).join(','),
  // SDL would otherwise end each round of events with a marker, and leave those that came after it unread.
  SDL_POLL_SENTINEL: '0',
  // Hardware decoders hand their pictures to EGL, not to GLX.
  SDL_VIDEO_X11_FORCE_EGL: '1',
  SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR: '0',
};

const GL_ATTRIBUTES = [
  [SDL.GL_CONTEXT_PROFILE_MASK, SDL.GL_CONTEXT_PROFILE_ES],
  [SDL.GL_CONTEXT_MAJOR_VERSION, 3],
  [SDL.GL_CONTEXT_MINOR_VERSION, 0],
  [SDL.GL_RED_SIZE, 8],
  [SDL.GL_GREEN_SIZE, 8],
  [SDL.GL_BLUE_SIZE, 8],
  [SDL.GL_DEPTH_SIZE, 0],
] as const;

const CHANGES: readonly number[] = [
  SDL.WINDOWEVENT_SHOWN,
  SDL.WINDOWEVENT_EXPOSED,
  SDL.WINDOWEVENT_SIZE_CHANGED,
  SDL.WINDOWEVENT_MINIMIZED,
  SDL.WINDOWEVENT_MAXIMIZED,
  SDL.WINDOWEVENT_RESTORED,
  SDL.WINDOWEVENT_DISPLAY_CHANGED,
];

function giveUp(problem: string): InputError {
  const detail = sdl.SDL_GetError();
  sdl.SDL_Quit();
  return new InputError(`A window cannot be opened: ${problem}${detail ? ` (${detail})` : ''}`);
}

function parseEvent(event: Buffer): WindowEvent | undefined {
  const type = event.readUInt32LE(EVENT.type);
  switch (type) {
    case SDL.QUIT:
      return { kind: 'close' };
    case SDL.WINDOWEVENT: {
      const detail = event.readUInt8(EVENT.windowEvent);
      if (detail === SDL.WINDOWEVENT_FOCUS_LOST) return { kind: 'focusLost' };
      return CHANGES.includes(detail) ? { kind: 'changed' } : undefined;
    }
    case SDL.KEYDOWN:
    case SDL.KEYUP:
      return {
        kind: type === SDL.KEYUP ? 'up' : event.readUInt8(EVENT.repeat) ? 'repeat' : 'down',
        scancode: event.readInt32LE(EVENT.scancode),
        keycode: event.readInt32LE(EVENT.keycode),
        modifiers: event.readUInt16LE(EVENT.modifiers),
      };
    case SDL.TEXTINPUT:
      return { kind: 'text', text: event.toString('utf8', EVENT.text, event.indexOf(0, EVENT.text)) };
    default:
      return undefined;
  }
}

/** A desktop window with a GLES 3 context, which is current on this thread from the start. */
export class SdlWindow {
  /** Becomes readable when the desktop has sent events. */
  readonly connectionFd: number;
  private readonly window: bigint;
  private readonly context: bigint;

  constructor(title: string, { width, height }: Size) {
    for (const [name, value] of Object.entries(HINTS)) sdl.SDL_SetHint(name, value);
    const connectionFd =
      sdl.SDL_Init(SDL.INIT_VIDEO) === 0 && CONNECTION_FD[sdl.SDL_GetCurrentVideoDriver() ?? ''];
    if (!connectionFd) throw giveUp('no desktop answers at DISPLAY or WAYLAND_DISPLAY');

    for (const [attribute, value] of GL_ATTRIBUTES) sdl.SDL_GL_SetAttribute(attribute, value);
    const flags = SDL.WINDOW_OPENGL | SDL.WINDOW_RESIZABLE | SDL.WINDOW_ALLOW_HIGHDPI;
    const anywhere = SDL.WINDOWPOS_UNDEFINED;
    const window = sdl.SDL_CreateWindow(title, anywhere, anywhere, width, height, flags);
    const context = window && sdl.SDL_GL_CreateContext(window);
    if (!window || !context) throw giveUp('the desktop does not offer OpenGL ES 3');
    sdl.SDL_GL_SetSwapInterval(1);

    const info = Buffer.alloc(WM_INFO.bytes);
    sdl.SDL_GetVersion(info);
    if (!sdl.SDL_GetWindowWMInfo(window, info))
      throw giveUp('SDL does not give its connection to the desktop');
    this.connectionFd = connectionFd(info.readBigUInt64LE(WM_INFO.display));
    this.window = window;
    this.context = context;
  }

  /** In pixels, of which a HiDPI screen has more than the window has points. */
  get size(): Size {
    return {
      width: readInt((slot) => sdl.SDL_GL_GetDrawableSize(this.window, slot, null)),
      height: readInt((slot) => sdl.SDL_GL_GetDrawableSize(this.window, null, slot)),
    };
  }

  /** In whole hertz, or 0 when the desktop does not say. */
  get refreshHz(): number {
    const mode = Buffer.alloc(DISPLAY_MODE.bytes);
    sdl.SDL_GetCurrentDisplayMode(sdl.SDL_GetWindowDisplayIndex(this.window), mode);
    return mode.readInt32LE(DISPLAY_MODE.refreshRate);
  }

  get minimized(): boolean {
    return (sdl.SDL_GetWindowFlags(this.window) & SDL.WINDOW_MINIMIZED) !== 0;
  }

  glFunction(name: string): bigint {
    return sdl.SDL_GL_GetProcAddress(name) ?? 0n;
  }

  swap(): void {
    sdl.SDL_GL_SwapWindow(this.window);
  }

  takeEvents(): WindowEvent[] {
    const events: WindowEvent[] = [];
    const buffer = Buffer.alloc(EVENT.bytes);
    while (sdl.SDL_PollEvent(buffer)) {
      const event = parseEvent(buffer);
      if (event) events.push(event);
    }
    return events;
  }

  close(): void {
    sdl.SDL_GL_DeleteContext(this.context);
    sdl.SDL_DestroyWindow(this.window);
    sdl.SDL_Quit();
  }
}
