// Kodi's sort methods as SQL. Title, sort title, year, rating and date added are served by indexes.
import { naturally } from '../../query/select.js';
import type { VideoType } from '../stored.js';
import * as columns from './columns.js';

const { amount, joined, ofShow, overMembers, text } = columns;

/** Methods that go by something no video has, and that do not fall back on the label. */
const WITHOUT_EFFECT = ['none', 'size', 'programcount', 'playlist', 'listeners', 'bitrate'];

const SEASON_LABEL = `coalesce(nullif(v.title, ''), iif(v.season = 0, 'Specials', 'Season ' || v.season))`;

/** The stored key of the name that a list under this method is sorted by. */
export function nameKey(method: string | undefined, ignoreArticles = false): string {
  return `v.${method === 'sorttitle' ? 'sort' : 'title'}_${ignoreArticles ? 'bare' : 'key'}`;
}

/** Names such as genres have nothing to be sorted by but themselves. */
export function nameOrder(method: string, key: string): string[] {
  if (method === 'random') return ['random()'];
  const unknown = ['track', 'time', 'artist', 'album', 'genre', 'country', 'productioncode', 'studio'];
  return [...WITHOUT_EFFECT, ...unknown].includes(method) ? [] : [key];
}

/** Besides Kodi's methods there is `premiered`: what it makes of `year` in a set and among recent additions. */
export function orderOf(type: VideoType, method: string, ignoreArticles = false): string[] {
  if (WITHOUT_EFFECT.includes(method)) return [];
  const name = (expression: string) => naturally(expression, ignoreArticles);
  const ofSeries = type === 'episode' || type === 'season' ? ofShow : (expression: string) => expression;
  const title = type === 'season' ? name(SEASON_LABEL) : nameKey('title', ignoreArticles);
  const sortTitle = type === 'season' ? title : nameKey('sorttitle', ignoreArticles);
  const label = type === 'episode' ? ['v.season * 100 + v.episode', 'v.title_key'] : [title];
  const counted = (aggregate: string) => (columns.holdsOthers(type) ? [overMembers(type, aggregate)] : []);
  const seasons = type === 'tvshow' ? counted('count(DISTINCT m.season)') : [];
  const ofMusic = (...terms: string[]) => (type === 'musicvideo' ? terms : []);
  const [artist, album, track] = [name(joined('artists')), name(text('album')), amount('track')];

  switch (method) {
    case 'random':
      return ['random()'];
    case 'title':
      return [title];
    case 'sorttitle':
      return [sortTitle];
    case 'originaltitle':
      return [
        `coalesce(iif(${text('originalTitle')} = '', NULL, ${name(text('originalTitle'))}), ${sortTitle})`,
      ];
    case 'file':
      return [
        naturally(type === 'tvshow' ? 'v.path' : type === 'season' ? ofShow('v.path') : columns.FILE_NAME),
      ];
    case 'path':
      return [naturally(type === 'season' ? ofShow('v.path') : columns.FOLDER)];
    case 'dateadded':
      return [columns.dateAdded(type), 'v.id'];
    case 'lastplayed':
      return [`${columns.lastPlayed(type)} / 1000`, ...label];
    case 'playcount':
      return [columns.playCount(type), ...label];
    case 'year':
      if (type === 'episode') return [text('premiered'), ...label];
      if (type === 'set') return [...counted('max(m.year)'), ...label];
      return [ofSeries('v.year'), ...ofMusic(album, track), ...label];
    case 'premiered':
      return ['v.year', text('premiered'), ...label];
    case 'rating':
      return [...(type === 'set' ? counted('avg(m.rating)') : ['v.rating']), ...label];
    case 'votes':
      return [`coalesce(${columns.VOTES}, 0)`, ...label];
    case 'userrating':
      return [amount('userRating'), ...label];
    case 'top250':
      return [amount('top250'), ...label];
    case 'time':
      return type === 'tvshow' ? [] : [amount('runtime')];
    case 'genre':
      return type === 'episode' ? [] : [name(ofSeries(joined('genres')))];
    case 'country':
      return [naturally(joined('countries'))];
    case 'studio':
      return [name(ofSeries(joined('studios')))];
    case 'mpaa':
      return [naturally(ofSeries(text('mpaa'))), ...label];
    case 'productioncode':
      return [naturally(text('productionCode'))];
    case 'episode':
      if (type === 'episode') return ['v.position', 'v.title_key'];
      return [...seasons, 'v.season', sortTitle];
    case 'season':
      return [...seasons, 'v.season', ...label];
    case 'totalepisodes':
      return [...(type === 'set' ? [] : counted(columns.TOTAL)), ...label];
    case 'watchedepisodes':
      return [...(type === 'set' ? [] : counted(columns.WATCHED)), ...label];
    case 'tvshowstatus':
      return [naturally(text('status')), ...label];
    case 'tvshowtitle':
      return [ofShow('v.title_key'), ...label];
    case 'artist':
      return ofMusic(artist, track);
    case 'album':
      return ofMusic(album, artist, track);
    case 'track':
      return ofMusic(track);
    default:
      return label;
  }
}
