import type { Track } from '../../player/player.js';
import { messageOf } from '../../system/logging/errors.js';
import { boolean, integer, oneOf, string } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';
import type { PlayerView } from './player-view.js';
import { warn } from './warn.js';

const KINDS = ['audio', 'video', 'subtitle'] as const;
type Stream = Pick<Track, 'name' | 'language'> & { selected?: boolean };

const nameOf = ({ language, name }: Stream): string => language || name;

/** The tracks and subtitles of what is playing. As in Kodi, none of these raises while nothing plays. */
export function streamCalls(
  { player, guard, calls }: AddonParts,
  view: PlayerView,
): Record<string, HostCall> {
  const { options } = player;

  async function streamsOf(kind: (typeof KINDS)[number], run: Run): Promise<readonly Stream[]> {
    if (kind !== 'video') return (kind === 'audio' ? options.audioTracks : options.subtitleTracks).peek();
    const properties = ['videostreams'];
    const found = await view.askPlayer<{ videostreams: Stream[] }>(run, 'Player.GetProperties', {
      properties,
    });
    return found?.videostreams ?? [];
  }

  return {
    'player.streams': hostCall({ kind: oneOf(KINDS) }, async ({ kind }, run) => {
      const streams = await streamsOf(kind, run);
      const selected = streams.find((stream) => stream.selected);
      return { names: streams.map(nameOf), selected: selected && nameOf(selected) };
    }),
    'player.selectStream': hostCall(
      { kind: oneOf(KINDS), index: integer() },
      async ({ kind, index }, run) => {
        if (!(await streamsOf(kind, run))[index]) warn(calls, run, `there is no ${kind} stream ${index}`);
        else if (kind === 'audio') await options.selectAudio(index);
        else if (kind === 'video') await view.askPlayer(run, 'Player.SetVideoStream', { stream: index });
        else {
          await options.selectSubtitle(index);
          await options.showSubtitles(true);
        }
      },
    ),
    'player.showSubtitles': hostCall({ shown: boolean() }, ({ shown }) => options.showSubtitles(shown)),
    'player.addSubtitle': hostCall({ path: string() }, async ({ path }, run) => {
      const allowed = guard.path(run.addon, path);
      try {
        view.expectPlaying('video');
        await options.addSubtitle(allowed);
      } catch (error) {
        warn(calls, run, `the subtitles were not loaded: ${messageOf(error)}`);
      }
    }),
  };
}
