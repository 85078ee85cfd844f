import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { drawFile, drawText, soundOf, tone } from '../../support/visualizers.js';

const FLAT = 'gfxSetAspect(0); gfxTranslate(0, 0, 2.414);';
const FILL = 'gfxTexRect(-1, 1, 1, -1);';
const [RED, GREEN, BLUE] = ['1, 0, 0', '0, 1, 0', '0, 0, 1'].map((levels) => `gfxColour(${levels}, 1);`);
const TOP_LEFT = 'gfxTexRect(-1, 1, 0, 0);';
/** Red and green above blue and white. */
const QUARTERS = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><path fill="#f00" d="M0 0h32v32H0z"/>
  <path fill="#0f0" d="M32 0h32v32H32z"/><path fill="#00f" d="M0 32h32v32H0z"/><path fill="#fff" d="M32 32h32v32H32z"/></svg>`;
const beside = { 'Textures/quarters.svg': QUARTERS };
const LOADED = 'Texture t; void Init() { t.LoadTexture("quarters.svg"); }';

const letterOf = (pixel) =>
  '.RGYBMCW'[pixel.reduce((bits, level, channel) => bits | (Number(level > 127) << channel), 0)];
/** The colours of a picture's four quarters, in reading order. */
const quartersOf = ({ at }) =>
  [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)].map(letterOf).join('');
const litShare = ({ pixels }) =>
  pixels.filter((level, at) => at % 4 === 0 && level > 127).length / (pixels.length / 4);
const eachPoint = (values) =>
  `for (int y = 0; y < 24; y++) for (int x = 0; x < 32; x++) m.SetValues(x, y, ${values});`;
const draw = (render, { globals = '', ...options } = {}) =>
  drawText('a.vtx', `${globals}\nvoid Render() { ${render} }`, { beside, ...options });

const SCENES = [
  ['x goes right and y up', `${FLAT} gfxTexRect(0, 1, 1, 0);`, '.W..'],
  ['z goes into the screen', `gfxTranslate(0, 0, -2.414); ${FILL}`, '....'],
  [
    'the later transformation applies first',
    `${FLAT} gfxTranslate(1, 0, 0); gfxScale(1, -1, 1); ${TOP_LEFT}`,
    '...W',
  ],
  ['a turn about z takes x to y', `${FLAT} gfxRotate(90, 0, 0, 1); gfxTexRect(0, 1, 1, 0);`, 'W...'],
  [
    'a turn about y takes z to x',
    'gfxSetAspect(0); gfxRotate(12, 0, 1, 0); gfxTranslate(0, 0, 5); gfxTexRect(-0.4, 3, 0.4, -3);',
    '.W.W',
  ],
  [
    'matrices pop',
    `${FLAT} gfxPushMatrix(); gfxTranslate(1, -1, 0); ${RED} ${TOP_LEFT} gfxPopMatrix(); ${BLUE} ${TOP_LEFT}`,
    'B..R',
  ],
  [
    'from behind, x goes left',
    `gfxSetAspect(0); gfxLookAt(0, 0, 2.414, 0, 0, 0, 0, 1, 0); ${TOP_LEFT}`,
    '.W..',
  ],
  [
    'the nearer cube hides the farther',
    `${RED} gfxCube(-9, 0, 2, 0, 9, 3); ${BLUE} gfxCube(-9, -9, 4, 9, 9, 5);`,
    'RBBB',
  ],
  ['a rectangle is a backdrop', `${FLAT} ${RED} ${FILL} ${BLUE} gfxCube(-9, 0, 4, 0, 9, 5);`, 'BRRR'],
  ['a colour clears', 'gfxClear(0xff00ff);', 'MMMM'],
  ['three levels clear', 'gfxClear(0, 1, 1);', 'CCCC'],
  ['a texture is upright', `${FLAT} gfxSetTexture(t); ${FILL}`, 'RGBW', LOADED],
  ['a cube has it upright', `${FLAT} gfxSetTexture(t); gfxCube(-1, -1, 0, 1, 1, 2);`, 'RGBW', LOADED],
  ['a sphere mirrors it', `${FLAT} gfxSetEnvTexture(t); gfxSphere(1);`, 'RGBW', LOADED],
  ['NULL takes it off', `${FLAT} gfxSetEnvTexture(t); gfxSetTexture(NULL); ${FILL}`, 'WWWW', LOADED],
  [
    'a target keeps what Init drew',
    `${FLAT} gfxSetTexture(t); gfxTexRect(1, 1, -1, -1);`,
    '.R..',
    `Texture t; void Init() { t.CreateTexture(); gfxSetRenderTarget(t); ${FLAT} ${RED} ${TOP_LEFT} }`,
  ],
  [
    'the framebuffer is a texture',
    `${FLAT} ${TOP_LEFT} gfxSetTexture(TEXTURE_FRAMEBUFFER); gfxSetBlendMode(BLEND_ADD); ${RED} gfxTexRect(1, -1, -1, 1);`,
    'W..R',
  ],
  ['a tunnel surrounds the eye', `Tunnel t; t.XRadius = t.YRadius = 0.5; ${GREEN} t.Render();`, 'GGGG'],
  [
    'a narrow tunnel can be seen from outside',
    'TunnelParameters t; t.YRadius = 0.01; RenderTunnel(t);',
    '....',
  ],
];

for (const [name, render, expected, globals] of SCENES)
  test(name, async () => assert.equal(quartersOf((await draw(render, { globals })).picture), expected));

test('z = 2.414 fills the screen, or its height at the true aspect', async () => {
  for (const [aspect, size, share] of [
    [0, 1, 1],
    [0, 0.5, 0.25],
    [1, 1, 9 / 16],
  ]) {
    const { picture } = await draw(
      `gfxSetAspect(${aspect}); gfxTranslate(0, 0, 2.414); gfxScale(${size}, ${size}, 1); ${FILL}`,
    );
    assert.ok(Math.abs(litShare(picture) - share) < 0.008, `${litShare(picture)} is not ${share}`);
  }
});

const RING = ['-0.5, 0.5', '0.5, 0.5', '0.5, -0.5', '-0.5, -0.5'];
const ZIGZAG = [0, 1, 3, 2].map((corner) => RING[corner]);
// The pixels that each lights of a square with 40 to a side.
const PRIMITIVES = [
  ['POINTLIST', RING, 4],
  ['LINELIST', RING, 80],
  ['LINESTRIP', RING, 120],
  ['LINELOOP', RING, 160],
  ['TRIANGLELIST', RING, 800],
  ['TRIANGLESTRIP', ZIGZAG, 1600],
  ['TRIANGLEFAN', RING, 1600],
  ['QUADLIST', RING, 1600],
  ['QUADSTRIP', ZIGZAG, 1600],
  ['QUADLIST', RING, 160, 'gfxSetFillMode(FILLMODE_WIREFRAME);'],
];

for (const [primitive, corners, expected, before = ''] of PRIMITIVES) {
  test(`draws PRIM_${primitive} ${before}`, async () => {
    const vertices = corners.map((corner) => `gfxVertex(${corner}, 0);`).join(' ');
    const { picture } = await draw(`${FLAT} ${before} gfxBegin(PRIM_${primitive}); ${vertices} gfxEnd();`, {
      width: 80,
      height: 80,
    });
    const lit = litShare(picture) * 80 * 80;
    assert.ok(Math.abs(lit - expected) <= 0.04 * expected, `${lit} pixels`);
  });
}

const assertNear = (pixel, expected) =>
  assert.ok(
    pixel.every((level, channel) => Math.abs(level - expected[channel]) <= 3),
    `${pixel} is not ${expected}`,
  );

for (const [mode, expected] of Object.entries({
  OFF: [204, 51, 0],
  ADD: [204, 128, 102],
  MOD: [153, 77, 51],
  MAX: [204, 102, 102],
})) {
  test(`blends with BLEND_${mode}`, async () => {
    const { picture } = await draw(
      `gfxClear(0.4, 0.4, 0.4); ${FLAT} gfxSetBlendMode(BLEND_${mode}); gfxColour(0.8, 0.2, 0, 0.5); ${FILL}`,
    );
    assertNear(picture.at(0.5, 0.5), expected);
  });
}

test('a map moves and fades what was drawn on it', async () => {
  const show = `gfxSetRenderTarget(0); gfxSetTexture(m); ${FILL}`;
  for (const [timed, values] of [
    ['', '0.5, 0, 1, 0.5, 0'],
    ['m.SetTimed();', '15.5, 0, 0, -35, -999'],
  ]) {
    const { pictures } = await draw(
      `${timed} ${eachPoint(values)} m.Render(); ${FLAT} gfxSetRenderTarget(m); if (frame++ == 0) gfxTexRect(0, 1, 1, 0); ${show}`,
      { globals: 'Map m; int frame;', frames: [1, 2] },
    );
    assert.equal(quartersOf(pictures[0]), '.W..');
    assertNear(pictures[1].at(0.25, 0.25), [255, 127, 0]);
    assertNear(pictures[1].at(0.75, 0.25), [0, 0, 0]);
  }
});

test('a voice print scrolls a tone in from the right, in the colours of its map', async () => {
  const globals =
    'VoicePrint v; void Init() { v.LoadColourMap("quarters.svg"); v.SetRect(0.25, 0.25, 0.75, 0.25); v.SetSpeed(1); }';
  const { picture } = await draw(`v.Render(); ${FLAT} gfxSetTexture(v); ${FILL}`, {
    globals,
    frames: [25],
    samples: tone(3000),
    height: 512,
  });
  const column = (x) => Array.from({ length: 512 }, (_, y) => letterOf(picture.at(x, y / 512))).join('');
  assert.match(column(0.4), /^\.+$/);
  assert.match(column(0.7), /^R{395,415}[GY]{1,16}R+$/);
});

test('a text mesh has letters', async () => {
  const globals = 'Mesh m; void Init() { m.CreateTextMesh("H    H", true); }';
  const { picture } = await draw(`${FLAT} gfxTranslate(0, 0, 1); gfxDrawMesh(m);`, { globals });
  assert.ok(litShare(picture) > 0.03);
  assert.equal(letterOf(picture.at(0.5, 0.5)), '.');
});

const BANDS = 'gfxClear(BASS, MIDDLE, TREBLE);';
for (const [channel, hertz] of [100, 1000, 8000].entries()) {
  test(`${hertz} Hz raises one band alone, also after some seconds`, async () => {
    const { pictures } = await draw(BANDS, {
      frames: [20, 60, 240],
      samples: tone(hertz, 9),
      width: 8,
      height: 8,
    });
    for (const levels of pictures.map(({ at }) => at(0.5, 0.5)))
      assert.ok(
        levels.every((level, band) => (band === channel ? level > 100 : level < 10)),
        String(levels),
      );
  });
}

test('a band reads 0 in silence, and below 0 when it falls silent', async () => {
  const signs = 'gfxClear(BASS > 0 ? 1 : 0, BASS == 0 ? 1 : 0, BASS < -0.3 ? 1 : 0);';
  assert.equal(quartersOf((await draw(signs)).picture), 'GGGG');
  assert.equal(quartersOf((await draw(signs, { samples: tone(100, 1), frames: [45] })).picture), 'BBBB');
});

test('the wave and the spectrum are in stereo, and any index is safe', async () => {
  const samples = soundOf(1, (time, channel) =>
    channel === 0 ? 0.6 : 0.5 * Math.sin(2 * Math.PI * 3000 * time),
  );
  for (const [levels, expected] of [
    ['WaveLeft(-5), WaveLeft(100), WaveLeft(9999)', 'W'],
    ['GetSpecLeft(102), GetSpecRight(102), GetSpecRight(9999)', 'G'],
    ['GetSpec(20) * 2, GetSpec(102) * 2, GetSpec(51) * 2', 'B'],
  ]) {
    const { picture } = await draw(`gfxClear(${levels});`, { samples, frames: [10] });
    assert.equal(letterOf(picture.at(0.5, 0.5)), expected, levels);
  }
});

test('the cover turns on a cube as time passes', async () => {
  const albumArt = { width: 2, height: 1, pixels: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) };
  const { pictures } = await draw(
    `seconds += TIMEPASS; gfxSetTexture(TEXTURE_ALBUMART); ${FLAT} gfxRotate(seconds * 180, 0, 0, 1); gfxCube(-1, -1, 0, 1, 1, 2);`,
    { globals: 'float seconds;', albumArt, frames: [1, 15, 30] },
  );
  assert.deepEqual(pictures.map(quartersOf), ['RBRB', 'BBRR', 'BRBR']);
});

test('a transition slides the next preset in, until it has finished', async () => {
  const ends = scratchFolder({
    'from.vtx': `void Render() { ${FLAT} gfxColour(1, 0, 0, 0); ${FILL} }`,
    'to.vtx': `void Render() { gfxClear(0, 1, 0); ${FLAT} ${BLUE} gfxTexRect(-1, 1, 1, 0); }`,
  });
  const { pictures } = await drawText(
    'slide.tra',
    `float left = 1; void Render() { left -= 2 * TIMEPASS; FINISHED = left < -0.5; ${FLAT} gfxSetBlendMode(BLEND_MOD);
      gfxSetTexture(TEXTURE_CURRPRESET); ${FILL} gfxSetTexture(TEXTURE_NEXTPRESET); gfxTexRect(left, 1, left + 2, -1); }`,
    { from: join(ends, 'from.vtx'), to: join(ends, 'to.vtx'), frames: [1, 15, 90] },
  );
  assert.deepEqual(pictures.map(quartersOf), ['RRRR', 'RBRG', 'BBGG']);
});

const showing = (name) =>
  `Texture t; void Init() { t.LoadTexture("${name}"); } void Render() { ${FLAT} gfxSetTexture(t); ${FILL} }`;

test('a texture is found beside the preset or in ../Textures, in any letter case', async () => {
  for (const [path, name] of [
    ['Presets/a.svg', 'a.svg'],
    ['textures/Deep/B.SVG', 'deep\\\\b.svg'],
  ]) {
    const { picture, warnings } = await drawText('a.vtx', showing(name), { beside: { [path]: QUARTERS } });
    assert.deepEqual([quartersOf(picture), warnings], ['RGBW', []]);
  }
});

test('a texture that is elsewhere or damaged is reported, and the preset goes on', async () => {
  const outside = join(scratchFolder({ 'private.svg': QUARTERS }), 'private.svg');
  for (const name of ['../above.svg', outside, 'link.svg', 'damaged.png']) {
    const folder = scratchFolder({
      'above.svg': QUARTERS,
      'Presets/damaged.png': 'text',
      'Presets/a.vtx': showing(name),
    });
    symlinkSync(outside, join(folder, 'Presets/link.svg'));
    const { picture, warnings } = await drawFile(join(folder, 'Presets/a.vtx'));
    assert.notEqual(quartersOf(picture), 'RGBW');
    assert.ok(warnings[0].includes(name), warnings[0]);
  }
});

test('targets that a preset drops are freed', async () => {
  const { picture } = await draw('Texture t; t.CreateTexture(); Map m; m.Render(); gfxClear(1, 0, 0);', {
    frames: [60],
    width: 8,
    height: 8,
  });
  assert.equal(quartersOf(picture), 'RRRR');
});

test('a slip in Init is reported, and the preset goes on', async () => {
  const { picture, warnings } = await draw('gfxClear(a[0], 0, 0);', {
    globals: 'int[] a(1); void Init() { a[0] = 1; Print("a is " + a[0]); a[1] = 1; }',
  });
  assert.equal(quartersOf(picture), 'RRRR');
  assert.deepEqual(warnings, [
    'a.vtx:1: a is 1',
    'a.vtx:1: the index 1 is outside an array of length 1, so the rest of Init is skipped',
  ]);
});

for (const [render, pattern] of [
  ['while (true) gfxCube(0, 0, 0, 1, 1, 1);', /too long|vertices/],
  ['Map m; while (true) m.Render();', /too long/],
  ['while (true) gfxPushMatrix();', /matrices/],
  ['Texture t; for (int i = 0; ; i++) t.LoadTexture("" + i);', /more than 128/],
  ['Texture[] all(99); for (int i = 0; i < 99; i++) all[i].CreateTexture();', /too much memory/],
]) {
  test(`ends ${render}`, () =>
    assert.rejects(draw(render), ({ message }) => message.startsWith('a.vtx:2: ') && pattern.test(message)));
}
