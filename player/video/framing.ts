import { computed, signal } from '@preact/signals-core';
import type { Screen } from '../../system/display/screen.js';
import { Topic } from '../../system/events/topic.js';
import type { Setting } from '../../system/settings/setting.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';
import { NORMAL_VIEW, VIEW_MODES, viewOptions, type Shapes, type View, type ViewMode } from './view-modes.js';

/** The values of `videoplayer.stretch43`. */
export const MODES_FOR_4_3 = new Map<number, ViewMode>([
  [0, 'normal'],
  [3, 'widezoom'],
  [4, 'stretch16x9'],
  [1, 'zoom'],
]);

/** How the picture lies on the screen. Each file starts out normal. */
export class Framing {
  readonly changed = new Topic();
  private readonly chosen = signal<ViewMode | View>('normal');

  readonly mode = computed(() => (typeof this.chosen.value === 'string' ? this.chosen.value : 'custom'));

  /** Width over height as shown, or 0 without a picture. */
  readonly aspect = computed(() => {
    const params = this.deck.loaded.value && this.engine.properties['video-params'].value;
    if (!params?.dh) return 0;
    return (params.rotate ?? 0) % 180 === 90 ? params.dh / params.dw : params.dw / params.dh;
  });

  /** Kodi's name for the kind of HDR, or empty. */
  readonly hdrType = computed(() => {
    const gamma = this.deck.loaded.value && this.engine.properties['video-params'].value?.gamma;
    return { pq: 'hdr10', hlg: 'hlg' }[gamma ?? ''] ?? '';
  });

  private readonly shapes = computed((): Shapes => {
    const { width, height } = this.screen.state.value ?? { width: 1920, height: 1080 };
    const lines = this.engine.properties['video-params'].value?.h ?? height;
    return { video: this.aspect.value || width / height, screen: width / height, lines: lines / height };
  });

  readonly view = computed((): View => {
    const chosen = this.chosen.value;
    if (typeof chosen !== 'string') return chosen;
    const isNarrow = Math.abs(this.aspect.value - 4 / 3) < 0.1;
    const mode = (chosen === 'normal' && isNarrow && MODES_FOR_4_3.get(this.narrowMode.value)) || chosen;
    return { ...NORMAL_VIEW, ...VIEW_MODES[mode].view(this.shapes.value) };
  });

  constructor(
    private readonly engine: Engine,
    private readonly deck: Deck,
    private readonly screen: Screen,
    private readonly narrowMode: Setting<number>,
  ) {
    engine.keep(() => viewOptions(this.view.value, this.shapes.value));
    deck.ended.on(() => (this.chosen.value = 'normal'));
  }

  /** Has no effect without a video. */
  choose(view: ViewMode | View): void {
    if (this.deck.playback.peek()?.type.peek() !== 'video') return;
    this.chosen.value = view;
    this.changed.emit();
  }
}
