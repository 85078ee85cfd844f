import type { MediaItem } from '../../library/items/media-item.js';
import { summarizeOffer } from '../../library/rpc/offer-values.js';
import type { RpcRegistry } from '../../system/rpc/registry.js';
import {
  array,
  boolean,
  integer,
  named,
  object,
  oneOf,
  optional,
  string,
  type Infer,
} from '../../system/rpc/schema.js';
import { summarizeChannel } from '../live/rpc/playing.js';
import type { Parts } from '../parts.js';
import type { Ending, Playback } from '../playback/playback.js';
import { afterSaving } from './after-saving.js';
import { PropertyValues } from './player-properties.js';
import { listById } from './players.js';
import { IDS, LibraryId, PlayerId, PlaylistId, Position, Time, timeOf } from './types.js';

const ITEM_TYPES = ['unknown', 'movie', 'episode', 'musicvideo', 'song', 'picture', 'channel'] as const;
const Item = named(
  'Notifications.Item',
  object({
    type: named('Notifications.Item.Type', oneOf(ITEM_TYPES)),
    id: optional(LibraryId),
    title: optional(string()),
    file: optional(string()),
    year: optional(integer()),
    showtitle: optional(string()),
    season: optional(integer()),
    episode: optional(integer()),
    album: optional(string()),
    artist: optional(array(string())),
    track: optional(integer()),
  }),
);
const playerFields = { playerid: PlayerId, speed: optional(integer()) };
const Player = named('Player.Notifications.Player', object(playerFields));
const Data = named('Player.Notifications.Data', object({ item: Item, player: Player }));
const SeekPlayer = named(
  'Player.Notifications.Player.Seek',
  object({ ...playerFields, seekoffset: Time, time: Time }),
);

/** Clients then ask Player.GetItem for more. */
function summaryOf(item: MediaItem): Infer<typeof Item> {
  const { kind, label, path, entry, offer } = item;
  const type = ITEM_TYPES.find((name) => name === entry?.type);
  if (type && entry) return { id: entry.id, type };
  const channel = summarizeChannel(item);
  if (channel) return channel;
  if (kind === 'picture') return { file: path, type: 'picture' };
  if (offer) return summarizeOffer(item, offer) ?? { type: 'unknown' };
  return kind === 'audio' ? { type: 'unknown' } : { title: label, type: 'movie' };
}

function declare(rpc: Pick<RpcRegistry, 'notification'>) {
  return {
    play: rpc.notification('Player.OnPlay', 'A file is being opened, or a picture is shown', Data),
    start: rpc.notification('Player.OnAVStart', 'Picture or sound has begun', Data),
    change: rpc.notification('Player.OnAVChange', 'The tracks or the view of a video have changed', Data),
    pause: rpc.notification('Player.OnPause', 'Playback was paused', Data),
    resume: rpc.notification('Player.OnResume', 'Playback is back at normal speed', Data),
    speed: rpc.notification('Player.OnSpeedChanged', 'The speed has changed', Data),
    seek: rpc.notification(
      'Player.OnSeek',
      'Playback has moved to another time',
      object({ item: Item, player: SeekPlayer }),
    ),
    stop: rpc.notification(
      'Player.OnStop',
      'Playback is over',
      object({ end: boolean(), item: Item, player: optional(Player) }),
    ),
    property: rpc.notification(
      'Player.OnPropertyChanged',
      'Repeat, shuffle or party mode has changed',
      object({ player: Player, property: PropertyValues }),
    ),
    add: rpc.notification(
      'Playlist.OnAdd',
      'An item was added',
      object({ item: Item, playlistid: PlaylistId, position: Position }),
    ),
    remove: rpc.notification(
      'Playlist.OnRemove',
      'An item was removed',
      object({ playlistid: PlaylistId, position: Position }),
    ),
    clear: rpc.notification('Playlist.OnClear', 'A playlist was emptied', object({ playlistid: PlaylistId })),
  };
}
type Notify = ReturnType<typeof declare>;

/** Kodi stays silent when a song runs into the next, and when a video is replaced by another. */
function isAnnounced({ how, playback }: Ending, next: Playback | undefined): boolean {
  const type = playback.type.peek();
  return type !== next?.type.peek() || how !== (type === 'audio' ? 'finished' : 'replaced');
}

function announcePlayback({ deck, transport, tracks, framing }: Parts, notify: Notify): void {
  const dataOf = ({ cue }: Playback, speed = transport.speed.peek()) => ({
    item: summaryOf(cue.item),
    player: { playerid: IDS[cue.list], speed },
  });
  const whilePlaying =
    <T>(listener: (playback: Playback, event: T) => void) =>
    (event: T) => {
      const playback = deck.playback.peek();
      if (playback) listener(playback, event);
    };
  const announceChange = whilePlaying<unknown>((playback) => {
    if (playback.type.peek() === 'video') notify.change(dataOf(playback, 1));
  });

  let ending: Ending | undefined;
  const announceEnding = (next?: Playback) => {
    if (ending && isAnnounced(ending, next)) {
      notify.stop({ end: ending.how === 'finished', item: summaryOf(ending.playback.cue.item) });
    }
    ending = undefined;
  };
  deck.ended.on((ended) => (ending = ended));
  deck.closed.on(() => announceEnding());
  deck.opened.on((playback) => {
    announceEnding(playback);
    notify.play(dataOf(playback, 1));
  });
  deck.started.on((playback) => {
    announceChange(playback);
    notify.start(dataOf(playback, 1));
  });
  tracks.switched.on(announceChange);
  framing.changed.on(announceChange);

  transport.speedChanged.on(
    whilePlaying((playback, { from, to }) => {
      const isAudio = playback.type.peek() === 'audio';
      if (to === 0) notify.pause(dataOf(playback));
      else if (from === 0 || (to === 1 && !isAudio)) notify.resume(dataOf(playback, 1));
      const isPauseKey = to === 0 || (from === 0 && to === 1);
      if (!isPauseKey || isAudio) notify.speed(dataOf(playback));
    }),
  );
  transport.sought.on(
    whilePlaying((playback, { time, offset }) => {
      const { item, player } = dataOf(playback);
      notify.seek({ item, player: { ...player, seekoffset: timeOf(offset), time: timeOf(time) } });
      announceChange(playback);
    }),
  );
}

function announceLists(parts: Parts, notify: Notify): void {
  for (const playlistid of Object.values(IDS)) {
    const list = listById(parts, playlistid);
    const announceProperty = (property: Record<string, unknown>) => {
      const isPlaying = list === parts.sequencer.activeList || list.current !== undefined;
      if (isPlaying) notify.property({ player: { playerid: playlistid }, property });
    };
    list.changed.on((change) => {
      if (change.type === 'add')
        notify.add({ item: summaryOf(change.item), playlistid, position: change.position });
      else if (change.type === 'remove') notify.remove({ playlistid, position: change.position });
      else if (change.type === 'clear') notify.clear({ playlistid });
      else
        announceProperty(
          change.type === 'repeat' ? { repeat: change.repeat } : { shuffled: change.shuffled },
        );
    });
  }
  parts.party.changed.on(({ type, on }) =>
    notify.property({ player: { playerid: IDS[type] }, property: { partymode: on } }),
  );
}

function announcePictures({ pictures }: Parts, notify: Notify): void {
  const playerid = IDS.picture;
  pictures.events.on(({ type, item }) => {
    if (type === 'stop') notify.stop({ end: true, item: summaryOf(item), player: { playerid } });
    else notify[type]({ item: summaryOf(item), player: { playerid, speed: Math.abs(pictures.speed) } });
  });
}

export function addNotifications(parts: Parts): void {
  const notify = declare(afterSaving(parts));
  announcePlayback(parts, notify);
  announceLists(parts, notify);
  announcePictures(parts, notify);
}
