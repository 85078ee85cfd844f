// What both programs are asked about their libraries.
const words = (text) => text.split(/\s+/);
const SHARED = 'title plot art';
const RATED = `${SHARED} originaltitle rating ratings votes userrating uniqueid cast`;
const FILMED = 'premiered year genre studio tag';

export const QUESTIONS = Object.entries({
  'VideoLibrary.GetMovies': `${RATED} ${FILMED} sorttitle plotoutline tagline mpaa country director writer set
    trailer top250 imdbnumber runtime file`,
  'VideoLibrary.GetMovieSets': SHARED,
  'VideoLibrary.GetTVShows': `${RATED} ${FILMED} sorttitle mpaa imdbnumber episodeguide file`,
  'VideoLibrary.GetSeasons': 'title season showtitle art',
  'VideoLibrary.GetEpisodes': `${RATED} season episode firstaired director writer productioncode runtime file`,
  'VideoLibrary.GetMusicVideos': `${SHARED} ${FILMED} artist album track director runtime file`,
  'AudioLibrary.GetAlbums': `title description artist genre style mood theme type albumlabel albumstatus rating votes
    userrating year releasedate originaldate compilation musicbrainzalbumid musicbrainzreleasegroupid art`,
  'AudioLibrary.GetArtists': `description genre style mood instrument yearsactive type gender disambiguation
    born formed died disbanded sortname musicbrainzartistid art`,
}).map(([method, properties]) => [method, { properties: words(properties) }]);
