import { computed, signal } from '@preact/signals-core';
import type { Provider } from '../../system/info/registry.js';
import { ticking } from '../../system/locale/clock.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg } from '../../system/locale/message.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Parts } from '../parts.js';

const DISPLAY_AFTER_SEEK_MS = 2500;
/** The longest span that `Player.HasPerformedSeek(seconds)` can ask about. */
const REMEMBERED_SEEK_MS = 30_000;
const TICK_MS = 500;

/** The last seek, and how long ago it was. Its clock runs only for a while after a seek. */
function rememberSeeks({ transport, deck }: Parts) {
  const last = signal({ offset: 0, ageMs: Infinity });
  let timer: NodeJS.Timeout | undefined;
  const forget = () => {
    clearInterval(timer);
    last.value = { offset: 0, ageMs: Infinity };
  };
  const tick = () => {
    const { offset, ageMs } = last.peek();
    if (ageMs >= REMEMBERED_SEEK_MS) forget();
    else last.value = { offset, ageMs: ageMs + TICK_MS };
  };
  deck.ended.on(forget);
  transport.sought.on(({ offset }) => {
    clearInterval(timer);
    last.value = { offset, ageMs: 0 };
    timer = setInterval(tick, TICK_MS);
  });
  return last;
}

const signed = (seconds: number, pattern?: string): string =>
  `${seconds < 0 ? '-' : '+'}${formatDuration(Math.round(Math.abs(seconds)), pattern)}`;

/** Infos about where playback is. None of them changes more often than the seconds on screen. */
export function addTimeInfos(parts: Parts): void {
  const { core, deck, transport, seeker } = parts;
  const { elapsed, duration, speed } = transport;
  const lastSeek = rememberSeeks(parts);
  const offset = computed(() => lastSeek.value.offset);
  const soughtWithin = (ms: number) => lastSeek.value.ageMs < ms;

  // Every time has as many fields as the length, so that the digits stay in place.
  const clock = (seconds: number, pattern?: string) =>
    formatDuration(seconds, pattern || (duration.value >= 3600 ? 'hh:mm:ss' : undefined));
  const ifKnown = (seconds: number, pattern?: string) => (duration.value > 0 ? clock(seconds, pattern) : '');
  const percent = (seconds: number) =>
    duration.value > 0 ? clamp((100 * seconds) / duration.value, 0, 100) : 0;
  const remaining = () => Math.max(0, Math.round(duration.value) - elapsed.value);
  const seekTarget = () => clamp(elapsed.value + seeker.pending.value, 0, duration.value || Infinity);

  const times: Record<string, Provider<string>> = {
    Time: ([pattern]) => clock(elapsed.value, pattern),
    Duration: ([pattern]) => ifKnown(Math.round(duration.value), pattern),
    TimeRemaining: ([pattern]) => ifKnown(remaining(), pattern),
    TimeSpeed: () => clock(elapsed.value) + ([0, 1].includes(speed.value) ? '' : ` (${speed.value}x)`),
  };
  for (const owner of ['Player', 'VideoPlayer', 'MusicPlayer']) {
    core.info.labels.add(
      Object.fromEntries(Object.entries(times).map(([name, read]) => [`${owner}.${name}`, read])),
    );
  }

  const minutely = ticking(60_000);
  core.info.labels.add({
    'Player.Progress': () => percent(elapsed.value),
    'Player.ProgressCache': () => transport.cachedPercent.value,
    'Player.FinishTime': ([pattern]) => {
      // The end moves on with the clock while playback is paused.
      if (speed.value === 0) minutely();
      const end = new Date(Date.now() + (1000 * remaining()) / transport.tempo.value);
      return core.locale.time(end, pattern);
    },
    'Player.SeekTime': ([pattern]) => clock(seekTarget(), pattern),
    'Player.SeekBar': () => percent(seekTarget()),
    'Player.SeekOffset': ([pattern]) => (offset.value === 0 ? '' : signed(offset.value, pattern)),
    'Player.SeekStepSize': () => {
      const size = seeker.pending.value;
      const sign = size > 0 ? '+' : '';
      if (size === 0) return '';
      return sign + core.strings.say(Math.abs(size) < 60 ? msg('{0} s', size) : msg('{0} min', size / 60));
    },
    'Player.Chapter': () => String(seeker.chapter.value + 1).padStart(2, '0'),
    'Player.ChapterCount': () => String(seeker.chapters.value.length).padStart(2, '0'),
    'Player.ChapterName': () => seeker.chapters.value[seeker.chapter.value]?.title ?? '',
    'Player.PlaySpeed': () =>
      (deck.playback.value ? speed.value * (speed.value === 1 ? transport.tempo.value : 1) : 0).toFixed(2),
  });
  core.info.booleans.add({
    'Player.Seeking': () => seeker.pending.value !== 0,
    'Player.SeekEnabled': () => transport.canSeek.value,
    'Player.DisplayAfterSeek': () => soughtWithin(DISPLAY_AFTER_SEEK_MS),
    'Player.HasPerformedSeek': ([seconds]) => soughtWithin(1000 * Number(seconds)),
  });
}
