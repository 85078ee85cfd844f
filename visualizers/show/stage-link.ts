import { computed, effect, signal } from '@preact/signals-core';
import type { Library } from '../../library/library.js';
import type { Player, SoundTap } from '../../player/player.js';
import type { Core } from '../../system/core.js';
import type { LayerHandle, Screen } from '../../system/display/screen.js';
import { Revision } from '../../system/events/revision.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import { textOf } from '../../system/info/registry.js';
import { messageOf } from '../../system/logging/errors.js';
import { decodeTexture } from '../images/decode.js';
import {
  LAYER_MODULE,
  VISUALIZER_LAYER,
  type LayerData,
  type StageEvent,
  type StageOrder,
} from '../stage/messages.js';

export interface LinkNeeds {
  core: Core;
  screen: Screen;
  player: Player;
  library: Pick<Library, 'readImage'>;
}

/** Owns the layer and the sound tap, and keeps the stage told of the pause and the cover. */
export class StageLink {
  private readonly cover = signal<Bitmap | undefined>(undefined);
  private readonly newStages = new Revision();
  private unwatch: (() => void)[] = [];
  private tap?: SoundTap;
  private layer?: LayerHandle;

  constructor(
    private readonly needs: LinkNeeds,
    private readonly hear: (event: StageEvent) => void,
  ) {}

  async open(): Promise<void> {
    const { core, screen, player } = this.needs;
    this.tap = await player.tapSound();
    const data: LayerData = { tap: this.tap.memory };
    this.layer = await screen.attachLayer(VISUALIZER_LAYER, LAYER_MODULE, data, (message) => {
      const event = message as StageEvent;
      if (event.kind === 'ready') this.newStages.advance();
      this.hear(event);
    });
    const thumb = core.info.labels.compile('Player.Art(thumb)');
    const coverPath = computed(() => textOf(thumb?.({}) ?? ''));
    this.unwatch = [
      effect(() => this.loadCover(coverPath.value)),
      this.keep(() => ({ kind: 'pause', paused: player.paused.value })),
      this.keep(() => {
        const { label = '', tags } = player.current.value?.item ?? {};
        return { kind: 'track', track: { title: tags?.title ?? label, number: tags?.track ?? 0 } };
      }),
      this.keep(() => ({ kind: 'albumArt', bitmap: this.cover.value })),
    ];
  }

  send(order: StageOrder): void {
    this.layer?.send(order);
  }

  async close(): Promise<void> {
    for (const unwatch of this.unwatch) unwatch();
    await Promise.all([this.layer?.detach(), this.tap?.close()]);
  }

  private keep(order: () => StageOrder): () => void {
    return effect(() => {
      this.newStages.follow();
      this.send(order());
    });
  }

  /** Returns what makes it ignore the result. */
  private loadCover(path: string): () => void {
    const { core, library } = this.needs;
    let isWanted = true;
    const read = async () => (path === '' ? undefined : decodeTexture(await library.readImage(path)));
    void read()
      .catch((error: unknown) => {
        core.log.debug(`the visualizer has no cover: ${messageOf(error)}`);
        return undefined;
      })
      .then((bitmap) => {
        if (isWanted) this.cover.value = bitmap;
      });
    return () => (isWanted = false);
  }
}
