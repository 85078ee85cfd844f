import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { nfoText, tag, tags } from '../nfo/write-nfo.js';
import { draw, saveJpeg, titleViews } from './artwork.js';
import { shoot, type Clip } from './clips.js';
import { AURORA, COAST, DESERT, PLANET, SUNSET, VALLEY } from './scenes.js';
import type { Job, Workshop } from './workshop.js';

interface Film extends Omit<Clip, 'title'> {
  /** The title, as the poster breaks it. */
  lines: string[];
  /** By the names of their NFO tags. */
  facts: { tagline: string; plot: string; year: number; genre: string[]; rating: number };
  inSet?: true;
}

const CHAPTERS = [
  { title: 'Dusk', eng: 'The sun stands low over the hills.', ger: 'Die Sonne steht tief über den Hügeln.' },
  { title: 'The Valleys', eng: 'Mist gathers in the valleys.', ger: 'In den Tälern sammelt sich Nebel.' },
  { title: 'Homeward', eng: 'The last birds fly home.', ger: 'Die letzten Vögel fliegen heim.' },
  { title: 'First Stars', eng: 'Soon the stars will be out.', ger: 'Bald zeigen sich die Sterne.' },
];

const SET = {
  name: 'Dusk to Dawn',
  overview: 'Two films about one stretch of hills, at either end of the night.',
};

const FILMS: Film[] = [
  {
    lines: ['Last Light'],
    scene: SUNSET,
    seed: 1,
    seconds: 40,
    chapters: CHAPTERS,
    inSet: true,
    facts: {
      tagline: 'The day lets go',
      plot: 'The sun sinks behind ridge after ridge. Mist fills the valleys, the birds turn for home, and the hills wait for the first stars.',
      year: 2021,
      genre: ['Nature', 'Drama'],
      rating: 8.1,
    },
  },
  {
    lines: ['Northern', 'Veil'],
    scene: AURORA,
    seed: 2,
    seconds: 24,
    facts: {
      tagline: 'The night has colours',
      plot: 'Far in the north the sun has not risen for weeks. Then the sky above a frozen lake begins to move.',
      year: 2023,
      genre: ['Nature', 'Mystery'],
      rating: 7.8,
    },
  },
  {
    lines: ['Sea of', 'Dunes'],
    scene: DESERT,
    seed: 3,
    seconds: 24,
    facts: {
      tagline: 'No two waves alike',
      plot: 'A crossing of a desert that the wind rebuilds each night, where no map is right for longer than a day.',
      year: 2018,
      genre: ['Adventure'],
      rating: 7.2,
    },
  },
  {
    lines: ['A Light', 'for Ships'],
    scene: COAST,
    seed: 4,
    seconds: 24,
    facts: {
      tagline: 'Every night, all night',
      plot: 'On the last rock before the open sea a lamp keeps turning, whether or not anyone is out there to see it.',
      year: 2016,
      genre: ['Drama'],
      rating: 7.5,
    },
  },
  {
    lines: ['Valley', 'of Mist'],
    scene: VALLEY,
    seed: 5,
    seconds: 24,
    inSet: true,
    facts: {
      tagline: 'Before the world wakes',
      plot: 'The night is over, but the forest does not know it yet. Tree by tree, the morning finds its way down the slopes.',
      year: 2022,
      genre: ['Nature'],
      rating: 7.9,
    },
  },
  {
    lines: ['Far Orbit'],
    scene: PLANET,
    seed: 6,
    seconds: 24,
    facts: {
      tagline: 'A long way from home',
      plot: 'From the cold ground of a nameless moon, a probe watches a giant planet rise, and sends the picture home.',
      year: 2024,
      genre: ['Science Fiction', 'Adventure'],
      rating: 8.4,
    },
  },
];

async function describe(film: Film, title: string, { folder }: Workshop): Promise<void> {
  const { scene, seed, lines, facts } = film;
  for (const [type, view] of Object.entries(titleViews(lines, facts.tagline))) {
    await saveJpeg(draw(scene, seed, view), join(folder, `${title}-${type}.jpg`));
  }
  const nfo = tag('movie', [...tags({ title, ...facts }), tag('set', film.inSet && tags(SET))]);
  await writeFile(join(folder, `${title}.nfo`), nfoText(nfo));
}

export const FILM_JOBS: Job[] = FILMS.flatMap((film): Job[] => {
  const title = film.lines.join(' ');
  return [
    {
      weight: film.seconds / 5,
      run: (workshop) => shoot({ ...film, title }, join(workshop.folder, `${title}.mkv`), workshop),
    },
    { weight: 2, run: (workshop) => describe(film, title, workshop) },
  ];
});
