import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { nfoText, tag, tags } from '../nfo/write-nfo.js';
import { draw, saveJpeg, titleViews } from './artwork.js';
import { shoot } from './clips.js';
import { AURORA, COAST, DESERT, PLANET, SUNSET, VALLEY, type Scene } from './scenes.js';
import type { Job, Workshop } from './workshop.js';

interface Episode {
  title: string;
  scene: Scene;
  plot: string;
}

interface Show {
  /** The title, as the poster breaks it. */
  lines: string[];
  caption: string;
  scene: Scene;
  /** Its seasons and episodes take the seeds that follow. */
  seed: number;
  /** By the names of their NFO tags. */
  facts: { plot: string; year: number; genre: string[]; rating: number };
  seasons: Episode[][];
}

const EPISODE_SECONDS = 8;
const SEEDS_A_SEASON = 10;

const SHOWS: Show[] = [
  {
    lines: ['The Long', 'Way Round'],
    caption: 'One step at a time',
    scene: DESERT,
    seed: 100,
    facts: {
      plot: 'A journey on foot from the forest to the sea, by every road but the shortest.',
      year: 2022,
      genre: ['Adventure', 'Nature'],
      rating: 8.2,
    },
    seasons: [
      [
        {
          title: 'Setting Out',
          scene: VALLEY,
          plot: 'The path begins among wet pines, an hour before the sun.',
        },
        {
          title: 'The High Road',
          scene: SUNSET,
          plot: 'Each ridge looks like the last one, until it has been climbed.',
        },
      ],
      [
        {
          title: 'Dry Country',
          scene: DESERT,
          plot: 'The trees give out, and the wind wipes away the trail.',
        },
        {
          title: 'Salt in the Air',
          scene: COAST,
          plot: 'The land ends at a lighthouse, and so does the journey.',
        },
      ],
    ],
  },
  {
    lines: ['After Dark'],
    caption: 'Look up',
    scene: AURORA,
    seed: 200,
    facts: {
      plot: 'What the sky does while the world is asleep, seen from ever farther away.',
      year: 2023,
      genre: ['Documentary'],
      rating: 7.7,
    },
    seasons: [
      [
        { title: 'The Blue Hour', scene: SUNSET, plot: 'For a few minutes it is neither day nor night.' },
        {
          title: 'Green Fire',
          scene: AURORA,
          plot: 'A storm on the sun arrives over the ice, three days later.',
        },
      ],
      [
        { title: 'Night Watch', scene: COAST, plot: 'One beam of light, and a great deal of water.' },
        { title: 'Other Skies', scene: PLANET, plot: 'On a distant moon, the night is lit by a planet.' },
      ],
    ],
  },
];

const titleOf = (show: Show): string => show.lines.join(' ');
const twoDigits = (value: number): string => String(value).padStart(2, '0');

async function describe(show: Show, workshop: Workshop): Promise<void> {
  const folder = join(workshop.folder, titleOf(show));
  await mkdir(folder, { recursive: true });
  const { poster, fanart } = titleViews(show.lines, show.caption);
  await saveJpeg(draw(show.scene, show.seed, poster), join(folder, 'poster.jpg'));
  await saveJpeg(draw(show.scene, show.seed, fanart), join(folder, 'fanart.jpg'));
  for (const [index, episodes] of show.seasons.entries()) {
    const view = titleViews(show.lines, `Season ${index + 1}`).poster;
    const picture = draw(episodes.at(-1)?.scene ?? show.scene, show.seed + index + 1, view);
    await saveJpeg(picture, join(folder, `season${twoDigits(index + 1)}-poster.jpg`));
  }
  await writeFile(
    join(folder, 'tvshow.nfo'),
    nfoText(tag('tvshow', tags({ title: titleOf(show), ...show.facts }))),
  );
}

function episodeJob(show: Show, { title, scene, plot }: Episode, season: number, episode: number): Job {
  const seed = show.seed + season * SEEDS_A_SEASON + episode;
  const aired = `${show.facts.year + season - 1}-03-${twoDigits(episode * 7)}`;
  const run = async (workshop: Workshop) => {
    const folder = join(workshop.folder, titleOf(show), `Season ${season}`);
    const stem = join(folder, `${titleOf(show)} S${twoDigits(season)}E${twoDigits(episode)}`);
    await mkdir(folder, { recursive: true });
    await shoot({ title, scene, seed, seconds: EPISODE_SECONDS }, `${stem}.mkv`, workshop);
    await saveJpeg(draw(scene, seed, { width: 640, height: 360 }), `${stem}-thumb.jpg`);
    await writeFile(
      `${stem}.nfo`,
      nfoText(tag('episodedetails', tags({ title, season, episode, plot, aired }))),
    );
  };
  return { weight: 2, run };
}

export const SHOW_JOBS: Job[] = SHOWS.flatMap((show): Job[] => [
  { weight: 2, run: (workshop) => describe(show, workshop) },
  ...show.seasons.flatMap((episodes, season) =>
    episodes.map((episode, index) => episodeJob(show, episode, season + 1, index + 1)),
  ),
]);
