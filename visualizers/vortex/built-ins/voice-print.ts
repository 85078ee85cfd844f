import { clamp } from '../../../system/graphics/geometry.js';
import type { Graphics } from '../../drawing/graphics.js';
import type { Texture } from '../../drawing/recording.js';
import type { HostClass } from '../language/library.js';
import { Feedback } from './feedback.js';
import { SPECTRUM_POSITIONS, spectrumAt } from './sound.js';
import type { Surroundings } from './surroundings.js';

const SIDE = 512;
/** In widths a second, at the speeds 0 and 1. */
const [SLOWEST, FASTEST] = [0.12, 0.6];
const CLAMPED = { wrap: 'clamp', smooth: true } as const;

type Line = [silentU: number, silentV: number, loudU: number, loudV: number];

/** The spectrum over time: it comes in at the right, with the bass at the bottom. */
class VoicePrint extends Feedback {
  speed = 0.25;
  colourMap?: Texture;
  /** Where in the colour map the levels are looked up. */
  line: Line = [0.99, 0.5, 0.01, 0.5];
  /** It moves by whole pixels, which keeps it sharp. */
  private pixelsOwed = 0;

  constructor(private readonly around: Surroundings) {
    super(around.canvas, { width: SIDE, height: SIDE });
  }

  render(): void {
    const widths =
      (SLOWEST + (FASTEST - SLOWEST) * clamp(this.speed || 0, 0, 1)) * (this.around.moment?.elapsed ?? 0);
    const pixels = Math.floor((this.pixelsOwed += widths * SIDE));
    if (pixels === 0) return;
    this.pixelsOwed -= pixels;
    const edge = 1 - (2 * pixels) / SIDE;
    this.redraw({ sampling: CLAMPED }, (graphics) => {
      graphics.colour(1, 1, 1);
      graphics.rectangle(edge - 2, 1, edge, -1);
      graphics.set({ texture: this.colourMap });
      this.drawColumn(graphics, edge);
    });
  }

  private drawColumn(graphics: Graphics, left: number): void {
    const [silentU, silentV, loudU, loudV] = this.line;
    const sound = this.around.moment?.sound;
    graphics.begin('quadStrip');
    for (let position = 0; position <= SPECTRUM_POSITIONS; position += 2) {
      const level = (spectrumAt(sound, 0, position) + spectrumAt(sound, 1, position)) / 2;
      const y = (2 * position) / SPECTRUM_POSITIONS - 1;
      if (!this.colourMap) graphics.colour(level, level, level);
      graphics.texCoord(silentU + (loudU - silentU) * level, silentV + (loudV - silentV) * level);
      graphics.vertex(left, y, 0);
      graphics.vertex(1, y, 0);
    }
    graphics.end();
  }
}

export const voicePrintClass = (around: Surroundings): HostClass => ({
  create: () => new VoicePrint(around),
  base: 'EffectBase',
  methods: {
    'void Render()': (print: VoicePrint) => print.render(),
    'void LoadColourMap(string)': (print: VoicePrint, name: string) => (print.colourMap = around.image(name)),
    'void SetSpeed(float)': (print: VoicePrint, speed: number) => (print.speed = speed),
    'void SetRect(float, float, float, float)': (print: VoicePrint, ...line: Line) => (print.line = line),
  },
});
