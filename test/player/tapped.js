// The player's own parts around a real libmpv, with a tap whose tape is read as the stage's thread reads it.
import { Deck } from '#player/playback/deck.js';
import { Engine } from '#player/playback/engine.js';
import { Transport } from '#player/playback/transport.js';
import { tapOpener } from '#player/tap/open-tap.js';
import { Tape, TAPE_RATE, tapeTime } from '#player/tap/tape.js';
import { waitFor } from '../support/wait.js';

/** A click begins at each whole second. It is louder on the left in even seconds, and on the right in odd ones. */
export function clickTrack(seconds) {
  const channel = (odd) =>
    `if(lt(mod(t,1),0.01),if(eq(mod(floor(t),2),${odd}),0.8,0.4)*sin(2*PI*2000*t),0)+0.01*(random(0)-0.5)`;
  return ['-f', 'lavfi', '-i', `aevalsrc='${channel(0)}|${channel(1)}':s=48000:d=${seconds}`];
}

const CLICK_FRAMES = TAPE_RATE / 50;
const loudest = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

export const cueOf = (path) => ({ item: { path, kind: 'audio' }, list: 'audio', requested: true });

export function tappedPlayer(options = { ao: 'null' }) {
  const warnings = [];
  const log = { debug() {}, warn: (text) => warnings.push(text) };
  const engine = new Engine(undefined, log);
  const deck = new Deck(engine, async (item) => ({
    item,
    type: 'audio',
    url: item.path,
    options: {},
    release() {},
  }));
  const transport = new Transport(engine, deck);
  const openTap = tapOpener({ core: { log }, engine, deck, transport });
  engine.keep(() => options);
  let tap;

  function heard(seconds, time = tapeTime()) {
    const channels = [0, 1].map(() => new Float32Array(Math.round(seconds * TAPE_RATE)));
    new Tape(tap.memory).read(...channels, time);
    return channels;
  }

  /** Where the tape is in the click track's two seconds, if a whole click was heard lately. */
  function phase(time) {
    const [left, right] = heard(0.5, time);
    const at = left.findIndex((sample) => Math.abs(sample) > 0.2);
    if (at < CLICK_FRAMES || at > left.length - CLICK_FRAMES) return undefined;
    const [onLeft, onRight] = [left, right].map((side) => loudest(side.subarray(at, at + CLICK_FRAMES)));
    return (left.length - at) / TAPE_RATE + (onLeft > onRight ? 0 : 1);
  }

  /** How far the tape is ahead of mpv's audio clock, in milliseconds, from a reading that came back at once. */
  async function lead() {
    const asked = tapeTime();
    const clock = await engine.mpv.get('audio-pts');
    const answered = tapeTime();
    const position = phase((asked + answered) / 2);
    if (position === undefined || clock === undefined || answered - asked > 0.005) return undefined;
    return { ms: 1000 * (((position - (clock % 2) + 3) % 2) - 1), clock };
  }

  return {
    engine,
    deck,
    transport,
    warnings,
    heard,
    phase,
    level: () => loudest(heard(0.05)[0]),
    /** The first that can be measured once the song has reached `from` seconds. */
    leadAfter: (from) =>
      waitFor('a click', async () => {
        const measured = await lead();
        return measured?.clock >= from && measured;
      }),
    async play(path, startSeconds) {
      deck.open({ ...cueOf(path), startSeconds });
      await waitFor('playback', () => deck.playback.value.phase.value === 'playing');
    },
    openTap: async () => (tap = await openTap()),
    closeTap: () => tap.close(),
    async stop() {
      await tap.close();
      await engine.release();
    },
  };
}
