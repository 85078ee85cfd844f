import type { MediaItem } from '../../library/items/media-item.js';
import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, type Method } from '../../system/rpc/method.js';
import {
  boolean,
  exactObject,
  nothing,
  oneOf,
  optional,
  string,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { validate } from '../../system/rpc/validate.js';
import { openLive } from '../live/rpc/playing.js';
import type { Parts } from '../parts.js';
import type { StartPoint } from '../playback/playback.js';
import { findItems, orNothing } from './find-items.js';
import { listById } from './players.js';
import { PLAYERS } from './state-methods.js';
import {
  IDS,
  LibraryId,
  OptionalBoolean,
  Percentage,
  PlaylistId,
  PlaylistItem,
  Position,
  PositionTime,
  RepeatMode,
  secondsOf,
} from './types.js';

const Target = union(
  exactObject({ playlistid: PlaylistId, position: withDefault(Position, 0) }),
  PlaylistItem,
  exactObject({
    path: string(),
    random: withDefault(boolean(), true),
    recursive: withDefault(boolean(), true),
  }),
  exactObject({ partymode: optional(union(oneOf(['music', 'video']), string({ minLength: 5 }))) }),
  exactObject({ broadcastid: LibraryId }),
  exactObject({ channelid: LibraryId }),
  exactObject({ recordingid: LibraryId }),
);

const Options = exactObject({
  playername: withDefault(union(nothing(), oneOf(['default']), string({ minLength: 1 })), null),
  repeat: withDefault(union(nothing(), RepeatMode), null),
  resume: withDefault(union(boolean(), Percentage, PositionTime), false),
  shuffled: withDefault(OptionalBoolean, null),
});
type OpenOptions = Infer<typeof Options>;

function startPoint(resume: OpenOptions['resume'], item: MediaItem | undefined): StartPoint {
  if (typeof resume === 'number') return { startPercent: resume };
  if (typeof resume === 'object') return { startSeconds: secondsOf(resume) };
  return resume ? { resume, startSeconds: item?.watched?.resume?.position } : {};
}

async function openPlaylist(parts: Parts, id: number, position: number, options: OpenOptions): Promise<void> {
  const list = listById(parts, id);
  if (options.shuffled !== null) list.setShuffled(options.shuffled);
  if (id === IDS.picture) {
    parts.pictures.show(position);
    return;
  }
  if (options.repeat) list.setRepeat(options.repeat);
  const start = startPoint(options.resume, list.items.peek()[position]);
  await parts.sequencer.play(id === IDS.audio ? 'audio' : 'video', position, start);
}

async function openItems(
  parts: Parts,
  wanted: Infer<typeof PlaylistItem>,
  options: OpenOptions,
): Promise<void> {
  const { playername, repeat, resume, shuffled } = options;
  const items = await findItems(parts, wanted);
  const names = ['default', ...PLAYERS.map(({ name }) => name.toLowerCase())];
  if (items.length === 0 || !names.includes(playername?.toLowerCase() ?? 'default'))
    throw new RpcError('invalidParams');
  await parts.launcher.play(items, {
    ...startPoint(resume, items[0]),
    repeat: repeat ?? undefined,
    shuffled: shuffled ?? undefined,
  });
}

const isPlaylistItem = (item: object): item is Infer<typeof PlaylistItem> => validate(PlaylistItem, item).ok;

async function open(parts: Parts, item: Infer<typeof Target>, options: OpenOptions): Promise<void> {
  if ('playlistid' in item) return openPlaylist(parts, item.playlistid, item.position, options);
  if ('path' in item) {
    const slides = await orNothing(parts, parts.listFolder(item.path, 'pictures', item.recursive));

    parts.pictures.start(slides, {
      index: 0,
      running: true,
      shuffled: options.shuffled ?? item.random,
    });
    return;
  }
  if (isPlaylistItem(item)) return openItems(parts, item, options);
  if ('channelid' in item || 'broadcastid' in item) {
    const recordingid = await openLive(parts.live, item);
    return recordingid === undefined ? undefined : openItems(parts, { recordingid }, options);
  }
  if (!('partymode' in item) || !item.partymode) throw new RpcError('invalidParams');
  return parts.party.begin(item.partymode).catch((error: unknown) => {
    throw error instanceof InputError ? new RpcError('invalidParams') : error;
  });
}

export const openMethod = (parts: Parts): Method =>
  command('Player.Open', {
    description:
      'Plays a playlist, a file, a stream, a directory, part of the library, a channel or a recording, or starts a slideshow or party mode',
    permission: 'ControlPlayback',
    params: {
      item: optional(Target),
      options: withDefault(Options, { playername: null, repeat: null, resume: false, shuffled: null }),
    },
    run: ({ item = {}, options }) => open(parts, item, options),
  });
