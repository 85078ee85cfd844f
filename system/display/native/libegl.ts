import { bind } from './bind.js';

export const egl = bind('libEGL.so.1', 'libegl1', {
  eglBindAPI: ['uint', 'uint'],
  eglChooseConfig: ['uint', 'void *', 'void *', 'void *', 'int', 'void *'],
  eglCreateContext: ['void *', 'void *', 'void *', 'void *', 'void *'],
  eglCreatePlatformWindowSurface: ['void *', 'void *', 'void *', 'void *', 'void *'],
  eglDestroyContext: ['uint', 'void *', 'void *'],
  eglDestroySurface: ['uint', 'void *', 'void *'],
  eglGetConfigAttrib: ['uint', 'void *', 'void *', 'int', 'void *'],
  eglGetError: ['int'],
  eglGetPlatformDisplay: ['void *', 'uint', 'void *', 'void *'],
  eglGetProcAddress: ['void *', 'str'],
  eglInitialize: ['uint', 'void *', 'void *', 'void *'],
  eglMakeCurrent: ['uint', 'void *', 'void *', 'void *', 'void *'],
  eglSwapBuffers: ['uint', 'void *', 'void *'],
  eglTerminate: ['uint', 'void *'],
});

export const EGL = {
  CONTEXT_MAJOR_VERSION: 0x3098,
  NATIVE_VISUAL_ID: 0x302e,
  NONE: 0x3038,
  OPENGL_ES2_BIT: 0x4,
  OPENGL_ES_API: 0x30a0,
  PLATFORM_GBM: 0x31d7,
  PLATFORM_SURFACELESS: 0x31dd,
  RENDERABLE_TYPE: 0x3040,
  SURFACE_TYPE: 0x3033,
  WINDOW_BIT: 0x4,
} as const;
