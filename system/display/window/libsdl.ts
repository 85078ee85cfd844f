import { bind } from '../native/bind.js';

export const sdl = bind('libSDL2-2.0.so.0', 'libsdl2-2.0-0', {
  SDL_CreateWindow: ['void *', 'str', 'int', 'int', 'int', 'int', 'uint'],
  SDL_DestroyWindow: ['void', 'void *'],
  SDL_GetCurrentDisplayMode: ['int', 'int', 'void *'],
  SDL_GetCurrentVideoDriver: ['str'],
  SDL_GetError: ['str'],
  SDL_GetVersion: ['void', 'void *'],
  SDL_GetWindowDisplayIndex: ['int', 'void *'],
  SDL_GetWindowFlags: ['uint', 'void *'],
  SDL_GetWindowWMInfo: ['int', 'void *', 'void *'],
  SDL_GL_CreateContext: ['void *', 'void *'],
  SDL_GL_DeleteContext: ['void', 'void *'],
  SDL_GL_GetDrawableSize: ['void', 'void *', 'void *', 'void *'],
  SDL_GL_GetProcAddress: ['void *', 'str'],
  SDL_GL_SetAttribute: ['int', 'int', 'int'],
  SDL_GL_SetSwapInterval: ['int', 'int'],
  SDL_GL_SwapWindow: ['void', 'void *'],
  SDL_Init: ['int', 'uint'],
  SDL_PollEvent: ['int', 'void *'],
  SDL_Quit: ['void'],
  SDL_SetHint: ['int', 'str', 'str'],
});

/** By SDL's name for a desktop: gives the socket of a connection to it. Only the one in use is loaded. */
export const CONNECTION_FD: Partial<Record<string, (display: bigint) => number>> = {
  x11: (display) =>
    bind('libX11.so.6', 'libx11-6', { XConnectionNumber: ['int', 'void *'] }).XConnectionNumber(display),
  wayland: (display) =>
    bind('libwayland-client.so.0', 'libwayland-client0', {
      wl_display_get_fd: ['int', 'void *'],
    }).wl_display_get_fd(display),
};

export const SDL = {
  INIT_VIDEO: 0x20,
  WINDOWPOS_UNDEFINED: 0x1fff0000,
  WINDOW_OPENGL: 0x2,
  WINDOW_RESIZABLE: 0x20,
  WINDOW_MINIMIZED: 0x40,
  WINDOW_ALLOW_HIGHDPI: 0x2000,
  GL_DEPTH_SIZE: 6,
  GL_CONTEXT_MAJOR_VERSION: 17,
  GL_CONTEXT_MINOR_VERSION: 18,
  GL_CONTEXT_PROFILE_MASK: 21,
  GL_CONTEXT_PROFILE_ES: 4,
  GL_RED_SIZE: 0,
  GL_GREEN_SIZE: 1,
  GL_BLUE_SIZE: 2,
  QUIT: 0x100,
  WINDOWEVENT: 0x200,
  KEYDOWN: 0x300,
  KEYUP: 0x301,
  TEXTINPUT: 0x303,
  WINDOWEVENT_SHOWN: 1,
  WINDOWEVENT_EXPOSED: 3,
  WINDOWEVENT_SIZE_CHANGED: 6,
  WINDOWEVENT_MINIMIZED: 7,
  WINDOWEVENT_MAXIMIZED: 8,
  WINDOWEVENT_RESTORED: 9,
  WINDOWEVENT_FOCUS_LOST: 13,
  WINDOWEVENT_DISPLAY_CHANGED: 18,
  KMOD_SHIFT: 0x3,
  KMOD_CTRL: 0xc0,
  KMOD_ALT: 0x300,
  KMOD_GUI: 0xc00,
  /** Marks the key code of a key that types nothing. The rest of the code is its scan code. */
  SCANCODE_MASK: 1 << 30,
} as const;

/** Sizes of structures, and the byte offsets of their members. */
export const EVENT = {
  bytes: 56,
  type: 0,
  windowEvent: 12,
  text: 12,
  repeat: 13,
  scancode: 16,
  keycode: 20,
  modifiers: 24,
} as const;
export const DISPLAY_MODE = { bytes: 24, refreshRate: 12 } as const;
export const WM_INFO = { bytes: 72, display: 8 } as const;
