// Decoded sound and the place in it that is being heard, in memory that threads share. Nobody waits for anybody.

export const TAPE_RATE = 44_100;
/** About 12 seconds. Older frames are written over. */
const CAPACITY = 2 ** 19;
/** Each is one 64-bit word, which other threads see whole. */
const WORD = { end: 0, clock: 1 };
const HEADER_BYTES = 16;
/** The clock's word holds the speed in hundredths in its lowest bits, and above them the frame at time 0. */
const SPEED_BITS = 16n;
const FULL_SCALE = 32_768;

/** In seconds, and the same on every thread. */
export const tapeTime = (): number => Number(process.hrtime.bigint()) / 1e9;

export class Tape {
  private readonly words: BigInt64Array;
  private readonly samples: Int16Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + 4 * CAPACITY)) {
    this.words = new BigInt64Array(memory, 0, HEADER_BYTES / 8);
    this.samples = new Int16Array(memory, HEADER_BYTES);
  }

  /** The frame after the last one written. */
  get end(): number {
    return Number(Atomics.load(this.words, WORD.end));
  }

  /** Takes left and right in turn. A gap before `first` becomes silence. */
  write(first: number, stereo: Int16Array): void {
    const gap = Math.min(first - this.end, CAPACITY);
    if (gap > 0) this.copy(first - gap, new Int16Array(2 * gap));
    this.copy(first, stereo);
    Atomics.store(this.words, WORD.end, BigInt(first + stereo.length / 2));
  }

  /** Says that `frame` was heard at `time`, and how fast the sound has gone on since. */
  run(frame: number, time: number, speed: number): void {
    const hundredths = Math.round(speed * 100);
    const atZero = Math.round(frame - (time * TAPE_RATE * hundredths) / 100);
    Atomics.store(this.words, WORD.clock, (BigInt(atZero) << SPEED_BITS) + BigInt(hundredths));
  }

  /** Nothing is heard until the next `run`. */
  halt(): void {
    Atomics.store(this.words, WORD.clock, 0n);
  }

  /** Fills both with the frames that end at what is heard at `time`, from -1 to 1. */
  read(left: Float32Array, right: Float32Array, time: number): void {
    const clock = Atomics.load(this.words, WORD.clock);
    const speed = Number(BigInt.asUintN(Number(SPEED_BITS), clock)) / 100;
    const first = Math.round(Number(clock >> SPEED_BITS) + time * TAPE_RATE * speed) - left.length;
    const { end, samples } = this;
    const oldest = Math.max(0, end - CAPACITY);
    for (let at = 0; at < left.length; at++) {
      const frame = first + at;
      const isKnown = frame >= oldest && frame < end;
      left[at] = isKnown ? (samples[2 * (frame % CAPACITY)] ?? 0) / FULL_SCALE : 0;
      right[at] = isKnown ? (samples[2 * (frame % CAPACITY) + 1] ?? 0) / FULL_SCALE : 0;
    }
  }

  private copy(first: number, stereo: Int16Array): void {
    const offset = 2 * (first % CAPACITY);
    const room = this.samples.length - offset;
    this.samples.set(stereo.subarray(0, room), offset);
    this.samples.set(stereo.subarray(room, this.samples.length));
  }
}
