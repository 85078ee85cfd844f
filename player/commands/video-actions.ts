import { msg, type Message } from '../../system/locale/message.js';
import type { Parts } from '../parts.js';
import type { Delay } from '../tracks/delay.js';
import { languageName } from '../tracks/languages.js';
import type { TrackDetails } from '../tracks/track-choice.js';
import { OFFERED_VIEW_MODES } from '../video/view-modes.js';
import { when } from './when.js';

const NOTICE_MS = 2000;

function trackLabel(track: TrackDetails | undefined): Message | string {
  if (!track) return msg('None');
  const words = [languageName(track.language) ?? track.language, track.name].filter(Boolean);
  return words.length > 0 ? words.join(' - ') : msg('Track {0}', track.index + 1);
}

function delayLabel(seconds: number): Message {
  if (seconds === 0) return msg('In step with the picture');
  const amount = Math.abs(seconds).toFixed(3);
  return seconds > 0 ? msg('{0} s earlier', amount) : msg('{0} s later', amount);
}

/** Actions whose effect is not plain to see, so each says what it did. */
export function addVideoActions({ core, deck, tracks, framing, audioDelay, subtitleDelay }: Parts): void {
  const tell = (title: Message, text: Message | string) =>
    core.notices.emit({ title, text, durationMs: NOTICE_MS });

  function showSubtitles(shown: boolean): void {
    const track = tracks.current('sub');
    tracks.subtitlesShown.value = shown && track !== undefined;
    tell(msg('Subtitles'), shown || !track ? trackLabel(track) : msg('Off'));
  }

  async function nextTrack(kind: 'audio' | 'video', title: Message): Promise<void> {
    if (tracks.lists[kind].peek().length > 1) await tracks.select(kind, tracks.neighbour(kind, 1));
    tell(title, trackLabel(tracks.current(kind)));
  }

  /** Hidden subtitles are shown first. With `throughOff`, they go off after the last track. */
  async function nextSubtitle(throughOff: boolean): Promise<void> {
    if (!tracks.subtitlesShown.peek() || !tracks.current('sub')) {
      showSubtitles(true);
      return;
    }
    const index = tracks.neighbour('sub', 1);
    await tracks.select('sub', index);
    showSubtitles(index > 0 || !throughOff);
  }

  function nudge(delay: Delay, direction: 1 | -1): void {
    delay.nudge(direction);
    tell(delay === audioDelay ? msg('Sound') : msg('Subtitles'), delayLabel(delay.seconds.peek()));
  }

  function nextViewMode(): void {
    const index = OFFERED_VIEW_MODES.findIndex(({ id }) => id === framing.mode.peek());
    const mode = OFFERED_VIEW_MODES[(index + 1) % OFFERED_VIEW_MODES.length];
    if (!mode) return;
    framing.choose(mode.id);
    tell(msg('View'), mode.label);
  }

  core.actions.add(
    when(() => deck.loaded.peek()?.type.peek() === 'video', {
      showsubtitles: () => showSubtitles(!tracks.subtitlesShown.peek()),
      nextsubtitle: () => nextSubtitle(true),
      cyclesubtitle: () => nextSubtitle(false),
      audionextlanguage: () => nextTrack('audio', msg('Sound')),
      videonextstream: () => nextTrack('video', msg('Video')),
      audiodelayplus: () => nudge(audioDelay, 1),
      audiodelayminus: () => nudge(audioDelay, -1),
      subtitledelayplus: () => nudge(subtitleDelay, 1),
      subtitledelayminus: () => nudge(subtitleDelay, -1),
      aspectratio: nextViewMode,
    }),
  );
}
