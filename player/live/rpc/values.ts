// Channels, broadcasts, timers and recordings in Kodi's words.
import { imageUrl } from '../../../library/art/image-url.js';
import { single } from '../../../library/items/fractions.js';
import type { MediaItem } from '../../../library/items/media-item.js';
import { formatTimestamp } from '../../../system/locale/format.js';
import type { LiveTv } from '../live-tv.js';
import { isRule, type Recording, type Timer } from '../recording/book.js';
import { MINUTE, percentOf, type Broadcast, type Channel, type NowAndNext } from '../types.js';
import { WEEKDAYS, type Described } from './types.js';

/** Hearth is the one source of channels. */
export const CLIENT_ID = 1;
/** The genre that clients get from Kodi for a broadcast without one. */
const NO_GENRE = 'Other / Unknown';

/** The times of live TV are in UTC, unlike those of the library. */
const utc = (time: number): string => new Date(time).toISOString().slice(0, 19).replace('T', ' ');
const local = (time: number): string => formatTimestamp(new Date(time)).slice(0, 16);

export const pick = (values: Described, names: readonly string[]): Described =>
  Object.fromEntries(names.flatMap((name) => (values[name] === undefined ? [] : [[name, values[name]]])));

export const channelTypeOf = ({ radio }: { radio: boolean }): 'tv' | 'radio' => (radio ? 'radio' : 'tv');

/** What a channel's `broadcastnow` and `broadcastnext` hold, whatever was asked for. */
function programmeValues(broadcast: Broadcast): Described {
  const { id, channelId, start, end, season, episode, part } = broadcast;
  const now = Date.now();
  return {
    broadcastid: id,
    cast: broadcast.cast?.join(',') ?? '',
    channeluid: channelId,
    clientid: CLIENT_ID,
    director: broadcast.directors?.join(',') ?? '',
    endtime: utc(end),
    episodename: broadcast.episodeName ?? '',
    episodenum: episode ?? -1,
    episodepart: part ?? -1,
    filenameandpath: `pvr://guide/${String(channelId).padStart(4, '0')}/${utc(start)}.epg`,
    firstaired: broadcast.firstAired ?? '',
    genre: broadcast.genres ?? [NO_GENRE],
    imdbnumber: '',
    isactive: start <= now && now < end,
    isseries: season !== undefined || episode !== undefined,
    originaltitle: '',
    parentalrating: broadcast.leastAge ?? 0,
    parentalratingcode: '',
    plot: broadcast.plot ?? '',
    plotoutline: '',
    progress: Math.max(0, Math.floor((now - start) / 1000)),
    progresspercentage: single(percentOf(broadcast, now)),
    rating: broadcast.rating ?? 0,
    runtime: Math.floor((end - start) / MINUTE),
    seasonnum: season ?? -1,
    serieslink: '',
    starttime: utc(start),
    thumbnail: broadcast.image ?? '',
    title: broadcast.title,
    wasactive: end <= now,
    writer: broadcast.writers?.join(',') ?? '',
    year: broadcast.year ?? 0,
  };
}

export function broadcastValues(live: LiveTv, broadcast: Broadcast): Described {
  const [timer, recording] = [live.timers.for(broadcast), live.recordingOf(broadcast)];
  return {
    ...programmeValues(broadcast),
    label: broadcast.title,
    hastimer: timer !== undefined,
    hasreminder: timer?.reminder ?? false,
    hastimerrule: timer?.ruleId !== undefined,
    hasrecording: recording !== undefined,
    recording: recording?.path ?? '',
    // In Kodi this means that the provider has it in an archive.
    isplayable: false,
  };
}

export function channelValues(live: LiveTv, channel: Channel, { now, next }: NowAndNext): Described {
  const watched = live.lastWatched(channel);
  return {
    channelid: channel.id,
    label: channel.name,
    broadcastnow: now && programmeValues(now),
    broadcastnext: next && programmeValues(next),
    channel: channel.name,
    channelnumber: channel.number,
    channeltype: channelTypeOf(channel),
    clientid: CLIENT_ID,
    hasarchive: false,
    hidden: false,
    icon: channel.logo,
    isrecording: live.timers.recordingOn(channel.id) !== undefined,
    lastplayed: watched ? formatTimestamp(new Date(watched)).slice(0, 10) : '1970-01-01',
    locked: false,
    subchannelnumber: channel.subNumber,
    thumbnail: now?.image ?? (channel.logo && imageUrl(channel.logo)),
    uniqueid: channel.id,
  };
}

function stateOf({ failure, recordingId }: Timer): string {
  if (failure !== undefined) return 'error';
  return recordingId === undefined ? 'scheduled' : 'recording';
}

export function timerValues(timer: Timer): Described {
  const { id, title, start, end, broadcastId } = timer;
  const rule = isRule(timer);
  return {
    timerid: id,
    label: title,
    broadcastid: broadcastId ?? -1,
    channelid: timer.channelId,
    clientid: CLIENT_ID,
    directory: '',
    endanytime: rule,
    endmargin: timer.marginEnd,
    endtime: utc(end),
    epgsearchstring: rule ? title : '',
    epguid: broadcastId === undefined ? 0 : Math.floor(start / 1000),
    firstday: utc(start).slice(0, 10),
    fulltextepgsearch: false,
    ismanual: broadcastId === undefined,
    isradio: timer.radio,
    isreadonly: false,
    isreminder: timer.reminder,
    istimerrule: rule,
    lifetime: 0,
    maxrecordings: 0,
    preventduplicateepisodes: 0,
    priority: 50,
    recordinggroup: 0,
    runtime: Math.round((end - start) / 1000),
    startanytime: rule,
    startmargin: timer.marginStart,
    starttime: utc(start),
    state: stateOf(timer),
    summary: timer.failure ?? (rule ? timer.channelName : `${local(start)} – ${local(end).slice(-5)}`),
    title,
    weekdays: rule ? WEEKDAYS : [],
  };
}

export function recordingValues(live: LiveTv, recording: Recording, { watched }: MediaItem): Described {
  const { id, title, start, end, image, episodeName } = recording;
  const icon = image ?? live.lineup.channel(recording.channelId)?.logo ?? '';
  return {
    recordingid: id,
    label: title,
    art: icon ? { icon: imageUrl(icon), thumb: imageUrl(icon) } : {},
    channel: recording.channelName,
    channeluid: recording.channelId,
    clientid: CLIENT_ID,
    directory: '',
    endtime: utc(end),
    epgeventid: recording.broadcastId ?? 0,
    episode: recording.episode ?? -1,
    file: recording.path,
    genre: recording.genres ?? [],
    icon,
    isdeleted: false,
    lifetime: 0,
    playcount: watched?.playCount ?? 0,
    plot: recording.plot ?? '',
    plotoutline: '',
    radio: recording.radio,
    resume: watched?.resume ?? { position: 0, total: 0 },
    runtime: Math.round((end - start) / 1000),
    season: recording.season ?? -1,
    showtitle: episodeName ?? '',
    starttime: utc(start),
    streamurl: '',
    title,
  };
}
