import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Analyser } from '#visualizers/audio/analyser.js';
import { music, soundOf, tone } from '../support/visualizers.js';

/** Yields the sound of each frame, at 30 a second. */
function* hear(samples) {
  const analyser = new Analyser();
  for (let end = 1470; 2 * end <= samples.length; end += 1470) {
    const read = (into) =>
      into.forEach((window, channel) =>
        window.forEach((_, at) => (window[at] = samples[2 * (end - 2048 + at) + channel] ?? 0)),
      );
    yield analyser.analyse({ read }, 1 / 30);
  }
}
const lastOf = (samples) => [...hear(samples)].at(-1);

test('a tone raises its own band and bin alone', () => {
  for (const [band, hertz] of Object.entries({ bass: 100, middle: 1000, treble: 8000 })) {
    const faded = soundOf(0.5, (time) => Math.min(0.5, 3 * time) * Math.sin(2 * Math.PI * hertz * time));
    const { levels, swings, spectrum } = lastOf(faded);
    for (const name of Object.keys(levels)) {
      assert.ok(name === band ? levels[name] > 0.8 : levels[name] < 0.02, `level of ${name} at ${hertz}`);
      assert.ok(name === band ? swings[name] > 0.8 : swings[name] < 0.1, `swing of ${name} at ${hertz}`);
    }
    assert.ok(spectrum[0][Math.floor((512 * hertz) / 22050)] > 0.8);
    assert.ok(spectrum[0][100] < 0.01);
  }
});

test('the channels stay apart', () => {
  const { wave, spectrum } = lastOf(tone(440, 0.5).map((level, at) => (at % 2 ? level : 0)));
  assert.deepEqual(
    [wave, spectrum].flat().map((values) => Math.max(...values) > 0.4),
    [false, true, false, true],
  );
});

test('silence is still', () => {
  const { levels, swings, beat } = lastOf(new Float32Array(44_100));
  assert.deepEqual([...Object.values(levels), ...Object.values(swings), beat], [0, 0, 0, 0, 0, 0, false]);
});

test('each kick is one beat, and the bands swing both ways', () => {
  const frames = [...hear(music(10))].slice(120);
  assert.equal(frames.filter(({ beat }) => beat).length, 12);
  for (const band of ['bass', 'middle', 'treble']) {
    const swings = frames.map((sound) => sound.swings[band]);
    assert.ok(Math.max(...swings) > 0.3 && Math.min(...swings) < -0.3, band);
  }
});
