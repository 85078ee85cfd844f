import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatDuration } from '../../system/locale/format.js';
import { draw } from './artwork.js';
import { ffmpeg, metadata } from './ffmpeg.js';
import type { Scene } from './scenes.js';
import type { Workshop } from './workshop.js';
import { words } from '../../system/locale/words.js';

export interface Clip {
  title: string;
  scene: Scene;
  /** No two clips share one. */
  seed: number;
  seconds: number;
  /** A clip with chapters also has a second audio track, and a subtitle in each language for each chapter. */
  chapters?: { title: string; eng: string; ger: string }[];
}

const [WIDTH, HEIGHT, FRAME_RATE] = [1280, 720, 24];
/** Only the rows below this hold foreground, and need blending. */
const FOREGROUND_TOP = 440;
const LANGUAGES = ['eng', 'ger'] as const;

/** Returns ffmpeg's arguments for the inputs from the fourth on, and for what is taken from them. */
async function extras(
  { chapters, seconds, seed }: Clip,
  scratch: string,
): Promise<{ inputs: string[]; outputs: string[] }> {
  if (!chapters) return { inputs: [], outputs: [] };
  const length = seconds / chapters.length;
  const marks = chapters.map(
    ({ title }, index) =>
      `[CHAPTER]\nTIMEBASE=1/1\nSTART=${index * length}\nEND=${(index + 1) * length}\ntitle=${title}\n`,
  );
  const time = (chapter: number, offset: number) =>
    `${formatDuration(chapter * length + offset, 'hh:mm:ss')},000`;
  const texts = [
    { extension: 'txt', text: `;FFMETADATA1\n${marks.join('')}` },
    ...LANGUAGES.map((language) => ({
      extension: `${language}.srt`,
      text: chapters
        .map((chapter, at) => `${at + 1}\n${time(at, 1)} --> ${time(at + 1, -1)}\n${chapter[language]}\n\n`)
        .join(''),
    })),
  ];
  const inputs = words('-f lavfi -i anoisesrc=c=brown:r=32000:a=0.4,lowpass=700,tremolo=f=0.15:d=0.6');
  for (const { extension, text } of texts) {
    const path = join(scratch, `${seed}.${extension}`);
    await writeFile(path, text);
    inputs.push('-i', path);
  }
  const outputs = [
    ...words(
      '-map 3 -map_chapters 4 -map 5 -map 6 -c:s srt -disposition:a:0 default -default_mode passthrough',
    ),
    ...metadata({ title: 'Wind' }, ':s:a:1'),
    ...LANGUAGES.flatMap((language, index) => metadata({ language }, `:s:s:${index}`)),
  ];
  return { inputs, outputs };
}

/** The layers move by whole pixels a frame, which is smooth without scaling and quick to encode. */
export async function shoot(clip: Clip, path: string, workshop: Workshop): Promise<void> {
  const { scene, seed, seconds } = clip;
  const { scratch, signal } = workshop;
  const frames = seconds * FRAME_RATE;
  const [back, front] = [join(scratch, `${seed}-back.png`), join(scratch, `${seed}-front.png`)];
  const layer = (only: keyof Scene, speed: number) =>
    draw(scene, seed, { width: WIDTH + speed * frames, height: HEIGHT, only }).png({ compressionLevel: 1 });
  await layer('backdrop', 1).toFile(back);
  await layer('foreground', 2).toFile(front);
  const still = (format: string) =>
    `scale=out_color_matrix=bt709,format=${format},loop=${frames}:1,settb=1/${FRAME_RATE},setpts=N`;
  const graph = [
    `[1]${still('yuv420p')},crop=${WIDTH}:${HEIGHT}:n:0:exact=1[back]`,
    `[2]${still('yuva420p')},crop=${WIDTH}:${HEIGHT - FOREGROUND_TOP}:2*n:${FOREGROUND_TOP}[front]`,
    `[back][front]overlay=0:${FOREGROUND_TOP}[film]`,
  ];
  const { inputs, outputs } = await extras(clip, scratch);
  const music = await workshop.synthesize({
    seed,
    seconds,
    key: 55 + (seed % 8),
    beatsPerMinute: 64,
    chords: [0, 5, 3, 4],
  });
  const args = [
    ...['-i', back, '-i', front, ...inputs, '-filter_complex', graph.join(';')],
    ...words(
      `-map [film] -map 0 -t ${seconds} -r ${FRAME_RATE} -c:a ac3 -b:a 128k -filter_complex_threads 1`,
    ),
    // A fixed quantiser saves the analysis that rate control needs, and fine key frames keep the sky smooth.
    ...words('-c:v libx264 -preset ultrafast -qp 23 -x264-params ipratio=2.5 -g 72 -threads 1'),
    ...words('-colorspace bt709 -color_primaries bt709 -color_trc bt709'),
    ...metadata({ title: clip.title }),
    ...metadata({ title: 'Music' }, ':s:a:0'),
    ...outputs,
  ];
  await ffmpeg([...args, path], signal, music);
}
