// The parameters of VideoLibrary.Set*Details. Each method takes some of them.
import {
  array,
  boolean,
  exactObject,
  integer,
  named,
  nothing,
  number,
  object,
  optional,
  record,
  string,
  union,
  withDefault,
  type InferFields,
  type Schema,
} from '../../../system/rpc/schema.js';

function orNull<T>(schema: Schema<T>): Schema<T | null> {
  return { type: 'union', variants: [nothing(), schema], optional: true, default: null };
}

const Text = named('Optional.String', orNull(string()));
const Whole = named('Optional.Integer', orNull(integer()));
const Names = orNull(named('Array.String', array(string({ minLength: 1 }))));
const NotEmpty = union(nothing(), named('Global.String.NotEmpty', string({ minLength: 1 })));
const Seconds = withDefault(number({ minimum: 0 }), 0);

const Artwork = named('Media.Artwork.Set', {
  ...record(NotEmpty),
  properties: Object.fromEntries(
    ['banner', 'fanart', 'poster', 'thumb'].map((type) => [type, optional(NotEmpty)]),
  ),
});

const Rating = named(
  'Video.Rating',
  object({ default: withDefault(boolean(), false), rating: number(), votes: withDefault(integer(), 0) }),
);

export const EDIT_PARAMS = {
  title: Text,
  originaltitle: Text,
  sorttitle: Text,
  plot: Text,
  plotoutline: Text,
  tagline: Text,
  mpaa: Text,
  trailer: Text,
  imdbnumber: Text,
  votes: Text,
  set: Text,
  status: Text,
  episodeguide: Text,
  productioncode: Text,
  album: Text,
  thumbnail: Text,
  fanart: Text,
  premiered: Text,
  firstaired: Text,
  lastplayed: Text,
  dateadded: Text,
  playcount: Whole,
  runtime: Whole,
  year: Whole,
  top250: Whole,
  userrating: Whole,
  season: Whole,
  episode: Whole,
  track: Whole,
  genre: Names,
  country: Names,
  studio: Names,
  tag: Names,
  director: Names,
  writer: Names,
  artist: Names,
  showlink: Names,
  rating: named('Optional.Number', orNull(number())),
  ratings: optional(named('Video.Ratings.Set', record(union(nothing(), Rating)))),
  art: orNull(Artwork),
  uniqueid: orNull(named('Media.UniqueID.Set', record(NotEmpty))),
  resume: orNull(named('Video.Resume', exactObject({ position: Seconds, total: Seconds }))),
};

export type Edit = Partial<InferFields<typeof EDIT_PARAMS>>;
