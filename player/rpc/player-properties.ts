import {
  array,
  boolean,
  integer,
  named,
  object,
  oneOf,
  optional,
  type Schema,
} from '../../system/rpc/schema.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Parts } from '../parts.js';
import type { TrackDetails } from '../tracks/track-choice.js';
import type { TrackKind } from '../tracks/tracks.js';
import { speedOf, type Addressed } from './players.js';
import { AudioStream, audioStreamOf, Subtitle, subtitleOf, VideoStream, videoStreamOf } from './streams.js';
import { Percentage, PlayerTypeName, PlaylistId, Position, RepeatMode, Time, timeOf } from './types.js';

const PROPERTIES = {
  type: PlayerTypeName,
  partymode: boolean(),
  speed: integer(),
  time: Time,
  percentage: Percentage,
  totaltime: Time,
  playlistid: PlaylistId,
  position: Position,
  repeat: RepeatMode,
  shuffled: boolean(),
  canseek: boolean(),
  canchangespeed: boolean(),
  canmove: boolean(),
  canzoom: boolean(),
  canrotate: boolean(),
  canshuffle: boolean(),
  canrepeat: boolean(),
  currentaudiostream: AudioStream,
  audiostreams: array(AudioStream),
  subtitleenabled: boolean(),
  currentsubtitle: Subtitle,
  subtitles: array(Subtitle),
  live: boolean(),
  currentvideostream: VideoStream,
  videostreams: array(VideoStream),
  cachepercentage: Percentage,
};
type Name = keyof typeof PROPERTIES;

export const PropertyName = named('Player.Property.Name', oneOf(Object.keys(PROPERTIES) as Name[]));

export const PropertyValues: Schema<Record<string, unknown>> = named(
  'Player.Property.Value',
  object(
    Object.fromEntries(Object.entries<Schema>(PROPERTIES).map(([name, schema]) => [name, optional(schema)])),
  ),
);

export function progressOf({ transport, live }: Parts) {
  // On a channel these are about the programme that is on.
  const { now } = live.onAir;
  const duration = now ? (now.end - now.start) / 1000 : transport.duration.peek();
  const position = now ? Math.floor((Date.now() - now.start) / 1000) : transport.position;
  return {
    percentage: duration > 0 ? clamp((100 * position) / duration, 0, 100) : 0,
    time: timeOf(position),
    totaltime: timeOf(duration),
  };
}

function streamProperties({ tracks }: Parts, { type, active }: Addressed) {
  const isVideo = type === 'video';
  const all = (kind: TrackKind) => (type === 'picture' ? [] : tracks.lists[kind].peek());
  const current = (kind: TrackKind) => all(kind).find(({ selected }) => selected);
  const [audio, subtitle] = [current('audio'), current('sub')];
  const stream = (track: TrackDetails) =>
    audioStreamOf({ ...track, bitrate: tracks.bitrateOf(track) }, isVideo);
  // Kodi has null where the player could have no such track, and an empty object where this file has none.
  const none = isVideo && active ? {} : null;
  return {
    audiostreams: all('audio').map(stream),
    currentaudiostream: audio ? stream(audio) : none,
    subtitles: all('sub').map(subtitleOf),
    currentsubtitle: subtitle ? subtitleOf(subtitle) : none,
    // In Kodi they are on until something turns them off, which a video without any never does.
    subtitleenabled: isVideo && (tracks.subtitlesShown.peek() || tracks.lists.sub.peek().length === 0),
    videostreams: isVideo ? all('video').map((track) => videoStreamOf(track)) : [],
    currentvideostream: isVideo ? videoStreamOf(current('video')) : null,
  };
}

function pictureProperties({ list, active }: Addressed) {
  return {
    time: timeOf(0),
    totaltime: timeOf(0),
    // Kodi gives a share of 1 here, and -1 for `shuffled` while no picture is shown.
    percentage: active ? (list.position.peek() + 1) / list.size : 0,
    shuffled: active ? list.shuffled.peek() : -1,
    cachepercentage: 0,
    repeat: 'off',
    canseek: false,
    partymode: false,
  };
}

function mediaProperties(parts: Parts, { list }: Addressed) {
  const { transport, party } = parts;
  return {
    ...progressOf(parts),
    shuffled: list.shuffled.peek(),
    cachepercentage: transport.cachedPercent.peek(),
    repeat: list.repeat.peek(),
    canseek: transport.canSeek.peek(),
    partymode: party.type.peek() !== undefined,
  };
}

export function propertiesOf(parts: Parts, player: Addressed): Record<Name, unknown> {
  const isPicture = player.type === 'picture';
  const isChannel = !isPicture && parts.live.channel !== undefined;
  return {
    ...(isPicture ? pictureProperties(player) : mediaProperties(parts, player)),
    ...streamProperties(parts, player),
    type: player.type,
    speed: speedOf(parts, player),
    playlistid: player.id,
    position: player.list.position.peek(),
    canchangespeed: !isPicture && !isChannel,
    canrepeat: !isPicture && !isChannel,
    canshuffle: !isChannel,
    canmove: isPicture,
    canzoom: isPicture,
    canrotate: isPicture,
    // In Kodi this means a TV or radio channel, and not any stream without an end.
    live: isChannel,
  };
}
