// Runs on a worker thread. A piece is a round of chords, played by a pad, a bass, a harp and a bell.
import { between, seededRandom, type Random } from './random.js';

export interface Piece {
  seed: number;
  seconds: number;
  /** The MIDI number of the major key's first note. */
  key: number;
  beatsPerMinute: number;
  /** Steps of the scale, from 0. Each chord lasts one bar of four beats. */
  chords: number[];
}

export interface Sound {
  /** Interleaved stereo, as 32-bit floats. */
  samples: Uint8Array;
  rate: number;
}

interface Instrument {
  /** Each is a multiple of the pitch, and its strength. Higher ones die away sooner. */
  partials: [number, number][];
  /** In seconds. */
  attack: number;
  decay: number;
  length: number;
}

const RATE = 32_000;
const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];
const PEAK = 0.6;
const FADE_SECONDS = 4;
/** In samples. They share no factor, so that their echoes do not pile up. */
const ECHO_DELAYS = [2 * 3571 + 1, 2 * 4999 + 1, 2 * 6553 + 1, 2 * 8191 + 1];

// prettier-ignore
const INSTRUMENTS = {
  pad: { partials: [[0.998, 1], [1.002, 0.7], [2.001, 0.3], [3, 0.08]], attack: 1.2, decay: 6, length: 4.5 },
  bass: { partials: [[1, 1], [2, 0.35]], attack: 0.04, decay: 2, length: 3.2 },
  harp: { partials: [[1, 1], [2, 0.4], [3, 0.18], [4, 0.06]], attack: 0.006, decay: 0.55, length: 2 },
  bell: { partials: [[1, 1], [2, 0.15], [4, 0.2]], attack: 0.004, decay: 1.1, length: 3.2 },
} satisfies Record<string, Instrument>;

function renderNote({ partials, attack, decay, length }: Instrument, pitch: number): Float32Array {
  const note = new Float32Array(Math.floor(length * RATE));
  for (const [multiple, strength] of partials) {
    const turn = (2 * Math.PI * 440 * 2 ** ((pitch - 69) / 12) * multiple) / RATE;
    const damping = Math.exp(-multiple / (decay * RATE));
    // A damped sine follows from its last two values, which is much quicker than calling Math.sin.
    const [first, second] = [2 * damping * Math.cos(turn), damping * damping];
    let previous = 0;
    let value = strength * Math.sin(turn);
    for (let at = 0; at < note.length; at++) {
      const envelope = Math.min(1, at / (attack * RATE), (3 * (note.length - at)) / note.length);
      note[at] = (note[at] ?? 0) + value * envelope;
      const next = first * value - second * previous;
      previous = value;
      value = next;
    }
  }
  return note;
}

class Mix {
  readonly samples: Float32Array;
  private readonly notes = new Map<string, Float32Array>();

  constructor(private readonly piece: Piece) {
    this.samples = new Float32Array(2 * piece.seconds * RATE);
  }

  /** `step` counts along the scale, seven to the octave. `pan` goes from 0, left, to 1. */
  play(name: keyof typeof INSTRUMENTS, step: number, beat: number, volume: number, pan = 0.5): void {
    const octave = Math.floor(step / 7);
    const pitch = this.piece.key + 12 * octave + (MAJOR_SCALE[step - 7 * octave] ?? 0);
    const note = this.notes.get(name + String(pitch)) ?? renderNote(INSTRUMENTS[name], pitch);
    this.notes.set(name + String(pitch), note);
    const { samples } = this;
    let at = 2 * Math.round((beat * 60 * RATE) / this.piece.beatsPerMinute);
    for (let index = 0; index < note.length && at < samples.length; index++, at += 2) {
      const value = (note[index] ?? 0) * volume;
      samples[at] = (samples[at] ?? 0) + value * (1 - pan);
      samples[at + 1] = (samples[at + 1] ?? 0) + value * pan;
    }
  }

  /** Adds the room, whose odd delays send each echo to the other side, then sets the level and fades out. */
  finish(): void {
    const { samples } = this;
    let peak = 0;
    for (let at = 0; at < samples.length; at++) {
      let value = samples[at] ?? 0;
      for (const delay of ECHO_DELAYS) if (at >= delay) value += 0.13 * (samples[at - delay] ?? 0);
      samples[at] = value;
      peak = Math.max(peak, Math.abs(value));
    }
    for (let at = 0; at < samples.length; at++) {
      const fade = Math.min(1, (samples.length - at) / (2 * FADE_SECONDS * RATE));
      samples[at] = ((samples[at] ?? 0) * fade * fade * PEAK) / peak;
    }
  }
}

const CHORD_STEPS = [0, 2, 4, 7, 9];

/** One bar of half beats, as steps above the chord's root. It moves between neighbouring notes of the chord. */
function figure(random: Random, restShare: number): (number | undefined)[] {
  let place = 0;
  return Array.from({ length: 8 }, (_, index) => {
    if (index > 0) place += place === 0 || (place < CHORD_STEPS.length - 1 && random() < 0.6) ? 1 : -1;
    return index > 0 && random() < restShare ? undefined : CHORD_STEPS[place];
  });
}

export function synthesize(piece: Piece): Sound {
  const random = seededRandom(piece.seed);
  const mix = new Mix(piece);
  const arpeggio = figure(random, 0.1);
  const tunes = [figure(random, 0.6), figure(random, 0.7)];
  const bars = Math.floor(((piece.seconds - FADE_SECONDS) * piece.beatsPerMinute) / 240);
  for (let bar = 0; bar <= bars; bar++) {
    const chord = piece.chords[bar === bars ? 0 : bar % piece.chords.length] ?? 0;
    const root = chord > 3 ? chord - 7 : chord;
    for (const [voice, step] of [0, 2, 4].entries())
      mix.play('pad', root + step, 4 * bar, 0.16, 0.25 + voice / 4);
    mix.play('bass', root - 7, 4 * bar, 0.45);
    for (const [half, step] of arpeggio.slice(0, bar === bars ? 1 : undefined).entries()) {
      const beat = 4 * bar + half / 2;
      const tune = bar >= 2 ? tunes[bar % 2]?.[half] : undefined;
      if (step !== undefined)
        mix.play('harp', root + step, beat, between(random, 0.22, 0.34), 0.25 + step / 18);
      if (tune !== undefined) mix.play('bell', root + 7 + tune, beat, between(random, 0.2, 0.28), 0.6);
    }
  }
  mix.finish();
  return { samples: new Uint8Array(mix.samples.buffer), rate: RATE };
}
