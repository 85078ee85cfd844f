import { identifiedSong, song, VIDEO } from '../../addons/scrapers/media.js';

/** The files of the titles in services.js. */
export const serviceMedia = () => ({
  'movies/Slow Tide (2004)/film.mkv': VIDEO,
  'movies/Café & Co/film.mkv': VIDEO,
  'movies/Url/film.mkv': VIDEO,
  'movies/Url/film.nfo': 'https://www.themoviedb.org/movie/13-linked',
  'movies/Mixed/film.mkv': VIDEO,
  'movies/Mixed/film.nfo':
    '<movie><title>Mine</title><genre>Own</genre></movie>\nhttps://www.themoviedb.org/movie/14',
  'movies/Full/film.mkv': VIDEO,
  'movies/Full/film.nfo': '<movie><title>Full</title><premiered>2001-02-03</premiered></movie>',
  'tvshows/Tides (2011)/Season 1/Tides S01E01.mkv': VIDEO,
  'tvshows/Tides (2011)/Season 1/Tides S01E02E03.mkv': VIDEO,
  'tvshows/Tides (2011)/Tides 2012-03-02.mkv': VIDEO,
  'tvshows/Tides (2011)/Specials/Tides S00E01.mkv': VIDEO,
  // Version 1.6.0 of the scraper answers to no URL, so the name finds this show.
  'tvshows/Shoals/tvshow.nfo': 'https://www.themoviedb.org/tv/22-shoals',
  'tvshows/Shoals/1x02.mkv': VIDEO,
  'music/The Herons/Salt Marsh/1.flac': song({ title: 'Eel', artist: 'The Herons', album: 'Salt Marsh' }),
  'music/Dune/Twin/1.flac': identifiedSong(),
  'music/Knot/Cords/1.flac': song({ title: 'Hitch', artist: 'Knot', album: 'Cords' }),
  'music/Knot/Cords/album.nfo': 'https://musicbrainz.org/release/a3',
});
