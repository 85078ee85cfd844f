import { readFileSync } from 'node:fs';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';

export const VIDEO = readFileSync(
  ffmpeg('-f lavfi -i testsrc2=s=160x90:r=5:d=1 -c:v libx264 -preset ultrafast', `${scratchFolder()}/v.mkv`),
);

/** A FLAC file with these Vorbis comments. */
export function song(tags) {
  const comments = Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);
  const silence = ['-f', 'lavfi', '-i', 'anullsrc=r=8000', '-t', '1'];
  return readFileSync(ffmpeg([...silence, ...comments], `${scratchFolder()}/s.flac`));
}

/** Kodi takes an artist's id only in this form. */
export const DUNE_ID = '00000000-0000-4000-8000-0000000000b2';

export const identifiedSong = () =>
  song({
    title: 'One',
    artist: 'Dune',
    album_artist: 'Dune',
    album: 'Twin',
    genre: 'Pop',
    date: '1999',
    MUSICBRAINZ_ALBUMID: 'a2',
    MUSICBRAINZ_ARTISTID: DUNE_ID,
    MUSICBRAINZ_ALBUMARTISTID: DUNE_ID,
  });

/** What the example scraper is tried on, here and in Kodi. */
export const exampleMedia = (art) => ({
  'movies/Slow Tide (2004)/film.mkv': VIDEO,
  'movies/Café & Co/film.mkv': VIDEO,
  'movies/Url/film.mkv': VIDEO,
  'movies/Url/film.nfo': 'https://example.invalid/Linked\n',
  'movies/Full/film.mkv': VIDEO,
  'movies/Full/film.nfo': '<movie><title>Full</title></movie>',
  'movies/Mixed/film.mkv': VIDEO,
  'movies/Mixed/film.nfo': `<movie><title>Mine</title><genre>Own</genre><year>1999</year>
    <ratings><rating name="own" default="true"><value>2</value><votes>1</votes></rating></ratings>
    <uniqueid type="own" default="true">9</uniqueid><thumb aspect="poster">${art}own.jpg</thumb>
    </movie>\nhttps://example.invalid/Mixed`,
  'tvshows/Tides (2010)/Tides S01E01.mkv': VIDEO,
  'tvshows/Tides (2010)/Tides 2010-03-04.mkv': VIDEO,
  'tvshows/Tides (2010)/Tides S02E01.mkv': VIDEO,
  'tvshows/Linked/tvshow.nfo': 'https://example.invalid/Shoals',
  'tvshows/Linked/S01E01E02.mkv': VIDEO,
  'tvshows/Own/tvshow.nfo': '<tvshow><title>Own</title><episodeguide>guide/own</episodeguide></tvshow>',
  'tvshows/Own/S01E03.mkv': VIDEO,
  'musicvideos/The Herons - Eel (2001).mkv': VIDEO,
  'music/The Herons/Salt Marsh/1.flac': song({ title: 'Eel', artist: 'The Herons', album: 'Salt Marsh' }),
  'music/Dune/Twin/1.flac': identifiedSong(),
  'music/Knot/Ropes/1.flac': song({ title: 'Hitch', artist: 'Knot', album: 'Ropes' }),
  'music/Knot/Ropes/album.nfo': 'https://example.invalid/Linked',
});
