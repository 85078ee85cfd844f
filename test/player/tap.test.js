import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { Stretches } from '#player/tap/stretches.js';
import { Tape, TAPE_RATE } from '#player/tap/tape.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';
import { startRadio } from './radio.js';
import { clickTrack, cueOf, tappedPlayer } from './tapped.js';

const SECONDS = 40;
const folder = scratchFolder();
const master = ffmpeg(clickTrack(SECONDS), join(folder, 'master.wav'));
const clicks = (name, ...more) => ffmpeg(['-i', master, ...more], join(folder, name));

const player = tappedPlayer({ ao: 'null', volume: 10 });
before(() => player.openTap());
after(() => player.stop());

async function assertInStep(from) {
  const { ms } = await player.leadAfter(from);
  assert.ok(Math.abs(ms) < 50, `the tape leads by ${ms} ms`);
}

test('a tape gives what is heard at a time, round its end, and silence where it has nothing', () => {
  const tape = new Tape();
  const read = (time) => {
    const channels = [new Float32Array(2), new Float32Array(2)];
    new Tape(tape.memory).read(...channels, time);
    return channels.map((channel) => [...channel].map((sample) => sample * 32_768));
  };
  const first = 2 ** 19 - 1;
  tape.write(first, Int16Array.of(1, -1, 2, -2, 3, -3));
  tape.run(first, 1e7, 2);
  const leftAfter = (frames) => read(1e7 + frames / 2 / TAPE_RATE)[0];
  assert.deepEqual([1, 2, 3, 4].map(leftAfter).join(' '), '0,1 1,2 2,3 3,0');
  assert.deepEqual(read(1e7 + 1 / TAPE_RATE)[1], [-1, -2]);
  tape.halt();
  assert.deepEqual(leftAfter(2), [0, 0]);
});

test('a rough stretch is followed by an exact one, and the end of the cache is not copied again', () => {
  const stretches = new Stretches();
  const next = (now, packet) => {
    const stretch = stretches.next(now, { 'reader-pts': packet, 'seekable-ranges': [{ start: 0, end: 14 }] });
    return stretch && [stretch.start.toFixed(2), stretch.end.toFixed(2), stretch.isFirst].join(' ');
  };
  assert.deepEqual(
    [next(5, 5.4), next(5.2, 5.6), next(6, 6.4), next(10.5, 10.9), next(13, 13.4)],
    ['4.85 6.05 true', '5.60 11.60 false', undefined, '10.90 14.01 false', undefined],
  );
});

for (const name of ['clicks.flac', 'clicks.mp3', 'clicks.opus']) {
  test(`${name} is heard in step, at its own level, also after a seek`, async () => {
    await player.play(clicks(name), 0.7);
    await assertInStep(1);
    await player.transport.seekTo(11.6);
    await assertInStep(12);
    assert.deepEqual(player.warnings, []);
    assert.doesNotMatch(player.deck.playback.value.complaints.join(), /experimental|Discontinuity/);
  });
}

test('a pause is silent at once, and a tap can be opened in the middle of a song', async () => {
  await player.closeTap();
  await player.play(join(folder, 'clicks.flac'), 10);
  await player.openTap();
  await assertInStep(12);
  player.transport.setSpeed(0);
  assert.equal(Math.max(...player.heard(1)[0]), 0);
  player.transport.setSpeed(1);
  await assertInStep(13);
});

test('it follows into the next song without a gap', async () => {
  await player.play(clicks('short.flac', '-t', '2'));
  await player.deck.follow(cueOf(join(folder, 'clicks.flac')));
  await waitFor('the next song', () => player.deck.playback.value.gapless);
  await assertInStep(1);
});

test('a live stream is heard in step, and fetched once', async (t) => {
  const radio = await startRadio(clicks('live.mp3', '-write_xing', '0'), SECONDS);
  t.after(radio.stop);
  await player.play(radio.url);
  await assertInStep(3);
  assert.equal(radio.requests, 1);
});

test('passthrough gives silence', async () => {
  await player.engine.mpv.set('audio-spdif', 'ac3');
  await player.play(clicks('clicks.ac3'));
  await waitFor('two seconds', () => player.transport.position > 2);
  assert.equal(player.engine.properties['audio-params'].value.format, 'spdif-ac3');
  assert.equal(Math.max(...player.heard(1.5)[0]), 0);
});
