import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { computed, signal } from '@preact/signals-core';
import { Revision } from '../../system/events/revision.js';
import { bundled } from '../../system/files/locations.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { Memory } from './memory.js';
import type { PresetPack } from './presets.js';
import { defineVisualizerSettings, type VisualizerSettings } from './settings.js';
import type { Show } from './show.js';
import type { LinkNeeds } from './stage-link.js';

export interface VisualizerNeeds extends LinkNeeds {
  /** It reads signals. */
  addonPacks: () => PresetPack[];
}

/** Runs a show while music plays and the screen has a place for it. Until then nothing of it is loaded. */
export class Visualizers {
  readonly show = signal<Show | undefined>(undefined);
  readonly settings: VisualizerSettings;
  readonly memory: Memory;
  private readonly failed = new Set<string>();
  private readonly userFolder: string;
  private readonly isDemanded = signal(false);
  private readonly demands = new Revision({
    // These run while an effect subscribes, when no signal may change.
    watched: () => queueMicrotask(() => (this.isDemanded.value = true)),
    unwatched: () => queueMicrotask(() => (this.isDemanded.value = false)),
  });
  private readonly unwatch: () => void;
  /** Starts and stops happen in turn. */
  private lastChange = Promise.resolve();
  private isWanted = false;

  constructor(private readonly needs: VisualizerNeeds) {
    const { core, player, addonPacks } = needs;
    this.settings = defineVisualizerSettings(core.settings, addonPacks);
    this.memory = new Memory(core);
    this.userFolder = join(core.home.userdata, 'visualizers');
    this.unwatch = computed(
      () =>
        this.isDemanded.value && this.settings.choice.value !== '' && player.current.value?.type === 'audio',
    ).subscribe((wanted) => void this.want(wanted));
  }

  /** Of the add-on that the setting names, or else ours. */
  get name(): string {
    return this.settings.choice.value === '' ? '' : (this.chosenPack()?.name ?? 'Hearth');
  }

  /** Whether a show runs. One does for as long as anything follows this. */
  demand(): boolean {
    this.demands.follow();
    return this.show.value !== undefined;
  }

  stop(): Promise<void> {
    this.unwatch();
    return this.want(false);
  }

  private chosenPack(): PresetPack | undefined {
    return this.needs.addonPacks().find(({ id }) => id === this.settings.choice.value);
  }

  private packs(): PresetPack[] {
    const chosen = this.chosenPack();
    if (chosen) return [chosen];
    return [
      { id: 'hearth', name: 'Hearth', folder: bundled('visualizers/presets') },
      { id: 'userdata', name: 'userdata', folder: this.userFolder },
      ...this.needs.addonPacks(),
    ];
  }

  private want(wanted: boolean): Promise<void> {
    const { log, notices } = this.needs.core;
    this.isWanted = wanted;
    this.lastChange = this.lastChange
      .then(() => (this.isWanted ? this.startShow() : this.stopShow()))
      .catch((error: unknown) => {
        log.error(error, 'the visualizer failed');
        notices.emit({ icon: 'error', title: msg('The visualizer failed'), text: messageOf(error) });
      });
    return this.lastChange;
  }

  private async startShow(): Promise<void> {
    if (this.show.peek()) return;
    const { needs, settings, memory, failed } = this;
    // It is made only so that people find it.
    const [{ Show }] = await Promise.all([
      import('./show.js'),
      mkdir(this.userFolder).catch(() => undefined),
    ]);
    const show = new Show({ ...needs, settings, memory, failed, packs: () => this.packs() });
    this.show.value = show;
    await show.start();
  }

  private async stopShow(): Promise<void> {
    const show = this.show.peek();
    this.show.value = undefined;
    await show?.stop();
  }
}
