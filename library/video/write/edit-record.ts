// Applies the parameters of VideoLibrary.Set*Details to a record. A null leaves a part as it is.
import type { Rating } from '../records.js';
import type { Edit } from '../rpc/edit-types.js';
import { defaultAmong, type AnyRecord } from '../stored.js';

const AS_GIVEN = {
  title: 'title',
  originaltitle: 'originalTitle',
  sorttitle: 'sortTitle',
  plot: 'plot',
  plotoutline: 'plotOutline',
  tagline: 'tagline',
  runtime: 'runtime',
  year: 'year',
  mpaa: 'mpaa',
  trailer: 'trailer',
  top250: 'top250',
  genre: 'genres',
  country: 'countries',
  studio: 'studios',
  tag: 'tags',
  director: 'directors',
  writer: 'writers',
  showlink: 'showLinks',
  status: 'status',
  season: 'season',
  episode: 'episode',
  productioncode: 'productionCode',
  artist: 'artists',
  album: 'album',
  track: 'track',
} satisfies Partial<Record<keyof Edit, keyof AnyRecord>>;

const isGiven = <T>(value: T | null | undefined): value is T => value !== null && value !== undefined;

/** Of `YYYY-MM-DD hh:mm:ss` or `YYYY-MM-DD` in local time. */
export function timeIn(text: string): number | undefined {
  const [, day, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d))?$/.exec(text.trim()) ?? [];
  return (day && Date.parse(`${day}T${time}`)) || undefined;
}

function editedRatings(before: Rating[], { rating, votes, ratings }: Edit): Rating[] {
  const byName = new Map(before.map((one) => [one.name, one]));
  let main = defaultAmong(before)?.name;
  if (isGiven(rating) || isGiven(votes)) {
    main ??= 'default';
    const old = byName.get(main);
    byName.set(main, {
      name: main,
      rating: rating ?? old?.rating ?? 0,
      votes: isGiven(votes) ? Number(votes.replace(/\D/g, '').slice(0, 15)) : (old?.votes ?? 0),
      isDefault: true,
    });
  }
  for (const [name, given] of Object.entries(ratings ?? {})) {
    if (given) byName.set(name, { name, rating: given.rating, votes: given.votes, isDefault: false });
    else byName.delete(name);
    if (given?.default) main = name;
  }
  if (main === undefined || !byName.has(main)) main = [...byName.keys()].sort()[0];
  return [...byName.values()].map((one) => ({ ...one, isDefault: one.name === main }));
}

/** The main id can be changed, but not removed. */
function editedIds(before: AnyRecord['uniqueIds'] = [], { imdbnumber, uniqueid }: Edit) {
  const byType = new Map(before.map(({ type, value }) => [type, value]));
  let main = defaultAmong(before)?.type;
  if (imdbnumber) byType.set((main ??= 'unknown'), imdbnumber);
  for (const [type, value] of Object.entries(uniqueid ?? {})) {
    if (value) byType.set(type, value);
    else if (type !== main) byType.delete(type);
  }
  return Array.from(byType, ([type, value]) => ({ type, value, isDefault: type === main }));
}

function editedArt(before: AnyRecord['art'], { thumbnail, fanart, art }: Edit): Record<string, string> {
  const given = {
    ...(isGiven(thumbnail) && { thumb: thumbnail }),
    ...(isGiven(fanart) && { fanart }),
    ...art,
  };
  // Clients send back what they read, which has the icon and the art of the show or set in it.
  const isOwn = ([type, url]: [string, unknown]) =>
    Boolean(url) &&
    !/^(tvshow|season|set)\./.test(type) &&
    !/^image:\/\/Default\w+\.png\/$/.test(String(url));
  return Object.fromEntries(Object.entries({ ...before, ...given }).filter(isOwn));
}

export function editedRecord(before: AnyRecord, edit: Edit): AnyRecord {
  const record: AnyRecord = {
    ...before,
    ratings: editedRatings(before.ratings ?? [], edit),
    uniqueIds: editedIds(before.uniqueIds, edit),
    art: editedArt(before.art, edit),
  };
  for (const [parameter, name] of Object.entries(AS_GIVEN)) {
    const value = edit[parameter as keyof Edit];
    if (isGiven(value)) Object.assign(record, { [name]: value });
  }
  const { set, userrating, dateadded, episodeguide } = edit;
  const premiered = edit.premiered ?? edit.firstaired;
  if (isGiven(premiered)) {
    record.premiered = timeIn(premiered) === undefined ? undefined : premiered.trim().slice(0, 10);
    record.year = edit.year ?? undefined;
  }
  if (isGiven(set)) record.set = { name: set };
  if (isGiven(userrating)) record.userRating = userrating >= 0 && userrating <= 10 ? userrating : 0;
  if (isGiven(dateadded)) record.dateAdded = timeIn(dateadded) ?? before.dateAdded;
  if (isGiven(episodeguide)) {
    const isWrapped = episodeguide === '' || episodeguide.startsWith('<episodeguide');
    record.episodeGuide = isWrapped ? episodeguide : `<episodeguide>${episodeguide}</episodeguide>`;
  }
  return record;
}
