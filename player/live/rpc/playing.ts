// Channels and recordings in the methods and notifications of the Player namespace.
import { imageUrl } from '../../../library/art/image-url.js';
import type { MediaItem } from '../../../library/items/media-item.js';
import { describeItem, type DescribedItem } from '../../../library/rpc/item-fields.js';
import { RpcError } from '../../../system/rpc/errors.js';
import { channelIdIn } from '../paths.js';
import type { LiveSlot } from '../slot.js';
import { found } from './answering.js';
import { broadcastValues, channelValues, pick, recordingValues } from './values.js';

/** Undefined for an item that is no channel. */
export function summarizeChannel({ path, label, kind }: MediaItem) {
  const id = channelIdIn(path);
  return id === undefined
    ? undefined
    : { channeltype: kind === 'audio' ? 'radio' : 'tv', id, title: label, type: 'channel' as const };
}

/** Undefined unless a channel or a recording is playing. */
export async function describePlaying(
  slot: LiveSlot,
  item: MediaItem,
  properties: string[],
): Promise<DescribedItem | undefined> {
  const [live, channel] = [slot.service.peek(), slot.channel];
  const recording = live?.playingRecording;
  if (live && recording) {
    const values = pick(recordingValues(live, recording, item), properties);
    return {
      ...describeItem(item, properties),
      ...values,
      id: recording.id,
      label: recording.title,
      type: 'recording',
    };
  }
  if (!live || !channel) return undefined;
  const [onAir = {}] = await live.guide.nowAndNext([channel.id]);
  const { now } = onAir;
  const logo = channel.logo && imageUrl(channel.logo);
  const values = {
    title: '',
    ...(now && broadcastValues(live, now)),
    ...channelValues(live, channel, onAir),
    art: logo ? { icon: logo, thumb: logo } : {},
    artist: channel.radio ? [] : undefined,
    cast: now?.cast?.map((name) => ({ name })) ?? [],
    director: now?.directors ?? [],
    writer: now?.writers ?? [],
    fanart: '',
    mediapath: item.path,
  };
  return { ...pick(values, properties), id: channel.id, label: channel.name, type: 'channel' };
}

/** Plays a channel, or the channel of a broadcast that is on. For one that was recorded it gives the recording's id. */
export async function openLive(
  slot: LiveSlot,
  wanted: { channelid: number } | { broadcastid: number },
): Promise<number | undefined> {
  const live = found(await slot.ready());
  if ('channelid' in wanted) {
    live.tuner.play(found(live.lineup.channel(wanted.channelid)));
    return undefined;
  }
  const broadcast = found(await live.guide.byId(wanted.broadcastid));
  if (broadcast.start > Date.now()) throw new RpcError('invalidParams');
  if (broadcast.end <= Date.now()) return found(live.recordingOf(broadcast)).id;
  return openLive(slot, { channelid: broadcast.channelId });
}

export async function findRecording(slot: LiveSlot, recordingid: number): Promise<MediaItem[]> {
  const live = await slot.ready();
  return (await live?.recordings.items(live.recordings.all.filter(({ id }) => id === recordingid))) ?? [];
}
