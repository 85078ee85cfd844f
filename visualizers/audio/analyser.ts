import FFT from 'fft.js';
import { clamp } from '../../system/graphics/geometry.js';
import {
  SAMPLE_RATE,
  SPECTRUM_LENGTH,
  WAVE_LENGTH,
  WINDOW_FRAMES,
  type Bands,
  type PcmSource,
  type Sound,
  type Stereo,
} from './sound.js';

const BINS = WINDOW_FRAMES / 2;
const BIN_HZ = SAMPLE_RATE / WINDOW_FRAMES;
/** Each band's edges in Hz, and the amplitude that loud music has there. */
const BANDS = { bass: [20, 250, 0.3], middle: [250, 2500, 0.2], treble: [2500, 16_000, 0.07] } as const;
/** How long a band's loudness counts as lately. */
const MEMORY_SECONDS = 1.5;
const RELEASE_SECONDS = 0.1;
/** Below this share of loud music, a band does not swing: hiss must not make a preset dance. */
const QUIET = 0.02;
const BEAT = { swing: 0.3, rearm: 0.15, pauseSeconds: 0.2 };
/** Music has less in each bin the higher it lies, which this evens out. */
const TILT = Float32Array.from({ length: SPECTRUM_LENGTH }, (_, bin) => 1.6 * (bin + 1) ** 0.6);
const HANN = Float32Array.from(
  { length: WINDOW_FRAMES },
  (_, at) => Math.sin((Math.PI * at) / WINDOW_FRAMES) ** 2,
);
/** What the window leaves of a sine's amplitude in its bin, and how many bins' power it spreads it over. */
const [GAIN, SPREAD] = [WINDOW_FRAMES / 4, 1.5];

const stereo = (length: number): Stereo => [new Float32Array(length), new Float32Array(length)];
const share = (elapsed: number, seconds: number): number => 1 - Math.exp(-elapsed / seconds);
const byBand = (value: (band: keyof Bands) => number): Record<keyof Bands, number> => ({
  bass: value('bass'),
  middle: value('middle'),
  treble: value('treble'),
});

/** Turns the samples that are being heard into a Sound, once a frame. */
export class Analyser {
  private readonly fft = new FFT(WINDOW_FRAMES);
  private readonly samples = stereo(WINDOW_FRAMES);
  private readonly windowed = new Float32Array(WINDOW_FRAMES);
  private readonly transformed = new Float32Array(2 * WINDOW_FRAMES);
  private readonly power = new Float32Array(BINS);
  private readonly spectrum = stereo(SPECTRUM_LENGTH);
  private now = byBand(() => 0);
  private lately = byBand(() => 0);
  private sinceBeat = Infinity;
  private armed = true;

  analyse(source: PcmSource, elapsed: number): Sound {
    const [left, right] = this.samples;
    source.read(this.samples);
    this.power.fill(0);
    const release = share(elapsed, RELEASE_SECONDS);
    for (const channel of [0, 1] as const)
      this.transform(this.samples[channel], this.spectrum[channel], release);

    const { now, lately } = this;
    this.now = byBand((band) => Math.max(this.loudness(band), now[band] * (1 - release)));
    const swings = byBand((band) => clamp((this.now[band] - lately[band]) / (lately[band] + QUIET), -1, 1));
    this.lately = byBand(
      (band) => lately[band] + (this.now[band] - lately[band]) * share(elapsed, MEMORY_SECONDS),
    );
    return {
      wave: [left.subarray(-WAVE_LENGTH), right.subarray(-WAVE_LENGTH)],
      spectrum: this.spectrum,
      levels: byBand((band) => Math.tanh(this.now[band])),
      swings,
      beat: this.findsBeat(swings.bass, elapsed),
    };
  }

  private transform(samples: Float32Array, spectrum: Float32Array, release: number): void {
    const { windowed, transformed, power } = this;
    for (let at = 0; at < WINDOW_FRAMES; at++) windowed[at] = (samples[at] ?? 0) * (HANN[at] ?? 0) || 0;
    this.fft.realTransform(transformed, windowed);
    const powerAt = (bin: number) =>
      ((transformed[2 * bin] ?? 0) ** 2 + (transformed[2 * bin + 1] ?? 0) ** 2) / GAIN ** 2;
    for (let bin = 0; bin < BINS; bin++) power[bin] = (power[bin] ?? 0) + powerAt(bin) / 2;
    for (let bin = 0; bin < SPECTRUM_LENGTH; bin++) {
      const level = Math.tanh(Math.sqrt(powerAt(2 * bin) + powerAt(2 * bin + 1)) * (TILT[bin] ?? 0));
      spectrum[bin] = Math.max(level, (spectrum[bin] ?? 0) * (1 - release));
    }
  }

  /** 1 for loud music. */
  private loudness(band: keyof Bands): number {
    const [low, high, loud] = BANDS[band];
    const bins = this.power.subarray(Math.round(low / BIN_HZ), Math.round(high / BIN_HZ));
    return Math.sqrt(bins.reduce((sum, power) => sum + power, 0) / SPREAD) / loud;
  }

  private findsBeat(swing: number, elapsed: number): boolean {
    this.sinceBeat += elapsed;
    if (swing < BEAT.rearm) this.armed = true;
    if (!this.armed || swing < BEAT.swing || this.sinceBeat < BEAT.pauseSeconds) return false;
    this.armed = false;
    this.sinceBeat = 0;
    return true;
  }
}
