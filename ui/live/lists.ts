// The windows that list channels, timers and recordings.
import { computed, effect, untracked } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { isRule, type Recording, type Timer } from '../../player/live/recording/book.js';
import type { Channel } from '../../player/live/types.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg, type Message } from '../../system/locale/message.js';
import { Container } from '../controls/containers/container.js';
import type { ItemList, ListItem } from '../controls/list-item.js';
import type { Window } from '../windows/window.js';
import { IDS, type LiveContext, type LiveScreen } from './context.js';
import { describeChannel, following, slotFacts, timerFacts } from './items.js';
import { showBroadcastMenu, showDetails, shownGroup, toggleRecording, watch } from './menus.js';

function channelEntry(context: LiveContext, channel: Channel): ListItem {
  const now = () => context.live.guide.shownNow(channel.id).now;
  return following(channel.name, describeChannel(context, channel), {
    activate: () => watch(context, channel),
    contextMenu: () => showBroadcastMenu(context, channel, now()),
    actions: {
      record: () => toggleRecording(context, channel),
      info: () => showDetails(context, now() ?? { title: channel.name }),
    },
  });
}

/** A list may have tens of thousands of channels, so an entry is made when it is first looked at. */
function channelEntries(context: LiveContext, channels: readonly Channel[]): ItemList {
  const made: (ListItem | undefined)[] = [];
  return {
    length: channels.length,
    at: (index) => channels[index] && (made[index] ??= channelEntry(context, channels[index])),
    findIndex: () => -1,
  };
}

export function channelsScreen(context: LiveContext, window: Window): LiveScreen {
  const { live, radio } = context;
  const list = window.find(IDS.list, Container);
  const group = computed(() => shownGroup(context));
  const indexOf = (id: number | undefined) =>
    group.peek()?.channels.findIndex((channel) => channel.id === id) ?? -1;
  let shown: readonly Channel[] = [];
  const unwatch = group.subscribe((current) => {
    const wanted = shown[list?.index ?? 0] ?? live.tuner.playing.value ?? live.usualChannel(radio);
    shown = current?.channels ?? [];
    list?.setItems(channelEntries(context, shown), Math.max(0, indexOf(wanted?.id)));
  });
  return {
    jumpTo({ id }) {
      if (indexOf(id) < 0) context.groupId.value = undefined;
      list?.select(indexOf(id));
    },
    close: unwatch,
  };
}

function stateOf(timer: Timer): Message | string {
  if (timer.failure !== undefined) return timer.failure;
  if (isRule(timer)) return msg('Every time it is on');
  if (timer.reminder) return msg('Reminder');
  return timer.recordingId === undefined ? msg('Will be recorded') : msg('Being recorded');
}

function timerEntry(context: LiveContext, timer: Timer): ListItem {
  const { core, live, dialogs } = context;
  const logo = live.lineup.channel(timer.channelId)?.logo;
  const media: MediaItem = {
    path: `pvr://timers/${timer.id}`,
    label: timer.title,
    kind: 'other',
    art: logo ? { thumb: logo } : {},
    details: { plot: isRule(timer) ? undefined : timer.plot },
  };
  const { isrecording = '', ...marks } = timerFacts(timer);
  const times = isRule(timer) ? {} : slotFacts(context, timer);
  const facts = {
    ...times,
    ...marks,
    isrecording,
    channelname: timer.channelName,
    state: core.strings.say(stateOf(timer)),
    failed: timer.failure ?? '',
  };
  const menu = () =>
    dialogs.showMenu([
      { label: msg('Information'), run: () => showDetails(context, timer) },
      {
        label: isrecording ? msg('Stop recording') : msg('Delete the timer'),
        run: () => live.removeTimer(timer),
      },
    ]);
  return { label: timer.title, media, properties: facts, activate: menu, contextMenu: menu };
}

export function timersScreen(context: LiveContext, window: Window, onlyRules = false): LiveScreen {
  const list = window.find(IDS.list, Container);
  const close = effect(() => {
    const timers = context.live.timers.all.filter(
      (timer) => timer.radio === context.radio && (!onlyRules || isRule(timer)),
    );
    list?.setItems(timers.map((timer) => timerEntry(context, timer)));
  });
  return { close };
}

async function playRecording({ dialogs, player }: LiveContext, item: MediaItem): Promise<void> {
  const position = item.watched?.resume?.position;
  const choices = [msg('Continue from {0}', formatDuration(position ?? 0)), msg('Start from the beginning')];
  const choice = position ? await dialogs.choose(item.label, choices) : 1;
  if (choice !== undefined) await player.play([item], { startSeconds: choice === 0 ? position : 0 });
}

function recordingEntry(context: LiveContext, recording: Recording, item: MediaItem): ListItem {
  const { core, live, dialogs } = context;
  const timer = live.timers.recording.find(({ recordingId }) => recordingId === recording.id);
  const thumb = recording.image ?? live.lineup.channel(recording.channelId)?.logo;
  const state = timer
    ? msg('Being recorded')
    : item.watched?.playCount
      ? msg('Watched')
      : formatDuration(item.tags?.duration ?? 0);
  const remove = async () => {
    const text = msg('“{0}” will be deleted from the drive.', recording.title);
    if (await dialogs.confirm({ title: msg('Delete the recording?'), text, yes: msg('Delete') }))
      await live.recordings.remove(recording);
  };
  const activate = () => playRecording(context, item);
  const info = () => showDetails(context, recording);
  return {
    label: recording.title,
    media: { ...item, art: thumb ? { thumb } : {} },
    properties: {
      ...slotFacts(context, recording),
      ...timerFacts(timer),
      channelname: recording.channelName,
      state: core.strings.say(state),
    },
    activate,
    actions: { delete: remove, info },
    contextMenu: () =>
      dialogs.showMenu([
        { label: msg('Play'), run: activate },
        ...(timer ? [{ label: msg('Stop recording'), run: () => live.removeTimer(timer) }] : []),
        { label: msg('Information'), run: info },
        { label: msg('Delete'), run: remove },
      ]),
  };
}

export function recordingsScreen(context: LiveContext, window: Window): LiveScreen {
  const { recordings } = context.live;
  const list = window.find(IDS.list, Container);
  const close = effect(() => {
    const newestFirst = recordings.all.filter(({ radio }) => radio === context.radio).reverse();
    let isCurrent = true;
    void untracked(() => recordings.items(newestFirst)).then((items) => {
      const entries = newestFirst.flatMap((recording, index) =>
        items[index] ? recordingEntry(context, recording, items[index]) : [],
      );
      if (isCurrent) list?.setItems(entries);
    });
    return () => void (isCurrent = false);
  });
  return { close };
}
