import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { draw, saveJpeg } from './artwork.js';
import { ffmpeg, metadata } from './ffmpeg.js';
import { AURORA, DESERT, PLANET, type Scene } from './scenes.js';
import type { Job, Workshop } from './workshop.js';
import { words } from '../../system/locale/words.js';

interface Album {
  title: string;
  genre: string;
  scene: Scene;
  seed: number;
  beatsPerMinute: number;
  tracks: string[];
}

const ARTIST = 'Hearth Synthesizer';
const ALBUMS: Album[] = [
  {
    title: 'Polar Night',
    genre: 'Ambient',
    scene: AURORA,
    seed: 21,
    beatsPerMinute: 60,
    tracks: ['First Frost', 'Still Water', 'Green Fire', 'Long Dawn'],
  },
  {
    title: 'Warm Sand',
    genre: 'New Age',
    scene: DESERT,
    seed: 34,
    beatsPerMinute: 76,
    tracks: ['Caravan Hours', 'Mirage', 'Cool of the Evening'],
  },
  {
    title: 'Slow Moons',
    genre: 'Electronic',
    scene: PLANET,
    seed: 47,
    beatsPerMinute: 92,
    tracks: ['Lift', 'Ring Shadow', 'Signal Home'],
  },
];

const PROGRESSIONS = [
  [0, 4, 5, 3],
  [5, 3, 0, 4],
  [0, 2, 3, 3],
  [3, 0, 1, 5],
];

async function record(album: Album, workshop: Workshop): Promise<void> {
  const { title, genre, scene, seed, beatsPerMinute, tracks } = album;
  const folder = join(workshop.folder, title);
  await mkdir(folder);
  const lettering = { lines: [title], caption: ARTIST, size: 96, baseline: 915 };
  await saveJpeg(draw(scene, seed, { width: 800, height: 800, lettering }), join(folder, 'cover.jpg'));
  await saveJpeg(draw(scene, seed, { width: 1920, height: 1080, centre: -330 }), join(folder, 'fanart.jpg'));
  for (const [index, track] of tracks.entries()) {
    const number = seed + index;
    const sound = await workshop.synthesize({
      seed: number,
      seconds: 42 + ((number * 7) % 19),
      key: 55 + ((number * 5) % 8),
      beatsPerMinute: beatsPerMinute + 3 * index,
      chords: PROGRESSIONS[number % PROGRESSIONS.length] ?? [0],
    });
    const credits = {
      artist: ARTIST,
      album_artist: ARTIST,
      album: title,
      genre,
      date: new Date().getFullYear(),
    };
    const tags = metadata({ ...credits, title: track, track: index + 1 });
    const path = join(folder, `0${index + 1} ${track}.flac`);
    await ffmpeg([...words('-sample_fmt s16 -compression_level 2'), ...tags, path], workshop.signal, sound);
  }
}

export const ALBUM_JOBS: Job[] = ALBUMS.map((album) => ({
  weight: 5,
  run: (workshop) => record(album, workshop),
}));
