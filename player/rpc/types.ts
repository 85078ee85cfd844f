import { FilesMedia } from '../../library/rpc/media.js';
import {
  boolean,
  exactObject,
  integer,
  named,
  nothing,
  number,
  oneOf,
  string,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { REPEATS } from '../playlists/playlist.js';

/** Players and playlists share these ids. */
export const IDS = { audio: 0, video: 1, picture: 2 } as const;
export type PlayerType = keyof typeof IDS;
export const PLAYER_TYPES = ['audio', 'video', 'picture'] as const;

export const PlayerId = named('Player.Id', integer({ minimum: 0, maximum: 2 }));
export const PlaylistId = named('Playlist.Id', integer({ minimum: 0, maximum: 2 }));
export const Position = named('Playlist.Position', integer({ minimum: 0 }));
export const LibraryId = named('Library.Id', integer({ minimum: 1 }));
export const PlayerTypeName = named('Player.Type', oneOf(['video', 'audio', 'picture']));
export const RepeatMode = named('Player.Repeat', oneOf(REPEATS));
export const Percentage = named('Player.Position.Percentage', number({ minimum: 0, maximum: 100 }));
export const IncrementDecrement = named('Global.IncrementDecrement', oneOf(['increment', 'decrement']));
export const OptionalBoolean = named('Optional.Boolean', union(nothing(), boolean()));
export const OptionalNumber = named('Optional.Number', union(nothing(), number()));

export const signOf = (change: Infer<typeof IncrementDecrement>): 1 | -1 => (change === 'increment' ? 1 : -1);

const hours = integer({ minimum: 0 });
const sixtieths = integer({ minimum: 0, maximum: 59 });
const milliseconds = integer({ minimum: 0, maximum: 999 });

export const Time = named(
  'Global.Time',
  exactObject({ hours, milliseconds, minutes: sixtieths, seconds: sixtieths }),
);

export const PositionTime = named(
  'Player.Position.Time',
  exactObject({
    hours: withDefault(hours, 0),
    milliseconds: withDefault(milliseconds, 0),
    minutes: withDefault(sixtieths, 0),
    seconds: withDefault(sixtieths, 0),
  }),
);

export const secondsOf = (time: Infer<typeof Time>): number =>
  time.hours * 3600 + time.minutes * 60 + time.seconds + time.milliseconds / 1000;

/** Every field of a negative time is negative, as in Kodi's `seekoffset`. */
export function timeOf(seconds: number): Infer<typeof Time> {
  const total = Math.round(seconds * 1000);
  return {
    hours: Math.trunc(total / 3_600_000),
    milliseconds: total % 1000,
    minutes: Math.trunc(total / 60_000) % 60,
    seconds: Math.trunc(total / 1000) % 60,
  };
}

export const PlaylistItem = named(
  'Playlist.Item',
  union(
    exactObject({ file: string() }),
    exactObject({
      directory: string(),
      media: withDefault(FilesMedia, 'files'),
      recursive: withDefault(boolean(), false),
    }),
    exactObject({ movieid: LibraryId }),
    exactObject({ episodeid: LibraryId }),
    exactObject({ musicvideoid: LibraryId }),
    exactObject({ artistid: LibraryId }),
    exactObject({ albumid: LibraryId }),
    exactObject({ songid: LibraryId }),
    exactObject({ genreid: LibraryId }),
    exactObject({ recordingid: LibraryId }),
  ),
);
