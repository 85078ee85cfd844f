import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  boolean,
  integer,
  number,
  object,
  oneOf,
  string,
  union,
  withDefault,
} from '../../system/rpc/schema.js';
import type { Parts } from '../parts.js';
import type { TrackKind } from '../tracks/tracks.js';
import { expectPlayer, expectPlaying } from './players.js';
import { IncrementDecrement, PlayerId, signOf } from './types.js';

const Index = integer({ minimum: 0 });
const Offset = object({ offset: number() });
const permission = 'ControlPlayback';

export function trackMethods(parts: Parts): Method[] {
  const { tracks, audioDelay } = parts;

  function select(kind: TrackKind, wanted: number | 'previous' | 'next'): Promise<void> {
    const index = typeof wanted === 'number' ? wanted : tracks.neighbour(kind, wanted === 'next' ? 1 : -1);
    if (!tracks.lists[kind].peek()[index]) throw new RpcError('invalidParams');
    return tracks.select(kind, index);
  }

  const streamMethod = (name: string, kind: 'audio' | 'video') =>
    command(name, {
      description: `Chooses the ${kind} track of a video`,
      permission,
      params: { playerid: PlayerId, stream: union(oneOf(['previous', 'next']), Index) },
      run: ({ playerid, stream }) => {
        expectPlaying(parts, playerid, 'video');
        return select(kind, stream);
      },
    });

  // Kodi keeps it in single precision, and clients see that.
  const currentOffset = () => ({ offset: Math.fround(audioDelay.seconds.peek()) });

  return [
    streamMethod('Player.SetAudioStream', 'audio'),
    streamMethod('Player.SetVideoStream', 'video'),
    command('Player.SetSubtitle', {
      description: 'Chooses the subtitles of a video, or turns them on or off',
      permission,
      params: {
        playerid: PlayerId,
        subtitle: union(oneOf(['previous', 'next', 'off', 'on']), Index),
        enable: withDefault(boolean(), false),
      },
      run: async ({ playerid, subtitle, enable }) => {
        expectPlaying(parts, playerid, 'video');
        if (subtitle === 'on' || subtitle === 'off') {
          tracks.subtitlesShown.value = subtitle === 'on';
          return;
        }
        await select('sub', subtitle);
        if (enable) tracks.subtitlesShown.value = true;
      },
    }),
    command('Player.AddSubtitle', {
      description: 'Loads a subtitle file and shows it',
      permission,
      params: { playerid: PlayerId, subtitle: string() },
      run: ({ playerid, subtitle }) => {
        expectPlaying(parts, playerid, 'video');
        return tracks.addSubtitle(subtitle);
      },
    }),
    method('Player.GetAudioDelay', {
      description: 'Gives the seconds by which the sound runs ahead of the picture',
      permission: 'ReadData',
      params: {},
      returns: Offset,
      run: currentOffset,
    }),
    method('Player.SetAudioDelay', {
      description: 'Shifts the sound against the picture, in steps of 25 ms',
      permission,
      params: { playerid: PlayerId, offset: union(number(), IncrementDecrement) },
      returns: Offset,
      run: ({ playerid, offset }) => {
        const { active } = expectPlayer(parts, playerid, 'video');
        const { step, limit, seconds } = audioDelay;
        if (typeof offset === 'number' && Math.abs(offset) > limit) throw new RpcError('invalidParams');
        const wanted = typeof offset === 'number' ? offset : seconds.peek() + signOf(offset) * step;
        if (active) audioDelay.set(Math.round(wanted / step) * step);
        return currentOffset();
      },
    }),
  ];
}
