// A small video library, written as the scanner writes it.
import { join } from 'node:path';
import { LIBRARY_MIGRATIONS } from '#library/storage/migrations.js';
import { saveEpisodes, saveMovie, saveMusicVideo, saveShow } from '#library/video/write/save.js';
import { Database } from '#system/storage/database.js';
import { scratchFolder } from '../../support/scratch.js';

const day = (number) => Date.UTC(2020, 0, number);
const rated = (rating) => [{ name: 'critics', rating, votes: 1200, isDefault: true }];
const streams = (width, codec, hdrType) => ({
  video: [{ codec, width, height: width / 2, aspect: 2, duration: 5000, hdrType }],
  audio: [{ codec: 'ac3', channels: 6, language: 'eng' }],
  subtitle: [],
});

const MOVIES = [
  {
    title: 'The Zebra',
    premiered: '1999-05-01',
    runtime: 5400,
    genres: ['Drama', 'Comedy'],
    directors: ['Ann Lee'],
    ratings: rated(6.6),
    set: { name: 'Animals', overview: 'Beasts.', art: { poster: '/art/set.jpg' } },
    cast: [{ name: 'Bo Park', role: 'Vet', order: 0, thumbnail: '/art/bo.jpg' }],
    art: { poster: '/art/zebra.jpg' },
    availableArt: [
      { type: 'poster', url: '/art/other.jpg' },
      { type: 'fanart', url: '/art/wide.jpg', preview: '/art/small.jpg' },
    ],
    streams: streams(3840, 'hevc', 'hdr10'),
  },
  { title: 'Élan', year: 1980, genres: ['drama'], set: { name: 'Animals' }, streams: streams(1280, 'h264') },
  {
    title: '10 Lanes',
    year: 2005,
    tags: ['keep'],
    ratings: rated(8),
    watched: { playCount: 2, lastPlayed: day(9) },
  },
  {
    title: '2 Lanes',
    sortTitle: 'Lanes 2',
    year: 2005,
    watched: { playCount: 0, resume: { position: 9, total: 90 } },
  },
];

const EPISODES = [
  [{ title: 'Pilot', season: 1, episode: 1, watched: { playCount: 1, lastPlayed: day(5) } }],
  [
    { title: 'Storm, Part 1', season: 1, episode: 2 },
    { title: 'Storm, Part 2', season: 1, episode: 3 },
  ],
  [{ title: 'Return', season: 2, episode: 1, premiered: '2011-02-03' }],
  [{ title: 'Bloopers', season: 0, episode: 1 }],
  [{ title: 'Prologue', season: 0, episode: 2, displaySeason: 2, displayEpisode: 1 }],
];

export function fill(connection) {
  for (const [index, movie] of MOVIES.entries()) {
    saveMovie(connection, `/movies/${movie.title}.mkv`, { ...movie, dateAdded: day(index + 1) });
  }
  const { entry } = saveShow(connection, '/tv/Harbour/', {
    title: 'Harbour',
    premiered: '2010-01-01',
    genres: ['Drama'],
    art: { poster: '/art/harbour.jpg', fanart: '/art/sea.jpg' },
    seasons: [{ season: 1, art: { poster: '/art/one.jpg' } }],
  });
  for (const [index, records] of EPISODES.entries()) {
    saveEpisodes(connection, entry.id, `/tv/Harbour/${index}.mkv`, records);
  }
  const fresh = saveShow(connection, '/tv/Attic/', { title: 'Attic' }).entry;
  saveEpisodes(connection, fresh.id, '/tv/Attic/0.mkv', [{ title: 'Dust', season: 1, episode: 1 }]);
  saveMusicVideo(connection, '/clips/a.mkv', {
    title: 'Hum',
    artists: ['The Bees'],
    album: 'Hive',
    year: 2001,
  });
}

/** A home folder with that library in it. */
export function filledHome() {
  const home = scratchFolder({ 'userdata/.keep': '' });
  const database = new Database(join(home, 'userdata/library.db'), LIBRARY_MIGRATIONS);
  database.transact(fill);
  database.close();
  return home;
}

/** Does `work` on a database of its own, in memory. */
export const withDatabase = (work) => new Database(':memory:', LIBRARY_MIGRATIONS).transact(work).value;
