import { InputError } from '../../logging/errors.js';
import { readInt } from './bind.js';
import { EGL, egl } from './libegl.js';

const MAX_CONFIGS = 256;

const attributes = (...pairs: number[]) => Int32Array.of(...pairs, EGL.NONE);
const lastError = () => `EGL error 0x${egl.eglGetError().toString(16)}`;

function noDriver(step: string): InputError {
  return new InputError(
    `OpenGL ES is not available: ${step} failed with ${lastError()}. ` +
      'Mesa provides it: "sudo apt install libegl-mesa0 libgl1-mesa-dri"',
  );
}

export function eglFunction(name: string): bigint {
  return egl.eglGetProcAddress(name) ?? 0n;
}

/** A GLES context of version 3, or 2 on a Pi 3, current on this thread from the start, and at most one window surface. */
export class EglContext {
  private readonly display: bigint;
  private readonly context: bigint;
  private surface: bigint | null = null;

  /** Without a GBM device the context can draw only to framebuffer objects. */
  constructor(gbmDevice: bigint | null = null) {
    const platform = gbmDevice ? EGL.PLATFORM_GBM : EGL.PLATFORM_SURFACELESS;
    const display = egl.eglGetPlatformDisplay(platform, gbmDevice, null);
    if (!display || !egl.eglInitialize(display, null, null)) throw noDriver('eglInitialize');
    egl.eglBindAPI(EGL.OPENGL_ES_API);
    // A context without a config suits every surface, so textures outlive a change of the pixel format.
    const create = (version: number) =>
      egl.eglCreateContext(display, null, null, attributes(EGL.CONTEXT_MAJOR_VERSION, version));
    const context = create(3) ?? create(2);
    if (!context || !egl.eglMakeCurrent(display, null, null, context)) {
      const error = noDriver('eglCreateContext');
      egl.eglTerminate(display);
      throw error;
    }
    this.display = display;
    this.context = context;
  }

  /** Makes a GBM surface, whose pixel format is the DRM fourcc `format`, the default framebuffer. */
  attachSurface(gbmSurface: bigint, format: number): void {
    this.surface = egl.eglCreatePlatformWindowSurface(this.display, this.configFor(format), gbmSurface, null);
    if (!this.surface || !egl.eglMakeCurrent(this.display, this.surface, this.surface, this.context))
      throw new Error(`cannot draw on the GBM surface: ${lastError()}`);
  }

  detachSurface(): void {
    egl.eglMakeCurrent(this.display, null, null, this.context);
    if (this.surface) egl.eglDestroySurface(this.display, this.surface);
    this.surface = null;
  }

  swapBuffers(): void {
    if (!egl.eglSwapBuffers(this.display, this.surface))
      throw new Error(`eglSwapBuffers failed with ${lastError()}`);
  }

  close(): void {
    this.detachSurface();
    egl.eglMakeCurrent(this.display, null, null, null);
    egl.eglDestroyContext(this.display, this.context);
    egl.eglTerminate(this.display);
  }

  /** EGL sorts the configs without depth, stencil and multisampling first. */
  private configFor(format: number): bigint {
    const wanted = attributes(EGL.SURFACE_TYPE, EGL.WINDOW_BIT, EGL.RENDERABLE_TYPE, EGL.OPENGL_ES2_BIT);
    const configs = new BigUint64Array(MAX_CONFIGS);
    const count = readInt((slot) => egl.eglChooseConfig(this.display, wanted, configs, MAX_CONFIGS, slot));
    const formatOf = (config: bigint) =>
      readInt((slot) => egl.eglGetConfigAttrib(this.display, config, EGL.NATIVE_VISUAL_ID, slot));
    const config = configs.subarray(0, count).find((candidate) => formatOf(candidate) === format);
    if (!config) throw new Error(`EGL has no config for the pixel format 0x${format.toString(16)}`);
    return config;
  }
}
