// album.nfo and artist.nfo.
import type { Fields } from '../../nfo/fields.js';
import { parseDate, parseYear } from '../../nfo/values.js';
import { SEPARATOR } from '../../tags/artist-names.js';
import { stated, type AlbumFacts, type ArtistFacts, type ArtOffer } from '../records.js';

function offersIn(root: Fields): ArtOffer[] | undefined {
  const offer = (thumb: Fields, arttype: string, base = ''): ArtOffer[] => {
    const preview = thumb.attribute('preview');
    return thumb.own
      ? [{ arttype, url: base + thumb.own, ...(preview && { previewurl: base + preview }) }]
      : [];
  };
  const offers = [
    ...root
      .all('thumb')
      .flatMap((thumb) => offer(thumb, thumb.attribute('aspect')?.toLowerCase() ?? 'thumb')),
    ...root
      .all('fanart')
      .flatMap((fanart) =>
        fanart.all('thumb').flatMap((thumb) => offer(thumb, 'fanart', fanart.attribute('url'))),
      ),
  ];
  return offers.length > 0 ? offers : undefined;
}

/** Of a release, only the year or the month may be known. */
function releaseDate(text: string): string {
  if (/^\d{4}(-(0[1-9]|1[0-2]))?$/.test(text)) return text;
  return /^\D*\d[.,\s]?\d{3}\D*$/.test(text) ? String(parseYear(text)) : parseDate(text);
}

const positive = (value?: number): number | undefined => (value && value > 0 ? value : undefined);

export function albumFromNfo(root: Fields): AlbumFacts {
  const credits = root.all('albumartistcredits').flatMap((credit) => {
    const name = credit.text('artist');
    return name ? { name, musicBrainzId: credit.text('musicbrainzartistid') } : [];
  });
  const artists = credits.length > 0 ? credits : root.list('artist')?.map((name) => ({ name }));
  // Kodi writes -1 for a rating that is not set.
  const rating = (name: string) =>
    root.text(name)?.startsWith('-1') ? undefined : positive(root.rating(name));
  const userRating = rating('userrating');
  return stated({
    title: root.text('title'),
    artists,
    displayartist: artists && (root.text('artistdesc') ?? artists.map(({ name }) => name).join(SEPARATOR)),
    musicbrainzalbumid: root.text('musicbrainzalbumid'),
    musicbrainzreleasegroupid: root.text('musicbrainzreleasegroupid'),
    genre: root.list('genre'),
    style: root.list('style'),
    mood: root.list('mood'),
    theme: root.list('theme'),
    description: root.text('review'),
    type: root.text('type'),
    albumstatus: root.text('releasestatus'),
    albumlabel: root.text('label'),
    releasedate: root.parsed('releasedate', releaseDate) ?? root.year('year')?.toString(),
    originaldate: root.parsed('originalreleasedate', releaseDate),
    compilation: root.flag('compilation') || undefined,
    isboxset: root.flag('boxset') || undefined,
    rating: rating('rating'),
    userrating: userRating && Math.round(userRating),
    votes: positive(root.integer('votes')),
    offers: offersIn(root),
  });
}

export function artistFromNfo(root: Fields): ArtistFacts {
  return stated({
    title: root.text('name'),
    musicbrainzartistid: root.text('musicbrainzartistid'),
    sortname: root.text('sortname'),
    type: root.text('type'),
    gender: root.text('gender'),
    disambiguation: root.text('disambiguation'),
    genre: root.list('genre'),
    style: root.list('style'),
    mood: root.list('mood'),
    instrument: root.list('instruments', 'instrument'),
    yearsactive: root.list('yearsactive'),
    // These four are free text, which often names the place too.
    born: root.text('born'),
    formed: root.text('formed'),
    died: root.text('died'),
    disbanded: root.text('disbanded'),
    description: root.text('biography'),
    offers: offersIn(root),
  });
}
