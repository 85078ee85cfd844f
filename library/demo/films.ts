import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatDuration } from '../../system/locale/format.js';
import { draw, saveJpeg, type View } from './artwork.js';
import { ffmpeg, metadata, words } from './ffmpeg.js';
import { AURORA, COAST, DESERT, PLANET, SUNSET, VALLEY, type Scene } from './scenes.js';
import type { Job, Workshop } from './workshop.js';

interface Film {
  /** The title, as the poster breaks it. */
  lines: string[];
  tagline: string;
  scene: Scene;
  seed: number;
  seconds: number;
  /** A film with chapters also has a second audio track, and a subtitle in each language for each chapter. */
  chapters?: { title: string; eng: string; ger: string }[];
}

const CHAPTERS = [
  { title: 'Dusk', eng: 'The sun stands low over the hills.', ger: 'Die Sonne steht tief über den Hügeln.' },
  { title: 'The Valleys', eng: 'Mist gathers in the valleys.', ger: 'In den Tälern sammelt sich Nebel.' },
  { title: 'Homeward', eng: 'The last birds fly home.', ger: 'Die letzten Vögel fliegen heim.' },
  { title: 'First Stars', eng: 'Soon the stars will be out.', ger: 'Bald zeigen sich die Sterne.' },
];

const FILMS: Film[] = [
  {
    lines: ['Last Light'],
    tagline: 'The day lets go',
    scene: SUNSET,
    seed: 1,
    seconds: 40,
    chapters: CHAPTERS,
  },
  { lines: ['Northern', 'Veil'], tagline: 'The night has colours', scene: AURORA, seed: 2, seconds: 30 },
  { lines: ['Sea of', 'Dunes'], tagline: 'No two waves alike', scene: DESERT, seed: 3, seconds: 30 },
  { lines: ['A Light', 'for Ships'], tagline: 'Every night, all night', scene: COAST, seed: 4, seconds: 30 },
  { lines: ['Valley', 'of Mist'], tagline: 'Before the world wakes', scene: VALLEY, seed: 5, seconds: 30 },
  { lines: ['Far Orbit'], tagline: 'A long way from home', scene: PLANET, seed: 6, seconds: 30 },
];

const [WIDTH, HEIGHT, FRAME_RATE] = [1280, 720, 24];
/** Only the rows below this hold foreground, and need blending. */
const FOREGROUND_TOP = 440;
const LANGUAGES = ['eng', 'ger'] as const;

const titleOf = (film: Film): string => film.lines.join(' ');

async function drawArt(film: Film, { folder }: Workshop): Promise<void> {
  const { scene, seed, lines, tagline } = film;
  const views: Record<string, View> = {
    // The subject stands to the right, clear of the text that a skin puts on the left.
    fanart: { width: 1920, height: 1080, centre: -330 },
    thumb: {
      width: 960,
      height: 540,
      centre: -250,
      lettering: { lines, size: 118, baseline: 970, left: -1030 },
    },
    poster: { width: 600, height: 900, lettering: { lines, caption: tagline, size: 72, baseline: 925 } },
  };
  for (const [type, view] of Object.entries(views)) {
    await saveJpeg(draw(scene, seed, view), join(folder, `${titleOf(film)}-${type}.jpg`));
  }
}

/** Returns ffmpeg's arguments for the inputs from the fourth on, and for what is taken from them. */
async function extras(
  { chapters, seconds, seed }: Film,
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
async function shoot(film: Film, workshop: Workshop): Promise<void> {
  const { scene, seed, seconds } = film;
  const { folder, scratch, signal } = workshop;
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
  const { inputs, outputs } = await extras(film, scratch);
  const music = await workshop.synthesize({
    seed,
    seconds,
    key: 55 + seed,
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
    ...metadata({ title: titleOf(film) }),
    ...metadata({ title: 'Music' }, ':s:a:0'),
    ...outputs,
  ];
  await ffmpeg([...args, join(folder, `${titleOf(film)}.mkv`)], signal, music);
}

export const FILM_JOBS: Job[] = FILMS.flatMap((film): Job[] => [
  { weight: film.seconds / 5, run: (workshop) => shoot(film, workshop) },
  { weight: 2, run: (workshop) => drawArt(film, workshop) },
]);
