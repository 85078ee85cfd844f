import type { Broadcast, Channel, Group } from '../../player/live/types.js';
import { msg } from '../../system/locale/message.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { LiveContext } from './context.js';

/** The chosen group, or that of all channels. Reactive. */
export function shownGroup({ live, radio, groupId }: LiveContext): Group | undefined {
  const groups = live.lineup.groupsOf(radio);
  return groups.find(({ id }) => id === groupId.value) ?? groups[0];
}

export function watch(context: LiveContext, channel: Channel): void {
  const { tuner } = context.live;
  const isOn = tuner.playing.peek()?.id === channel.id;
  tuner.play(channel, shownGroup(context));
  if (isOn) context.core.actions.perform({ name: 'fullscreen' });
}

/** What the record key does. */
export function toggleRecording(
  { live }: LiveContext,
  channel: Channel,
  broadcast?: Broadcast,
): Promise<void> {
  if (!broadcast) return live.setRecording(channel, !live.timers.recordingOn(channel.id));
  const timer = live.timers.for(broadcast);
  return timer ? live.removeTimer(timer) : live.addTimer(channel, broadcast);
}

export function showDetails(
  { dialogs }: LiveContext,
  { title, episodeName, plot, cast }: Pick<Broadcast, 'title' | 'episodeName' | 'plot' | 'cast'>,
): Promise<void> {
  const text = [episodeName, plot, cast?.join(', ')].filter(Boolean).join('\n\n');
  return dialogs.showText(title, text || msg('The guide says no more about it.'));
}

function timerEntries(context: LiveContext, channel: Channel, broadcast: Broadcast | undefined): MenuEntry[] {
  const { live } = context;
  const timer = broadcast ? live.timers.for(broadcast) : live.timers.recordingOn(channel.id);
  const undo = timer?.recordingId
    ? msg('Stop recording')
    : timer?.reminder
      ? msg('Delete the reminder')
      : msg('Delete the timer');
  const entries: MenuEntry[] = [];
  if (!broadcast || broadcast.end > Date.now())
    entries.push({
      label: timer ? undo : msg('Record'),
      run: () => toggleRecording(context, channel, broadcast),
    });
  if (!broadcast) return entries;
  const rule = live.timers.ruleFor(broadcast);
  entries.push(
    rule
      ? { label: msg('Delete the series timer'), run: () => live.removeTimer(rule) }
      : { label: msg('Record the series'), run: () => live.addTimer(channel, broadcast, { rule: true }) },
  );
  if (!timer && broadcast.start > Date.now())
    entries.push({
      label: msg('Remind me'),
      run: () => live.addTimer(channel, broadcast, { reminder: true }),
    });
  return entries;
}

/** What can be done with a broadcast, or with a channel that has no guide. The likeliest comes first. */
export function showBroadcastMenu(
  context: LiveContext,
  channel: Channel,
  broadcast: Broadcast | undefined,
): Promise<void> {
  const { live, player, dialogs } = context;
  const recording = broadcast && live.recordingOf(broadcast);
  const toChannel = { label: msg('Switch to {0}', channel.name), run: () => watch(context, channel) };
  const isComing = broadcast !== undefined && broadcast.start > Date.now();
  const timers = timerEntries(context, channel, broadcast);
  return dialogs.showMenu([
    ...(isComing ? [...timers, toChannel] : [toChannel, ...timers]),
    ...(recording
      ? [{ label: msg('Play the recording'), run: async () => player.play([await live.itemOf(recording)]) }]
      : []),
    ...(broadcast ? [{ label: msg('Information'), run: () => showDetails(context, broadcast) }] : []),
  ]);
}
