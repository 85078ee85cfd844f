import { batch, computed, effect, signal, type Signal } from '@preact/signals-core';
import type { LayerHandle, Screen } from '../../system/display/screen.js';
import { Topic } from '../../system/events/topic.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Log } from '../../system/logging/log.js';
import type { LayerReport, MpvEvent } from '../mpv/events.js';
import type { Mpv } from '../mpv/mpv.js';
import { BASE_OPTIONS, type Options } from '../mpv/options.js';
import { createProperties } from '../mpv/properties.js';

interface Instance {
  mpv: Mpv;
  layer?: { usePlane: boolean; handle: Promise<LayerHandle> };
  stopListening: () => void;
}

/** Starts libmpv on first need, keeps its options in step with signals, and mirrors its properties. */
export class Engine {
  readonly events = new Topic<MpvEvent>();
  readonly properties = createProperties();
  /** Set while the video layer exists. It changes when the layer is made again on a new GL context. */
  readonly output = signal<LayerReport | undefined>(undefined);
  readonly isRunning = signal(false);
  private readonly wishes: { readonly value: Options }[] = [];
  private instance?: Instance;
  private lastDetach: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly screen: Screen,
    private readonly log: Log,
  ) {}

  /** Undefined while libmpv is not running. */
  get mpv(): Mpv | undefined {
    return this.instance?.mpv;
  }

  /** Gives mpv these options now and whenever a signal that `wish` reads changes. */
  keep(wish: () => Options): void {
    const wanted = computed(wish);
    this.wishes.push(wanted);
    let applied: Options = {};
    effect(() => {
      for (const [name, value] of Object.entries(wanted.value)) {
        if (applied[name] !== value) void this.attempt((mpv) => mpv.set(name, value));
      }
      applied = wanted.value;
    });
  }

  /** For a request that the end of a file may overtake, which is no fault. */
  async attempt(request: (mpv: Mpv) => Promise<unknown>): Promise<void> {
    try {
      if (this.mpv) await request(this.mpv);
    } catch (error) {
      this.log.debug(messageOf(error));
    }
  }

  async start(): Promise<Mpv> {
    return (await this.running()).mpv;
  }

  /** Like `start`, and with somewhere to draw. */
  async startWithVideo(usePlane: boolean): Promise<Mpv> {
    const instance = await this.running();
    if (instance.layer?.usePlane !== usePlane) {
      const attach = () =>
        instance.mpv.attachVideoLayer(this.screen, usePlane, (report) => (this.output.value = report));
      instance.layer = { usePlane, handle: this.detach(instance).then(attach) };
    }
    try {
      await instance.layer.handle;
    } catch (error) {
      instance.layer = undefined;
      throw error;
    }
    return instance.mpv;
  }

  /** Asks for properties, whose change events may lag behind the event that made them change. */
  async refresh(...names: (keyof Engine['properties'])[]): Promise<void> {
    const { mpv } = this;
    const values = await Promise.all(names.map(async (name) => mpv?.get(name)));
    batch(() => names.forEach((name, index) => this.mirror(name, values[index])));
  }

  /** Lets go of this core. The next `start` makes a new one, even while this one hangs. */
  async release(): Promise<void> {
    const { instance } = this;
    if (!instance) return;
    this.instance = undefined;
    this.isRunning.value = false;
    instance.stopListening();
    batch(() => Object.keys(this.properties).forEach((name) => this.mirror(name, undefined)));
    await this.detach(instance);
    await instance.mpv.quit();
  }

  private async running(): Promise<Instance> {
    const { Mpv } = await import('../mpv/mpv.js');
    if (this.instance) return this.instance;
    const mpv = new Mpv(this.wishes.reduce((all, { value }) => ({ ...all, ...value }), BASE_OPTIONS));
    this.log.debug({ refusedOptions: mpv.refusedOptions }, 'libmpv has started');
    const stopListening = mpv.events.on((event) => {
      if (event.type === 'property') this.mirror(event.name, event.value);
      else this.events.emit(event);
    });
    for (const name of Object.keys(this.properties)) mpv.observe(name);
    this.instance = { mpv, stopListening };
    this.isRunning.value = true;
    return this.instance;
  }

  private detach({ layer }: Instance): Promise<unknown> {
    // A layer that failed to attach has reported that already.
    if (layer) this.lastDetach = layer.handle.then((handle) => handle.detach()).catch(() => undefined);
    this.output.value = undefined;
    return this.lastDetach;
  }

  private mirror(name: string, value: unknown): void {
    const property = (this.properties as Record<string, Signal<unknown> | undefined>)[name];
    if (property) property.value = value;
  }
}
