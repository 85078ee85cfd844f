import { SPECTRUM_LENGTH, WAVE_LENGTH, type Bands, type Sound } from '../../audio/sound.js';
import type { HostProperty, Natives } from '../language/library.js';
import type { Surroundings } from './surroundings.js';

export const SPECTRUM_POSITIONS = 512;
/** The last position is at about 15 kHz, since there is little to see above. */
const BINS_PER_POSITION = (0.685 * SPECTRUM_LENGTH) / SPECTRUM_POSITIONS;
/** What a loud band reads when it neither rises nor falls. */
const STEADY = 0.5;

const within = (index: number, length: number): number =>
  index < 0 ? 0 : index < length ? index : length - 1;

/** Mostly the swing, which presets dance to. The level keeps a held note from sinking to what silence reads. */
function bandOf(sound: Sound | undefined, band: keyof Bands): number {
  if (!sound) return 0;
  const swing = sound.swings[band];
  return swing + (1 - Math.abs(swing)) * STEADY * sound.levels[band];
}

export function spectrumAt(sound: Sound | undefined, channel: 0 | 1, position: number): number {
  return sound?.spectrum[channel][Math.floor(within(position, SPECTRUM_POSITIONS) * BINS_PER_POSITION)] ?? 0;
}

export function soundVariables(around: Surroundings): Record<string, HostProperty> {
  const level = (band: keyof Bands) => ({ type: 'float', get: () => bandOf(around.moment?.sound, band) });
  return { BASS: level('bass'), MIDDLE: level('middle'), TREBLE: level('treble') };
}

export function soundFunctions(around: Surroundings): Natives {
  const spectrum = (channel: 0 | 1, position: number) => spectrumAt(around.moment?.sound, channel, position);
  const both = (position: number) => (spectrum(0, position) + spectrum(1, position)) / 2;
  const wave = (channel: 0 | 1, index: number) =>
    around.moment?.sound.wave[channel][within(index, WAVE_LENGTH)] ?? 0;
  return {
    'float WaveLeft(int)': (index: number) => wave(0, index),
    'float WaveRight(int)': (index: number) => wave(1, index),
    'float GetSpecLeft(int)': (position: number) => spectrum(0, position),
    'float GetSpecRight(int)': (position: number) => spectrum(1, position),
    // It has half as many positions over the same range.
    'float GetSpec(int)': (position: number) => Math.max(both(2 * position), both(2 * position + 1)),
  };
}
