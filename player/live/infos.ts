import type { Core } from '../../system/core.js';
import type { InfoValue, Provider } from '../../system/info/registry.js';
import { formatDuration } from '../../system/locale/format.js';
import { clockText, dayText } from './clock-text.js';
import type { Timer } from './recording/book.js';
import type { LiveSlot } from './slot.js';
import { groupLabel, numberLabel, percentOf, type Broadcast } from './types.js';

type Labels = Record<string, Provider<InfoValue>>;

function playingLabels({ locale, strings }: Core, slot: LiveSlot): Labels {
  const time = () => slot.service.value?.guide.clock().getTime() ?? 0;
  const of =
    (
      which: 'now' | 'next',
      read: (broadcast: Broadcast, pattern?: string) => InfoValue | undefined,
    ): Provider<InfoValue> =>
    ([pattern]) => {
      const broadcast = slot.onAir[which];
      return (broadcast && read(broadcast, pattern)) ?? '';
    };
  const length = ({ start, end }: Broadcast, pattern?: string) =>
    formatDuration((end - start) / 1000, pattern);
  const start = (broadcast: Broadcast, pattern?: string) => clockText(locale, broadcast.start, pattern);
  const end = (broadcast: Broadcast, pattern?: string) => clockText(locale, broadcast.end, pattern);
  const ofChannel: Labels = {
    ChannelName: () => slot.channel?.name ?? '',
    ChannelNumberLabel: () => (slot.channel ? numberLabel(slot.channel) : ''),
    ChannelGroup: () => {
      const group = slot.service.value?.tuner.group;
      return group ? strings.say(groupLabel(group)) : '';
    },
  };
  return {
    ...Object.fromEntries(
      ['VideoPlayer', 'MusicPlayer'].flatMap((owner) =>
        Object.entries(ofChannel).map(([name, read]) => [`${owner}.${name}`, read]),
      ),
    ),
    'VideoPlayer.StartTime': of('now', start),
    'VideoPlayer.EndTime': of('now', end),
    'VideoPlayer.EpisodeName': of('now', ({ episodeName }) => episodeName),
    'VideoPlayer.NextTitle': of('next', ({ title }) => title),
    'VideoPlayer.NextPlot': of('next', ({ plot }) => plot),
    'VideoPlayer.NextGenre': of('next', ({ genres }) => genres?.join(' / ')),
    'VideoPlayer.NextStartTime': of('next', start),
    'VideoPlayer.NextEndTime': of('next', end),
    'VideoPlayer.NextDuration': of('next', length),
    'PVR.EpgEventTitle': of('now', ({ title }) => title),
    'PVR.EpgEventIcon': of('now', ({ image }) => image),
    'PVR.EpgEventDuration': of('now', length),
    'PVR.EpgEventFinishTime': of('now', end),
    'PVR.EpgEventProgress': of('now', (now) => percentOf(now, time())),
    'PVR.EpgEventElapsedTime': of('now', (now, pattern) =>
      formatDuration((time() - now.start) / 1000, pattern),
    ),
    'PVR.EpgEventRemainingTime': of('now', (now, pattern) =>
      formatDuration((now.end - time()) / 1000, pattern),
    ),
  };
}

/** The infos about timers, once for all of them and once each for TV and radio. */
function addTimerInfos({ info, locale }: Core, slot: LiveSlot, kind: '' | 'TV' | 'Radio'): void {
  const timers = () =>
    (slot.service.value?.timers.all ?? []).filter(
      ({ radio, reminder, served, failure }) =>
        !reminder && !served && !failure && kind !== (radio ? 'TV' : 'Radio'),
    );
  const finders: Record<string, () => Timer | undefined> = {
    Now: () => timers().find(({ recordingId }) => recordingId !== undefined),
    Next: () => timers().find(({ recordingId }) => recordingId === undefined),
  };
  for (const [when, find] of Object.entries(finders)) {
    info.labels.add({
      [`PVR.${kind}${when}RecordingTitle`]: () => find()?.title ?? '',
      [`PVR.${kind}${when}RecordingChannel`]: () => find()?.channelName ?? '',
      [`PVR.${kind}${when}RecordingChannelIcon`]: () =>
        slot.service.value?.lineup.channel(find()?.channelId)?.logo ?? '',
      [`PVR.${kind}${when}RecordingDateTime`]: () => {
        const start = find()?.start;
        return start ? `${dayText(locale, start)} ${clockText(locale, start)}` : '';
      },
    });
  }
  info.booleans.add({
    [`PVR.IsRecording${kind}`]: () => finders.Now?.() !== undefined,
    [`PVR.Has${kind}Timer`]: () => timers().length > 0,
    [`PVR.HasNonRecording${kind}Timer`]: () => finders.Next?.() !== undefined,
  });
}

export function addLiveInfos(core: Core, slot: LiveSlot): void {
  const count = (radio: boolean) => slot.service.value?.lineup.all(radio).length ?? 0;
  const whileOn = (read: () => InfoValue | undefined) => () => (slot.service.value && read()) ?? '';
  core.info.labels.add({
    ...playingLabels(core, slot),
    'PVR.BackendName': whileOn(() => 'Hearth'),
    'PVR.BackendChannels': whileOn(() => count(false) + count(true)),
    'PVR.BackendTimers': whileOn(() => slot.service.value?.timers.all.length),
    'PVR.BackendRecordings': whileOn(() => slot.service.value?.recordings.all.length),
  });
  core.info.booleans.add({
    'System.HasPVRAddon': () => slot.isWanted.value,
    'PVR.HasTVChannels': () => count(false) > 0,
    'PVR.HasRadioChannels': () => count(true) > 0,
    'PVR.IsPlayingTV': () => slot.channel?.radio === false,
    'PVR.IsPlayingRadio': () => slot.channel?.radio === true,
    'PVR.IsPlayingRecording': () => slot.service.value?.playingRecording !== undefined,
    'PVR.CanRecordPlayingChannel': () => slot.channel !== undefined,
    'PVR.IsRecordingPlayingChannel': () =>
      slot.service.value?.timers.recordingOn(slot.channel?.id ?? 0) !== undefined,
    'VideoPlayer.HasEpg': () => slot.onAir.now !== undefined,
  });
  for (const kind of ['', 'TV', 'Radio'] as const) addTimerInfos(core, slot, kind);
}
