import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { mat4 } from 'gl-matrix';
import { EglContext } from '#system/display/native/egl-context.js';
import { resetState } from '#system/graphics/gl/driver.js';
import { Framebuffer, readPixels } from '#system/graphics/gl/framebuffer.js';
import { Graphics } from '#visualizers/drawing/graphics.js';
import { Recorder } from '#visualizers/drawing/recorder.js';
import { Replayer } from '#visualizers/replay/replayer.js';

const SIDE = 8;
const [RED, GREEN, BLUE] = [0, 1, 2].map((channel) => [0, 0, 0, 1].with(channel, 1));
const context = new EglContext();
after(() => context.close());

/** Draws a frame with each function. Gives the last as the colours of its four quarters, in reading order. */
function quarters(...frames) {
  const [recorder, replayer, output] = [new Recorder(), new Replayer(), new Framebuffer(SIDE, SIDE)];
  const graphics = new Graphics(recorder);
  for (const [index, draw] of frames.entries()) {
    recorder.size = { width: SIDE << index, height: SIDE << index };
    graphics.beginFrame();
    draw(graphics);
    resetState();
    replayer.replay(recorder.finish(graphics.picture.id));
  }
  replayer.present(output);
  const { pixels } = readPixels(output);
  replayer.delete();
  const letters = (x, y) =>
    [...'rgb'].filter((_, channel) => pixels[4 * (y * SIDE + x) + channel] > 127).join('') || '-';
  return [letters(1, 1), letters(6, 1), letters(1, 6), letters(6, 6)].join(' ');
}

function fill(graphics, colour, ...corners) {
  graphics.colour(...colour);
  graphics.rectangle(...(corners.length > 0 ? corners : [-1, 1, 1, -1]));
}
const topLeft = (graphics, colour = RED) => fill(graphics, colour, -1, 1, 0, 0);
function showTexture(graphics, texture) {
  graphics.drawOn(graphics.picture);
  graphics.set({ texture });
  fill(graphics, [1, 1, 1]);
}
function throughTarget(graphics, topDown) {
  graphics.drawOn(graphics.textures.target({ size: { width: 16, height: 16 }, topDown }));
  topLeft(graphics);
  showTexture(graphics, graphics.target);
}
function culled(graphics, cull) {
  graphics.set({ cull });
  topLeft(graphics);
}

const CASES = {
  'y points up': ['r - - -', topLeft],
  'the model matrix moves, and is restored': [
    'g - - r',
    (graphics) => {
      graphics.push();
      mat4.translate(graphics.model, graphics.model, [1, -1, 0]);
      topLeft(graphics);
      graphics.pop();
      topLeft(graphics, GREEN);
    },
  ],
  'blending adds': [
    'rb b b b',
    (graphics) => {
      topLeft(graphics);
      graphics.set({ blend: { source: 'one', destination: 'one' } });
      fill(graphics, BLUE);
    },
  ],
  'the nearer one wins': [
    'r b b b',
    (graphics) => {
      graphics.set({ depthTest: 'less' });
      topLeft(graphics);
      mat4.translate(graphics.model, graphics.model, [0, 0, 0.5]);
      fill(graphics, BLUE);
    },
  ],
  'a clockwise quad is culled': ['- - - -', (graphics) => culled(graphics, 'clockwise')],
  'and kept otherwise': ['r - - -', (graphics) => culled(graphics, 'anticlockwise')],
  "an image's first row has v = 0": [
    'r r g g',
    (graphics) => {
      const pixels = Uint8Array.from([...RED, ...GREEN], (level) => 255 * level);
      showTexture(graphics, graphics.textures.image({ width: 1, height: 2, pixels }));
    },
  ],
  "so has a top-down target's top": ['r - - -', (graphics) => throughTarget(graphics, true)],
  "and another target's bottom": ['- - r -', (graphics) => throughTarget(graphics, false)],
  'the last picture outlives a change of size': [
    'r - - -',
    (graphics) => topLeft(graphics, graphics.previousPicture() && RED),
    (graphics) => showTexture(graphics, graphics.previousPicture()),
  ],
  'a light shines on what faces it': [
    'g - - -',
    (graphics) => {
      graphics.set({
        lights: [{ direction: [0, 0, 1], ambient: [0, 0, 0, 1], diffuse: GREEN, specular: GREEN }],
      });
      graphics.normal(0, 0, -1);
      fill(graphics, [1, 1, 1]);
      graphics.normal(0, 0, 1);
      topLeft(graphics, [1, 1, 1]);
    },
  ],
  'an effect shades': [
    'b - - -',
    (graphics) => {
      graphics.set({ effect: { source: 'vec4 shade() { return values[0]; }', values: BLUE } });
      topLeft(graphics);
    },
  ],
};
for (const [name, [wanted, ...frames]] of Object.entries(CASES))
  test(name, () => assert.equal(quarters(...frames), wanted));

function record(draw) {
  const recorder = new Recorder();
  const graphics = new Graphics(recorder);
  graphics.beginFrame();
  draw(graphics);
  return recorder.finish();
}

test('each primitive joins its vertices in its own way', () => {
  const cases = [
    ['points', 'solid', '012345'],
    ['lineLoop', 'solid', '011223344550'],
    ['triangleStrip', 'solid', '012213234435'],
    ['triangleFan', 'solid', '012023034045'],
    ['quads', 'solid', '012023'],
    ['quadStrip', 'solid', '013032235254'],
    ['quads', 'lines', '01122330'],
  ];
  for (const [primitive, mode, wanted] of cases) {
    const { indices } = record((graphics) => {
      graphics.set({ fill: mode });
      graphics.drawMesh({ positions: new Array(18).fill(0) }, primitive);
    });
    assert.equal(indices.join(''), wanted, primitive);
  }
});

test('changes of matrix and colour leave one draw call', () => {
  const { commands } = record((graphics) => {
    for (let count = 0; count < 1000; count++) {
      mat4.rotateZ(graphics.model, graphics.model, 1);
      graphics.set({ depthTest: 'less' });
      fill(graphics, [count / 1000, 0, 0]);
    }
  });
  assert.deepEqual(
    commands.filter(({ kind }) => kind === 'draw').map(({ count }) => count),
    [6000],
  );
});

test('what would take too much is refused', () => {
  const forEver = (step) => (graphics) => {
    for (;;) step(graphics);
  };
  const cases = [
    [(graphics) => graphics.vertex(0, 0, 0), /400000 vertices/],
    [(graphics) => graphics.clear(), /4000 times/],
    [(graphics) => graphics.push(), /256 matrices/],
    [(graphics) => graphics.textures.image(), /128 textures/],
    [(graphics) => graphics.textures.target({ size: 1 }), /too much memory/],
    [(graphics) => graphics.textures.target({ size: { width: 1e6, height: 1 } }), /1 to 2048/],
  ];
  for (const [step, message] of cases) assert.throws(() => record(forEver(step)), message);
});
