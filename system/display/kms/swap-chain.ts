import { clear, type Surface } from '../../graphics/gl/framebuffer.js';
import type { Size } from '../screen.js';
import type { Gpu } from './gpu.js';
import { GBM, gbm } from './libgbm.js';

interface ScanoutBuffer {
  object: bigint;
  framebuffer: number;
}

/** The buffers that GL draws the GUI on and a plane shows. It starts with a black one in front. */
export class SwapChain {
  readonly surface: Surface;
  private readonly gbmSurface: bigint;
  /** KMS framebuffers by GBM buffer. A surface goes round the same few buffers for all its life. */
  private readonly framebuffers = new Map<bigint, number>();
  private front: ScanoutBuffer;
  private queued: ScanoutBuffer | undefined;

  constructor(
    private readonly gpu: Gpu,
    { width, height }: Size,
    private readonly format: number,
  ) {
    const usage = GBM.USE_SCANOUT | GBM.USE_RENDERING;
    const gbmSurface = gbm.gbm_surface_create(gpu.device, width, height, format, usage);
    if (!gbmSurface) throw new Error(`GBM cannot make a surface of ${width}x${height}`);
    this.gbmSurface = gbmSurface;
    this.surface = { framebuffer: 0, width, height, flipped: true };
    try {
      gpu.context.attachSurface(gbmSurface, format);
      clear(this.surface);
      this.front = this.swap();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get frontFramebuffer(): number {
    return this.front.framebuffer;
  }

  /** Ends the frame that GL has drawn, and gives its KMS framebuffer. `settle` must follow. */
  queue(): number {
    this.queued = this.swap();
    return this.queued.framebuffer;
  }

  /** Hands GL whichever of the two buffers is not on the screen. */
  settle(flipped: boolean): void {
    if (!this.queued) return;
    gbm.gbm_surface_release_buffer(this.gbmSurface, (flipped ? this.front : this.queued).object);
    if (flipped) this.front = this.queued;
    this.queued = undefined;
  }

  close(): void {
    for (const framebuffer of this.framebuffers.values()) this.gpu.card.removeFramebuffer(framebuffer);
    this.gpu.context.detachSurface();
    gbm.gbm_surface_destroy(this.gbmSurface);
  }

  private swap(): ScanoutBuffer {
    this.gpu.context.swapBuffers();
    const object = gbm.gbm_surface_lock_front_buffer(this.gbmSurface);
    if (!object) throw new Error('GBM has no buffer to show');
    const framebuffer = this.framebuffers.get(object) ?? this.addFramebuffer(object);
    return { object, framebuffer };
  }

  private addFramebuffer(object: bigint): number {
    const [handle, stride] = [gbm.gbm_bo_get_handle(object), gbm.gbm_bo_get_stride(object)];
    const framebuffer = this.gpu.card.addFramebuffer(this.surface, this.format, handle, stride);
    this.framebuffers.set(object, framebuffer);
    return framebuffer;
  }
}
