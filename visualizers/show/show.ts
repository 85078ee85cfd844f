import { batch, computed, effect, signal } from '@preact/signals-core';
import type { Size } from '../../system/display/screen.js';
import { clamp } from '../../system/graphics/geometry.js';
import { msg } from '../../system/locale/message.js';
import type { Knob } from '../scene.js';
import type { StageEvent } from '../stage/messages.js';
import type { Memory } from './memory.js';
import { findPresets, type Preset, type PresetPack } from './presets.js';
import { RunningOrder } from './running-order.js';
import type { VisualizerSettings } from './settings.js';
import { StageLink, type LinkNeeds } from './stage-link.js';

const FAILURE_NOTICE_MS = 10_000;

export interface ShowNeeds extends LinkNeeds {
  settings: VisualizerSettings;
  memory: Memory;
  /** It reads signals. */
  packs: () => PresetPack[];
  /** The editions that have failed. It outlasts the show, so that each is named once. */
  failed: Set<string>;
}

/** A running visualizer: which preset is on, and when it gives way to which. */
export class Show {
  /** The one on screen. */
  readonly preset = signal<Preset | undefined>(undefined);
  readonly presets = computed(() => this.order.value.presets);
  /** The preset's, each with the value that its file gives. */
  readonly knobs = signal<readonly Knob[]>([]);
  readonly size = signal<Size | undefined>(undefined);
  /** While this is set, the preset's time does not run. */
  readonly held = signal(false);
  /** False when no preset works. */
  readonly hasPicture = computed(() => this.asked.value !== undefined);
  private readonly asked = signal<Preset | undefined>(undefined);
  private readonly order = signal(new RunningOrder([], new Set()));
  private readonly link: StageLink;
  private unwatch: (() => void)[] = [];
  /** Which way to go on from a preset that fails. */
  private direction: 1 | -1 = 1;
  private scans = 0;

  constructor(private readonly needs: ShowNeeds) {
    this.link = new StageLink(needs, (event) => this.hear(event));
  }

  async start(): Promise<void> {
    const { memory, packs, player, settings } = this.needs;
    await this.link.open();
    const stays = computed(() => memory.value.locked || this.held.value || player.paused.value);
    this.unwatch = [
      effect(() => void this.scan(packs())),
      effect(() => {
        if (!this.preset.value || stays.value) return undefined;
        const timer = setInterval(() => this.moveOn(), settings.seconds.value * 1000);
        return () => clearInterval(timer);
      }),
    ];
  }

  async stop(): Promise<void> {
    for (const unwatch of this.unwatch) unwatch();
    this.scans++;
    await Promise.all([this.link.close(), this.remember()]);
  }

  /** Looks for files that were added, changed or removed. */
  async scan(packs = this.needs.packs()): Promise<void> {
    const { failed, memory } = this.needs;
    const scan = ++this.scans;
    const order = new RunningOrder(await findPresets(packs), failed);
    if (scan !== this.scans) return;
    this.order.value = order;
    const asked = this.asked.peek();
    const kept = order.withId(asked?.id ?? memory.value.preset);
    if (!kept || kept.edition !== asked?.edition) this.put(kept ?? this.neighbour(1));
  }

  step(direction: 1 | -1): Promise<void> {
    return this.choose(this.neighbour(direction), direction);
  }

  jump(): Promise<void> {
    return this.choose(this.order.peek().anyBut(this.asked.peek()));
  }

  /** One that has failed gets another try. */
  async choose(preset: Preset | undefined, direction: 1 | -1 = 1): Promise<void> {
    if (!preset) return;
    this.needs.failed.delete(preset.edition);
    this.direction = direction;
    this.put(preset);
    await this.remember();
  }

  /** Changes by the timer are stored only by this, which spares the SD card. */
  async remember(): Promise<void> {
    const { memory } = this.needs;
    const preset = this.asked.peek()?.id;
    if (preset !== undefined && preset !== memory.value.preset) await memory.change({ preset });
  }

  valueOf(knob: Knob): number {
    const turned = this.turned();
    const value = Object.hasOwn(turned, knob.id) ? turned[knob.id] : undefined;
    return value === undefined ? knob.value : clamp(value, knob.minimum, knob.maximum);
  }

  turn(knob: Knob, value: number): Promise<void> {
    return this.setKnobs([knob], { ...this.turned(), [knob.id]: clamp(value, knob.minimum, knob.maximum) });
  }

  /** Gives these knobs the values of the file again. */
  reset(knobs: readonly Knob[]): Promise<void> {
    const others = Object.entries(this.turned()).filter(([id]) => !knobs.some((knob) => knob.id === id));
    return this.setKnobs(knobs, Object.fromEntries(others));
  }

  private turned(): Record<string, number> {
    return this.needs.memory.value.knobs[this.preset.value?.id ?? ''] ?? {};
  }

  private async setKnobs(changed: readonly Knob[], values: Record<string, number>): Promise<void> {
    const { memory } = this.needs;
    const preset = this.preset.peek();
    if (!preset) return;
    const saved = memory.change({ knobs: { ...memory.value.knobs, [preset.id]: values } });
    this.sendKnobs(changed);
    await saved;
  }

  private sendKnobs(knobs: readonly Knob[]): void {
    for (const knob of knobs) this.link.send({ kind: 'turn', id: knob.id, value: this.valueOf(knob) });
  }

  private neighbour(direction: 1 | -1): Preset | undefined {
    return this.order.peek().after(this.asked.peek(), direction, this.needs.memory.value.shuffled);
  }

  private moveOn(): void {
    const next = this.neighbour(1);
    if (next?.id === this.asked.peek()?.id) return;
    this.direction = 1;
    this.put(next, this.needs.settings.transitions.value ? this.order.peek().anyTransition() : undefined);
  }

  private put(preset: Preset | undefined, transition?: Preset): void {
    this.asked.value = preset;
    if (preset) this.link.send({ kind: 'show', path: preset.path, transition: transition?.path });
    else this.setShown(undefined, []);
  }

  private setShown(preset: Preset | undefined, knobs: Knob[]): void {
    batch(() => {
      this.preset.value = preset;
      this.knobs.value = knobs;
    });
    this.sendKnobs(knobs.filter((knob) => this.valueOf(knob) !== knob.value));
  }

  private hear(event: StageEvent): void {
    const asked = this.asked.peek();
    if (event.kind === 'ready') this.put(asked);
    else if (event.kind === 'resized') this.size.value = event.size;
    else if (event.kind === 'warning') this.needs.core.log.warn(`${event.path}: ${event.text}`);
    else if (event.kind !== 'shown') this.fail(event.path, event.text);
    else if (event.path === asked?.path) this.setShown(asked, event.knobs);
  }

  /** Without a path the stage itself has failed. */
  private fail(path: string, text: string): void {
    const { core, failed } = this.needs;
    const edition = this.order.peek().withPath(path)?.edition ?? path;
    if (!failed.has(edition)) {
      failed.add(edition);
      core.log.warn({ path }, `a visualizer is skipped: ${text}`);
      core.notices.emit({
        icon: 'warning',
        title: msg('Preset skipped'),
        text,
        durationMs: FAILURE_NOTICE_MS,
      });
    }
    if (path === '') this.put(undefined);
    else if (path === this.asked.peek()?.path) this.put(this.neighbour(this.direction));
  }
}
