import type { LayerPainter } from '../../graphics/gl/compositor.js';
import { messageOf } from '../../logging/errors.js';
import type { Layer, LayerHost, LayerModule } from '../layer.js';
import type { RenderLog } from './backend.js';

interface Slot {
  name: string;
  create(): Layer;
  /** Absent while the GL context is being replaced, and after the layer has thrown. */
  layer?: Layer;
  /** Has a picture that was neither drawn nor skipped. */
  pending: boolean;
  /** Changes with each picture. */
  revision: number;
}

export interface LayersOwner {
  readonly log: RenderLog;
  /** The parts of a layer's host that come from the back end, as they are now. */
  surroundings(): Pick<LayerHost, 'glFunction' | 'videoPlane' | 'softwareGl'>;
  invalidated(): void;
  post(layer: number, message: unknown): void;
}

/** The attached layers. One that throws is logged and dropped, and the GUI goes on. */
export class Layers {
  private readonly slots = new Map<number, Slot>();
  private readonly awaitingPresentation = new Set<Slot>();
  private revisions = 0;

  constructor(private readonly owner: LayersOwner) {}

  attach(id: number, name: string, module: LayerModule, data: unknown): void {
    const invalidate = () => {
      slot.pending = true;
      slot.revision = ++this.revisions;
      this.owner.invalidated();
    };
    const post = (message: unknown) => this.owner.post(id, message);
    const create = () => {
      const layer = module.createLayer({ ...this.owner.surroundings(), invalidate, post }, data);
      invalidate();
      return layer;
    };
    const slot: Slot = { name, create, pending: false, revision: 0 };
    slot.layer = create();
    this.slots.set(id, slot);
  }

  /** Returns the name that the layer had. */
  detach(id: number): string | undefined {
    const slot = this.slots.get(id);
    if (slot) this.dispose(slot);
    this.slots.delete(id);
    return slot?.name;
  }

  receive(id: number, message: unknown): void {
    const slot = this.slots.get(id);
    if (slot) this.guard(slot, (layer) => layer.receive?.(message));
  }

  painter(name: string): LayerPainter | undefined {
    const slot = this.named(name);
    if (!slot?.layer) return undefined;
    return {
      revision: slot.revision,
      draw: (target) => {
        if (!target.capturing) {
          slot.pending = false;
          this.awaitingPresentation.add(slot);
        }
        this.guard(slot, (layer) => layer.draw(target));
      },
    };
  }

  /** Drops the new pictures that will not be shown, and says whether any remain. */
  skipUnless(shown: (name: string) => boolean): boolean {
    let remaining = false;
    for (const slot of this.slots.values()) {
      if (!slot.pending || !slot.layer) continue;
      if (shown(slot.name) && slot === this.named(slot.name)) {
        remaining = true;
      } else {
        slot.pending = false;
        this.guard(slot, (layer) => layer.skip?.());
      }
    }
    return remaining;
  }

  presented(): void {
    for (const slot of this.awaitingPresentation) this.guard(slot, (layer) => layer.presented?.());
    this.awaitingPresentation.clear();
  }

  disposeAll(): void {
    for (const slot of this.slots.values()) this.dispose(slot);
  }

  createAll(): void {
    for (const slot of this.slots.values()) {
      try {
        slot.layer = slot.create();
      } catch (error) {
        this.report(slot, error);
      }
    }
  }

  /** Of two layers with one name, the later is drawn. */
  private named(name: string): Slot | undefined {
    return [...this.slots.values()].findLast((slot) => slot.name === name);
  }

  private guard(slot: Slot, use: (layer: Layer) => void): void {
    try {
      if (slot.layer) use(slot.layer);
    } catch (error) {
      this.report(slot, error);
      this.dispose(slot);
    }
  }

  private dispose(slot: Slot): void {
    const { layer } = slot;
    slot.layer = undefined;
    slot.pending = false;
    this.awaitingPresentation.delete(slot);
    try {
      layer?.dispose();
    } catch (error) {
      this.report(slot, error);
    }
  }

  private report(slot: Slot, error: unknown): void {
    this.owner.log('error', `The "${slot.name}" layer failed: ${messageOf(error)}`);
  }
}
