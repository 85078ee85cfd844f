import { Toggle, toggled } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, withOlderForm, type Method } from '../../system/rpc/method.js';
import {
  exactObject,
  integer,
  named,
  object,
  oneOf,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { skip } from '../commands/skip.js';
import type { Parts } from '../parts.js';
import { SPEEDS } from '../playback/transport.js';
import { progressOf } from './player-properties.js';
import { addressed, expectPlayer, expectPlaying, speedOf } from './players.js';
import {
  IncrementDecrement,
  Percentage,
  PlayerId,
  Position,
  PositionTime,
  secondsOf,
  signOf,
  Time,
} from './types.js';

const Speed = named('Player.Speed', object({ speed: withDefault(integer(), 0) }));

const Step = oneOf(['smallforward', 'smallbackward', 'bigforward', 'bigbackward']);
const SeekTarget = union(
  exactObject({ percentage: Percentage }),
  exactObject({ time: PositionTime }),
  exactObject({ step: Step }),
  exactObject({ seconds: integer() }),
);

const permission = 'ControlPlayback';

function seek({ transport, seeker }: Parts, target: Infer<typeof SeekTarget>): Promise<void> {
  if ('percentage' in target) return transport.seekToPercent(target.percentage);
  if ('time' in target) return transport.seekTo(secondsOf(target.time));
  if ('seconds' in target) return transport.seekBy(target.seconds);
  return seeker.jump(
    target.step.endsWith('forward') ? 1 : -1,
    target.step.startsWith('big') ? 'big' : 'small',
  );
}

/** Version 8 also took a percentage, a step or a time without the object around it. */
const withBareTargets = (current: Method): Method =>
  withOlderForm(
    current,
    { playerid: PlayerId, value: union(Percentage, Step, PositionTime) },
    ({ playerid, value }) => {
      if (typeof value === 'number') return { playerid, value: { percentage: value } };
      return { playerid, value: typeof value === 'string' ? { step: value } : { time: value } };
    },
  );

function speedMethods(parts: Parts): Method[] {
  const { transport, pictures } = parts;
  return [
    method('Player.PlayPause', {
      description: 'Pauses or plays on, and gives the new speed',
      permission,
      params: { playerid: PlayerId, play: withDefault(Toggle, 'toggle') },
      returns: Speed,
      run: ({ playerid, play }) => {
        const player = addressed(parts, playerid);
        if (player.type === 'picture') pictures.setRunning(toggled(play, pictures.running.peek()));
        else if (!player.active) throw new RpcError('failed');
        else transport.setSpeed(toggled(play, transport.speed.peek() === 1) ? 1 : 0);
        return { speed: speedOf(parts, player) };
      },
    }),
    method('Player.SetSpeed', {
      description: 'Winds forwards or backwards, and gives the new speed',
      permission,
      params: { playerid: PlayerId, speed: union(oneOf(SPEEDS), IncrementDecrement) },
      returns: Speed,
      run: ({ playerid, speed }) => {
        const player = expectPlayer(parts, playerid, 'audio', 'video');
        if (typeof speed === 'string') transport.wind(signOf(speed));
        // In Kodi a speed of 0 is the pause key, so a second one plays on.
        else transport.setSpeed(speed === 0 && transport.speed.peek() === 0 ? 1 : speed);
        return { speed: speedOf(parts, player) };
      },
    }),
  ];
}

function positionMethods(parts: Parts): Method[] {
  const { transport, pictures, sequencer } = parts;
  return [
    command('Player.Stop', {
      description: 'Stops a player',
      permission,
      params: { playerid: PlayerId },
      run: async ({ playerid }) => {
        (addressed(parts, playerid).type === 'picture' ? pictures : sequencer).stop();
        await parts.progress.saved();
      },
    }),
    withBareTargets(
      method('Player.Seek', {
        description: 'Moves to another time, and gives that time',
        permission,
        params: { playerid: PlayerId, value: SeekTarget },
        returns: object({ percentage: Percentage, time: Time, totaltime: Time }),
        run: async ({ playerid, value }) => {
          expectPlaying(parts, playerid, 'audio', 'video');
          if (!transport.canSeek.peek()) throw new RpcError('failed');
          const sought = seek(parts, value);
          const progress = progressOf(parts);
          await sought;
          return progress;
        },
      }),
    ),
    command('Player.GoTo', {
      description: 'Moves to the previous or next item, or to a position in the playlist',
      permission,
      params: { playerid: PlayerId, to: union(oneOf(['previous', 'next']), Position) },
      run: async ({ playerid, to }) => {
        const { type } = addressed(parts, playerid);
        const list = sequencer.active.peek();
        if (typeof to === 'string') {
          const direction = to === 'next' ? 1 : -1;
          if (type === 'picture') pictures.step(direction);
          else await skip(parts, direction);
          return;
        }
        if (type === 'picture') throw new RpcError('failed');
        // On a channel the position is a channel number.
        if (parts.live.channel) parts.live.service.peek()?.tuner.switchTo(String(to));
        else if (list) await sequencer.play(list, to);
      },
    }),
    command('Player.Move', {
      description: 'Moves about a zoomed picture, or else to the previous or next item',
      permission,
      params: { playerid: PlayerId, direction: oneOf(['left', 'right', 'up', 'down']) },
      run: ({ playerid, direction }) =>
        addressed(parts, playerid).type === 'picture'
          ? pictures.move(direction)
          : skip(parts, direction === 'right' || direction === 'down' ? 1 : -1),
    }),
  ];
}

export const transportMethods = (parts: Parts): Method[] => [
  ...speedMethods(parts),
  ...positionMethods(parts),
];
