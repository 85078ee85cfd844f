// Runs on the render thread, so that video keeps its pace whatever the main thread does.
import koffi from 'koffi';
import type { Layer, LayerHost, LayerTarget, VideoPlaneAccess } from '../../system/display/layer.js';
import { Arena } from './arena.js';
import { EventQueue } from './event-queue.js';
import type { LayerData, LayerReport } from './events.js';
import * as native from './libmpv.js';

const { RENDER_PARAM } = native;

/** Pairs of a parameter's type and the address of its value. */
type Params = [number, native.Pointer][];

function paramList(arena: Arena, params: Params): native.Pointer {
  const entries = params.map(([type, data]) => ({ type, data }));
  return arena.put(native.RenderParam, ...entries, { type: 0, data: null });
}

function planeParams(arena: Arena, plane: VideoPlaneAccess): Params {
  return [
    [RENDER_PARAM.drmDisplay, arena.put(native.DrmDisplay, plane)],
    [RENDER_PARAM.drmSurfaceSize, arena.put('int', plane.surfaceWidth, plane.surfaceHeight)],
  ];
}

class VideoLayer implements Layer {
  private readonly api = native.loadLibmpv();
  /** Holds what the renderer keeps pointing at. */
  private readonly arena = new Arena();
  private readonly lookUp: native.Pointer;
  private readonly queue: EventQueue;
  private renderer?: native.Pointer;

  constructor(
    private readonly host: LayerHost,
    { core, usePlane }: LayerData,
  ) {
    const plane = usePlane ? host.videoPlane : undefined;
    const client = this.api.createClient(core, 'video');
    if (!client) throw new Error('mpv takes no further client');
    this.queue = new EventQueue(this.api, client, () => this.wake());
    this.lookUp = koffi.register((_: unknown, name: string) => host.glFunction(name), native.GlLookUp);
    try {
      this.renderer = this.createRenderer(plane);
    } catch (error) {
      this.dispose();
      throw error;
    }
    // mpv_wakeup has the callback's signature, so a new frame reaches our pipe without running JavaScript.
    this.api.onRendererUpdate(this.renderer, this.api.wakeUpFunction, client);
    host.post({ softwareGl: host.softwareGl, plane: Boolean(plane) } satisfies LayerReport);
  }

  draw({ framebuffer, width, height, flipped }: LayerTarget): void {
    this.render((arena) => [
      [RENDER_PARAM.glFramebuffer, arena.put('int', framebuffer, width, height, 0)],
      [RENDER_PARAM.flipY, arena.put('int', Number(flipped))],
    ]);
  }

  skip(): void {
    this.render((arena) => [[RENDER_PARAM.skipRendering, arena.put('int', 1)]]);
  }

  dispose(): void {
    if (this.renderer) this.api.freeRenderer(this.renderer);
    this.renderer = undefined;
    this.queue.close();
    koffi.unregister(this.lookUp);
    this.arena.free();
  }

  private createRenderer(plane?: VideoPlaneAccess): native.Pointer {
    const { arena, api, queue } = this;
    // The renderer reads these once, as it is created.
    api.setOption(queue.handle, 'gpu-hwdec-interop', plane ? 'drmprime-overlay' : 'auto');
    if (plane) {
      api.setOption(queue.handle, 'drm-draw-plane', plane.guiPlane);
      api.setOption(queue.handle, 'drm-drmprime-video-plane', plane.videoPlane);
    }
    const params = paramList(arena, [
      [RENDER_PARAM.apiType, arena.text('opengl')],
      [RENDER_PARAM.glInit, arena.put(native.GlInit, { lookUp: this.lookUp, context: null })],
      ...(plane ? planeParams(arena, plane) : []),
    ]);
    const created: [native.Pointer | null] = [null];
    const status = api.createRenderer(created, queue.handle, params);
    if (!created[0]) throw new Error(`mpv cannot draw with this GPU: ${api.errorString(status)}`);
    return created[0];
  }

  private wake(): void {
    // The main thread acts on the core's events; this client only has to keep its queue empty.
    while (this.queue.take());
    if (this.renderer && this.api.updateRenderer(this.renderer) & native.RENDER_UPDATE_FRAME)
      this.host.invalidate();
  }

  private render(paramsIn: (arena: Arena) => Params): void {
    const { renderer } = this;
    if (!renderer) return;
    Arena.during((arena) => {
      const params: Params = [...paramsIn(arena), [RENDER_PARAM.blockForTargetTime, arena.put('int', 0)]];
      this.api.render(renderer, paramList(arena, params));
    });
  }
}

export const createLayer = (host: LayerHost, data: unknown): Layer => new VideoLayer(host, data as LayerData);
