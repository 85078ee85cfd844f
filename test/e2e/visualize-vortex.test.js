import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { HEARTH } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';

const TONE = ffmpeg('-f lavfi -i aevalsrc=0.5*sin(2*PI*100*t):d=6', join(scratchFolder(), 'tone.wav'));

function visualize(source, { frames = 2, audio = TONE, name = 'a.vtx' } = {}) {
  const folder = scratchFolder({ 'a.vtx': source });
  const out = join(folder, 'out.png');
  const args = [
    'visualize',
    join(folder, name),
    '--audio',
    audio,
    '--frames',
    frames,
    '--size',
    '64x64',
    '--out',
    out,
  ];
  return { out, ...spawnSync(process.execPath, [HEARTH, ...args], { encoding: 'utf8', timeout: 120_000 }) };
}

test('a 100 Hz tone raises the bar of BASS and not that of TREBLE, after five seconds', async () => {
  const bars = `// Caf\xe9\r\nvoid Render() {\r\n gfxSetAspect(0); gfxTranslate(0, -1, 2.414);
    gfxTexRect(-1, 2 * BASS, 0, 0); gfxTexRect(0, 2 * TREBLE, 1, 0); }`;
  const { status, stderr, out } = visualize(Buffer.from(bars, 'latin1'), { frames: 150 });
  assert.deepEqual([status, stderr], [0, '']);
  const pixels = await sharp(out).greyscale().raw().toBuffer();
  const heightAt = (x) => pixels.filter((level, at) => at % 64 === x && level > 127).length;
  assert.ok(heightAt(16) > 24);
  assert.equal(heightAt(48), 0);
});

test('chance is the same in every run', () => {
  const [first, second] = [1, 2].map(() => visualize('void Render() { gfxClear(Rand(), Rand(), Rand()); }'));
  assert.deepEqual(readFileSync(first.out), readFileSync(second.out));
});

for (const [name, source, pattern, options] of [
  ['a misspelt name', 'void Render() {\n\n  gfxclear(0);\n}', /a\.vtx:3: .*did you mean 'gfxClear'/],
  ['an empty file', '', /a\.vtx:1: there is no function 'void Render\(\)'/],
  ['an endless Init', 'void Render() {}\nvoid Init() { for (;;); }', /a\.vtx:2: it runs for too long/],
  [
    'a slip in the second frame',
    'int[] a(1); int i;\nvoid Render() { a[i++] = 0; }',
    /a\.vtx:2: the index 1/,
  ],
  ['a missing preset', '', /other\.vtx/, { name: 'other.vtx' }],
  ['missing sound', 'void Render() {}', /none\.wav/, { audio: join(scratchFolder(), 'none.wav') }],
]) {
  test(`explains ${name}, and writes no picture`, () => {
    const { status, stderr, out } = visualize(source, options);
    assert.equal(status, 1);
    assert.match(stderr, pattern);
    assert.doesNotMatch(stderr, /^\s+at /m);
    assert.ok(!existsSync(out));
  });
}
