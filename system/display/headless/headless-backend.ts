import { finishDrawing } from '../../graphics/gl/driver.js';
import { Framebuffer, type Surface } from '../../graphics/gl/framebuffer.js';
import { EglContext, eglFunction } from '../native/egl-context.js';
import type { Backend, BackendHost } from '../render/backend.js';
import { DEFAULT_REFRESH_HZ, Pacer } from '../render/pacer.js';
import type { Size } from '../screen.js';

/** Draws into memory, for screenshots and the web remote. */
export class HeadlessBackend implements Backend {
  readonly state: Backend['state'];
  readonly visible = true;
  readonly lastFrame: Surface;
  readonly glFunction = eglFunction;
  private readonly context = new EglContext();
  private readonly pacer = new Pacer();

  constructor(
    private readonly host: BackendHost,
    { width, height }: Size,
  ) {
    try {
      this.lastFrame = new Framebuffer(width, height);
    } catch (error) {
      this.context.close();
      throw error;
    }
    const output = `Headless ${width}x${height}`;
    this.state = {
      backend: 'headless',
      width,
      height,
      connected: true,
      refreshHz: DEFAULT_REFRESH_HZ,
      output,
    };
  }

  begin(): Surface {
    return this.lastFrame;
  }

  present(): void {
    finishDrawing();
    this.pacer.wait(() => this.host.presented());
  }

  close(): void {
    this.pacer.cancel();
    this.context.close();
  }
}
