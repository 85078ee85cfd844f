// Draws frames at a fixed rate and with a fixed seed, without a display: for `hearth visualize`.
import { seededRandom } from '../../library/demo/random.js';
import { EglContext } from '../../system/display/native/egl-context.js';
import type { Size } from '../../system/display/screen.js';
import { bundled } from '../../system/files/locations.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import { resetState } from '../../system/graphics/gl/driver.js';
import { Framebuffer, readPixels } from '../../system/graphics/gl/framebuffer.js';
import { InputError } from '../../system/logging/errors.js';
import { SAMPLE_RATE, WINDOW_FRAMES, type Stereo } from '../audio/sound.js';
import { Replayer } from '../replay/replayer.js';
import { Stage } from './stage.js';

export const FRAMES_PER_SECOND = 30;

const SEED = 1;
/** What a transition leads from and to, unless others are given. */
const ENDS = ['Cover Wall.vtx', 'Spectrum City.vtx'].map((name) => bundled(`visualizers/presets/${name}`));

export interface Rehearsal {
  path: string;
  /** Left and right in turn, at SAMPLE_RATE. Silence follows them. */
  samples: Float32Array;
  albumArt?: Bitmap;
  from?: string;
  to?: string;
  warn(text: string): void;
}

/** A stage that hears `samples` at the pace of its frames. `record` throws if a file fails. */
export async function openRehearsal({ path, samples, albumArt, from, to, ...listener }: Rehearsal) {
  let frame = 0;
  let failure: InputError | undefined;
  function read(into: Stereo): void {
    const first = Math.round((frame * SAMPLE_RATE) / FRAMES_PER_SECOND) - WINDOW_FRAMES;
    for (const [channel, window] of into.entries())
      for (let at = 0; at < WINDOW_FRAMES; at++) window[at] = samples[2 * (first + at) + channel] ?? 0;
  }
  const stage = new Stage({
    pcm: { read },
    random: seededRandom(SEED),
    tell(event) {
      if (event.kind === 'failed') failure ??= new InputError(event.text);
      if (event.kind === 'warning') listener.warn(event.text);
    },
  });
  stage.setAlbumArt(albumArt);
  if (/\.tra$/i.test(path)) {
    await stage.show(from ?? ENDS[0] ?? '');
    await stage.show(to ?? ENDS[1] ?? '', path);
  } else {
    await stage.show(path);
  }
  if (failure) throw failure;
  return {
    settled: () => stage.settled(),
    record(size: Size) {
      frame++;
      const recording = stage.record(size, 1 / FRAMES_PER_SECOND);
      if (failure) throw failure;
      return recording;
    },
  };
}

/** Yields the pictures of the frames with these numbers, which count from 1 and rise. */
export async function* drawFrames(
  rehearsal: Rehearsal,
  size: Size,
  wanted: number[],
): AsyncGenerator<Bitmap> {
  const stage = await openRehearsal(rehearsal);
  const context = new EglContext();
  try {
    const [replayer, output] = [new Replayer(), new Framebuffer(size.width, size.height)];
    for (let frame = 1; frame <= (wanted.at(-1) ?? 0); frame++) {
      resetState();
      replayer.replay(stage.record(size));
      await stage.settled();
      if (!wanted.includes(frame)) continue;
      replayer.present(output);
      yield readPixels(output);
    }
  } finally {
    context.close();
  }
}
