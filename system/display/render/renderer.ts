import type { Bitmap, Frame } from '../../graphics/frame.js';
import { Compositor } from '../../graphics/gl/compositor.js';
import { describeDriver } from '../../graphics/gl/driver.js';
import { readPixels } from '../../graphics/gl/framebuffer.js';
import type { LayerModule } from '../layer.js';
import type { Backend, RenderLog } from './backend.js';
import { Layers } from './layers.js';
import type { Post } from './messages.js';
import { Pacer } from './pacer.js';

/** Decides when to draw: only after a change, and never while the last frame is on its way to the screen. */
export class Renderer {
  private readonly layers: Layers;
  private readonly unseenPacer = new Pacer();
  private compositor: Compositor;
  private driver = describeDriver();
  /** The screen does not show the current display list. */
  private stale = true;
  private presenting = false;
  private scheduled: NodeJS.Immediate | undefined;
  private awaitingDraw: (() => void)[] = [];

  constructor(
    private readonly backend: Backend,
    private readonly framesDrawn: Uint32Array,
    private readonly post: Post,
    log: RenderLog,
  ) {
    this.layers = new Layers({
      log,
      surroundings: () => ({
        glFunction: (name) => backend.glFunction(name),
        videoPlane: backend.videoPlane,
        softwareGl: this.driver.software,
      }),
      invalidated: () => this.schedule(),
      post: (layer, message) => post({ kind: 'layerMessage', layer, message }),
    });
    this.compositor = this.createCompositor();
    this.postState();
  }

  /** Resolves when the frame is drawn, so that the next is laid out while this one waits for the screen. */
  show(frame: Frame): Promise<void> {
    this.compositor.take(frame);
    this.redraw();
    return new Promise((resolve) => this.awaitingDraw.push(resolve));
  }

  capture(): Bitmap {
    const { lastFrame, state } = this.backend;
    return lastFrame && !this.stale ? readPixels(lastFrame) : this.compositor.capture(state);
  }

  attach(id: number, name: string, module: LayerModule, data: unknown): void {
    this.layers.attach(id, name, module, data);
  }

  detach(id: number): void {
    const name = this.layers.detach(id);
    if (name !== undefined && this.compositor.hasPlaceFor(name)) this.redraw();
  }

  sendToLayer(id: number, message: unknown): void {
    this.layers.receive(id, message);
  }

  presented(): void {
    this.presenting = false;
    this.layers.presented();
    this.schedule();
  }

  backendChanged(): void {
    this.postState();
    this.redraw();
  }

  replace(what: 'videoPlane' | 'context', change: () => void): void {
    this.layers.disposeAll();
    change();
    if (what === 'context') {
      this.driver = describeDriver();
      this.compositor = this.createCompositor();
      this.post({ kind: 'texturesLost' });
    }
    this.layers.createAll();
  }

  close(): void {
    this.layers.disposeAll();
    this.backend.close();
  }

  private createCompositor(): Compositor {
    return new Compositor((name) => this.layers.painter(name), this.backend.lastFrame !== undefined);
  }

  private postState(): void {
    this.post({ kind: 'state', state: { ...this.backend.state, gpu: this.driver.name } });
  }

  private redraw(): void {
    this.stale = true;
    this.schedule();
  }

  /** Waits for the messages that have already arrived, so that several changes make one frame. */
  private schedule(): void {
    this.scheduled ??= setImmediate(() => {
      this.scheduled = undefined;
      if (!this.presenting) this.drawIfNeeded();
    });
  }

  private drawIfNeeded(): void {
    const { backend, compositor } = this;
    const layerChanged = this.layers.skipUnless(
      (name) => backend.visible && compositor.shows(name, backend.state),
    );
    if (!layerChanged && !this.stale) return;
    if (backend.visible) this.draw();
    else if (this.awaitingDraw.length > 0) this.paceUnseen();
    for (const resolve of this.awaitingDraw.splice(0)) resolve();
  }

  private draw(): void {
    this.stale = false;
    this.presenting = true;
    this.compositor.draw(this.backend.begin());
    this.backend.present();
    Atomics.add(this.framesDrawn, 0, 1);
  }

  /** An animation that nobody sees must not spin the main thread. */
  private paceUnseen(): void {
    this.presenting = true;
    this.unseenPacer.wait(() => this.presented());
  }
}
