// Reads the `album.*` and `artist.*` properties in which music scrapers answer.
import { factNumber } from '../../library/items/facts.js';
import { stated, type AlbumFacts, type ArtistFacts, type ArtOffer } from '../../library/music/records.js';
import type { Sought } from '../../library/music/scan/scraper.js';
import { searchKey } from '../../library/query/keys.js';
import type { ItemData } from '../items/item-data.js';
import { count, location, LONGEST_LIST, name, names, prose, rating, type Admit } from './values.js';

type Read = (key: string) => string | undefined;

/** Kodi takes no album unseen that is less like the one sought. */
const LEAST_RELEVANCE = 0.95;

const readerOf =
  ({ properties }: ItemData, prefix: string): Read =>
  (key) =>
    properties[`${prefix}.${key}`];

/** `thumbs` gives their number, and `thumb1.url` is a part of the first. */
function numbered(read: Read, member: string): Read[] {
  const length = Math.min(count(read(`${member}s`)) ?? 0, LONGEST_LIST);
  return Array.from({ length }, (_, index) => (key) => read(`${member}${index + 1}.${key}`));
}

function offersOf(read: Read, image: Admit): ArtOffer[] | undefined {
  const offers = ['thumb', 'fanart'].flatMap((usual) =>
    numbered(read, usual).flatMap((part) => {
      const [url, previewurl] = [location(part('url'), image), location(part('preview'), image)];
      const arttype = name(part('aspect'))?.toLowerCase() ?? usual;
      return url ? { arttype, url, ...(previewurl && { previewurl }) } : [];
    }),
  );
  return offers.length > 0 ? offers : undefined;
}

const sharedFacts = (read: Read, image: Admit) => ({
  genre: names(read('genre')),
  style: names(read('styles')),
  mood: names(read('moods')),
  type: name(read('type')),
  offers: offersOf(read, image),
});

const releaseDate = (text = ''): string | undefined => /^(?!0000)\d{4}(-\d\d){0,2}/.exec(text.trim())?.[0];

export function albumFacts(item: ItemData, image: Admit): AlbumFacts {
  const read = readerOf(item, 'album');
  const artists = numbered(read, 'artist').flatMap((part) => {
    const artist = name(part('name'));
    return artist ? { name: artist, musicBrainzId: name(part('musicbrainzid')) } : [];
  });
  return stated({
    ...sharedFacts(read, image),
    artists: artists.length > 0 ? artists : undefined,
    musicbrainzalbumid: name(read('musicbrainzid')),
    musicbrainzreleasegroupid: name(read('releasegroupid')),
    theme: names(read('themes')),
    description: prose(read('review')),
    releasedate: releaseDate(read('releasedate')) ?? releaseDate(read('year')),
    originaldate: releaseDate(read('originaldate')),
    albumlabel: name(read('label')),
    albumstatus: name(read('releasestatus')),
    rating: rating(read('rating')),
    userrating: count(rating(read('user_rating'))),
    votes: count(read('votes')),
  });
}

export function artistFacts(item: ItemData, image: Admit): ArtistFacts {
  const read = readerOf(item, 'artist');
  return stated({
    ...sharedFacts(read, image),
    musicbrainzartistid: name(read('musicbrainzid')),
    gender: name(read('gender')),
    disambiguation: name(read('disambiguation')),
    instrument: names(read('instruments')),
    yearsactive: names(read('years_active')),
    born: name(read('born')),
    formed: name(read('formed')),
    died: name(read('died')),
    disbanded: name(read('disbanded')),
    description: prose(read('biography')),
  });
}

/** Best first. One without a `relevance` must have the title that was sought, and the artist if it names one. */
export function relevantAlbums(items: ItemData[], sought: Sought): ItemData[] {
  const isAlike = (given: string, wanted = '') => searchKey(name(given) ?? '') === searchKey(wanted);
  const scored = items.map((item) => {
    const artist = item.properties['album.artist'];
    const isSame = isAlike(item.label, sought.title) && (!artist || isAlike(artist, sought.artist));
    return { item, relevance: factNumber(item.properties.relevance) ?? Number(isSame) };
  });
  return scored
    .filter(({ relevance }) => relevance >= LEAST_RELEVANCE)
    .sort((a, b) => b.relevance - a.relevance)
    .map(({ item }) => item);
}
