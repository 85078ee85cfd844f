// The properties and filter fields of each type, under Kodi's names.
import type { VideoType } from '../stored.js';
import { words } from '../../../system/locale/words.js';

export const PROPERTY_NAMES: Record<VideoType, string[]> = {
  movie:
    words(`title genre year rating director trailer tagline plot plotoutline originaltitle lastplayed playcount
    writer studio mpaa cast country imdbnumber runtime set showlink streamdetails top250 votes fanart thumbnail
    file sorttitle resume setid dateadded tag art userrating ratings premiered uniqueid`),
  set: words('title playcount fanart thumbnail art plot'),
  tvshow: words(`title genre year rating plot studio mpaa cast playcount episode imdbnumber premiered votes
    lastplayed fanart thumbnail file originaltitle sorttitle episodeguide season watchedepisodes dateadded tag art
    userrating ratings runtime uniqueid`),
  season: words(
    'season showtitle playcount episode fanart thumbnail tvshowid watchedepisodes art userrating title',
  ),
  episode:
    words(`title plot votes rating writer firstaired playcount runtime director productioncode season episode
    originaltitle showtitle cast streamdetails lastplayed fanart thumbnail file resume tvshowid dateadded uniqueid
    art specialsortseason specialsortepisode userrating seasonid ratings`),
  musicvideo: words(`title playcount runtime director studio year plot album artist genre track streamdetails
    lastplayed fanart thumbnail file resume dateadded tag art rating userrating premiered uniqueid`),
};

const STREAMS = `videoresolution audiochannels audiocount subtitlecount videocodec audiocodec audiolanguage
  subtitlelanguage videoaspect hdrtype`;
const LISTS = 'playlist virtualfolder';

export const FILTER_FIELD_NAMES = {
  movie: words(`title originaltitle plot plotoutline tagline votes rating userrating time writers playcount
    lastplayed inprogress genre country year director actor mpaarating top250 studio hastrailer filename path set
    tag dateadded ${STREAMS} ${LISTS}`),
  tvshow: words(`title originaltitle plot status votes rating userrating year genre director actor numepisodes
    numwatched playcount path studio mpaarating dateadded lastplayed inprogress tag ${LISTS}`),
  episode:
    words(`title tvshow originaltitle plot votes rating userrating time writers airdate playcount lastplayed
    inprogress genre year director actor episode season filename path studio mpaarating dateadded tag ${STREAMS}
    ${LISTS}`),
  musicvideo: words(`title genre album year artist filename path playcount lastplayed rating userrating time
    director studio plot tag dateadded ${STREAMS} ${LISTS}`),
};

/** As a type is spelled in the names of methods. */
export const TYPE_NAMES: Record<VideoType, string> = {
  movie: 'Movie',
  set: 'MovieSet',
  tvshow: 'TVShow',
  season: 'Season',
  episode: 'Episode',
  musicvideo: 'MusicVideo',
};

/** The parameters of each Set*Details after the id, in their order. */
export const EDITABLE_NAMES: Record<VideoType, string[]> = {
  movie:
    words(`title playcount runtime director studio year plot genre rating mpaa imdbnumber votes lastplayed
    originaltitle trailer tagline plotoutline writer country top250 sorttitle set showlink thumbnail fanart tag art
    resume userrating ratings dateadded premiered uniqueid`),
  set: words('title art plot'),
  tvshow:
    words(`title playcount studio plot genre rating mpaa imdbnumber premiered votes lastplayed originaltitle
    sorttitle episodeguide thumbnail fanart tag art userrating ratings dateadded runtime status uniqueid`),
  season: words('art userrating title'),
  episode:
    words(`title playcount runtime director plot rating votes lastplayed writer firstaired productioncode
    season episode originaltitle thumbnail fanart art resume userrating ratings dateadded uniqueid`),
  musicvideo: words(`title playcount runtime director studio year plot album artist genre track lastplayed
    thumbnail fanart tag art resume rating userrating dateadded premiered uniqueid`),
};
