import type { PlaybackType } from '../../player/player.js';
import { IDS, secondsOf, type Time } from '../../player/rpc/types.js';
import { msg } from '../../system/locale/message.js';
import type { Infer } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import type { Audience } from './audience.js';

interface PlayerData {
  end?: boolean;
  player?: { playerid: number; speed?: number; time?: Infer<typeof Time>; seekoffset?: Infer<typeof Time> };
}

/** The player tells of a failure only by this notice. */
const FAILURE = msg('Cannot play {0}').english;
const CHAPTER_MARGIN_SECONDS = 0.002;

const milliseconds = (time?: Infer<typeof Time>): number => (time ? Math.round(1000 * secondsOf(time)) : 0);

/** Turns the player's notifications into the callbacks of xbmc.Player. As in Kodi, pictures cause none. */
export function tellPlayers({ core, player }: AddonParts, players: Audience): void {
  /** Set from a file's first frame until its end is announced. */
  let playing: PlaybackType | undefined = player.current.peek()?.type;

  const handlers: Record<string, (data: PlayerData) => void> = {
    'Player.OnPlay': () => {
      // A song that runs into the next has no end of its own.
      if (playing === 'audio') players.tell('onQueueNextItem');
      playing = undefined;
    },
    // Add-ons ask for the file and its length in onPlayBackStarted, so that waits until they are known.
    'Player.OnAVStart': () => {
      playing = player.current.peek()?.type;
      players.tell('onPlayBackStarted');
      if (playing === 'video') players.tell('onAVChange');
      players.tell('onAVStarted');
    },
    'Player.OnAVChange': () => playing && players.tell('onAVChange'),
    'Player.OnPause': () => players.tell('onPlayBackPaused'),
    'Player.OnResume': () => players.tell('onPlayBackResumed'),
    'Player.OnSpeedChanged': (data) => players.tell('onPlayBackSpeedChanged', [data.player?.speed]),
    'Player.OnSeek': (data) => {
      const time = milliseconds(data.player?.time);
      players.tell('onPlayBackSeek', [time, milliseconds(data.player?.seekoffset)]);
      const chapters = player.options.chapters.peek();
      const index = chapters.findIndex(({ start }) => Math.abs(start - time / 1000) < CHAPTER_MARGIN_SECONDS);
      if (index >= 0) players.tell('onPlayBackSeekChapter', [index + 1]);
    },
    'Player.OnStop': ({ end }) => {
      playing = undefined;
      players.tell(end ? 'onPlayBackEnded' : 'onPlayBackStopped');
    },
  };
  core.rpc.notifications.on(({ method, data }) => {
    const handler = handlers[method];
    if (handler && (data as PlayerData).player?.playerid !== IDS.picture) handler(data as PlayerData);
  });
  core.notices.on(({ title }) => {
    if (typeof title === 'object' && 'english' in title && title.english === FAILURE)
      players.tell('onPlayBackError');
  });
}
