import type { Effect } from '../../drawing/state.js';
import type { HostClass } from '../language/library.js';
import type { Canvas } from './canvas.js';
import { Feedback } from './feedback.js';
import { gridIndices } from './shapes.js';

const [COLUMNS, ROWS] = [32, 24];
const POINTS = COLUMNS * ROWS;
/** A timed map takes its colours as powers of this. */
const TIMED_BASE = 1.02;
/** Rounding to eight bits would keep a dim pixel for ever, so whatever fades loses half a step more. */
const FADE: Effect = {
  source: `vec4 shade() {
    vec3 fades = step(tint.rgb, vec3(0.998));
    return vec4(texture(image, uv).rgb * tint.rgb - fades * (0.5 / 255.0), 1.0);
  }`,
};

const RESTING = Array.from({ length: POINTS }, (_, at): [u: number, v: number] => [
  (at % COLUMNS) / (COLUMNS - 1),
  Math.floor(at / COLUMNS) / (ROWS - 1),
]);
const POSITIONS = Float32Array.from(RESTING.flatMap(([u, v]) => [2 * u - 1, 1 - 2 * v, 0]));
const TEX_COORDS = Float32Array.from(RESTING.flat());
const INDICES = gridIndices(COLUMNS, ROWS);

/** Each Render moves and fades its picture, as a grid of points says. */
class FlowMap extends Feedback {
  isTimed = false;
  private readonly texCoords = TEX_COORDS.slice();
  private readonly colours = new Float32Array(4 * POINTS).fill(1);

  /** The point takes its colour from so far right and down: in cells if timed, and else in widths and heights. */
  setPoint(
    x: number,
    y: number,
    right: number,
    down: number,
    red: number,
    green: number,
    blue: number,
  ): void {
    if (x < 0 || x >= COLUMNS || y < 0 || y >= ROWS) return;
    const { texCoords, colours, isTimed } = this;
    const at = y * COLUMNS + x;
    texCoords[2 * at] = x / (COLUMNS - 1) + (isTimed ? right / (COLUMNS - 1) : right);
    texCoords[2 * at + 1] = y / (ROWS - 1) + (isTimed ? down / (ROWS - 1) : down);
    colours[4 * at] = isTimed ? TIMED_BASE ** red : red;
    colours[4 * at + 1] = isTimed ? TIMED_BASE ** green : green;
    colours[4 * at + 2] = isTimed ? TIMED_BASE ** blue : blue;
  }

  render(): void {
    const { texCoords, colours } = this;
    this.redraw({ effect: FADE }, (graphics) =>
      graphics.drawMesh({ positions: POSITIONS, texCoords, colours, indices: INDICES }, 'quads'),
    );
  }
}

export const mapClass = (canvas: Canvas): HostClass => ({
  create: () => new FlowMap(canvas, 1),
  base: 'EffectBase',
  bytes: 6 * POINTS * Float32Array.BYTES_PER_ELEMENT,
  methods: {
    'void Render()': (map: FlowMap) => map.render(),
    'void SetTimed()': (map: FlowMap) => (map.isTimed = true),
    'void SetValues(int, int, float, float, float, float, float)': (
      map: FlowMap,
      ...point: Parameters<FlowMap['setPoint']>
    ) => map.setPoint(...point),
  },
});
