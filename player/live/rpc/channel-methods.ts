import { Sort } from '../../../library/rpc/sort.js';
import type { Strings } from '../../../system/locale/strings.js';
import { Limits, LimitsReturned, pageOf } from '../../../system/rpc/common-types.js';
import { RpcError } from '../../../system/rpc/errors.js';
import { command, method, type Method } from '../../../system/rpc/method.js';
import { array, boolean, object, optional, withDefault, type Infer } from '../../../system/rpc/schema.js';
import { LibraryId } from '../../rpc/types.js';
import type { LiveTv } from '../live-tv.js';
import type { LiveSlot } from '../slot.js';
import { groupLabel, type Channel, type Group } from '../types.js';
import { found, sorted, withLive } from './answering.js';
import * as types from './types.js';
import { broadcastValues, channelTypeOf, channelValues, CLIENT_ID, pick } from './values.js';

const permission = 'ReadData';
const FROM_THE_GUIDE = ['broadcastnow', 'broadcastnext', 'thumbnail'];
const CLIENT = {
  addonid: 'pvr.hearth',
  clientid: CLIENT_ID,
  instanceid: 0,
  label: 'Hearth',
  supportchannelproviders: false,
  supportschannelgroups: true,
  supportschannelscan: true,
  supportsepg: true,
  supportsradio: true,
  supportsrecordings: true,
  supportstimers: true,
  supportstv: true,
};

const groupNamed = ({ lineup }: LiveTv, id: Infer<typeof types.GroupId>): Group =>
  found(
    typeof id === 'string'
      ? lineup.groupsOf(id === 'allradio')[0]
      : lineup.groups.find((group) => group.id === id),
  );

async function describe(live: LiveTv, channels: Channel[], properties: string[]): Promise<types.Described[]> {
  const needsGuide = properties.some((name) => FROM_THE_GUIDE.includes(name));
  const onAir = needsGuide ? await live.guide.nowAndNext(channels.map(({ id }) => id)) : [];
  return channels.map((channel, index) =>
    pick(channelValues(live, channel, onAir[index] ?? {}), ['channelid', 'label', ...properties]),
  );
}

export function serviceMethods(slot: LiveSlot): Method[] {
  const answer = withLive(slot);
  return [
    method('PVR.GetProperties', {
      description: 'Tells whether live TV is there, is recording, or is reading its list and guide',
      permission,
      params: { properties: array(types.PropertyName, { uniqueItems: true }) },
      returns: types.PropertyValues,
      run: answer(({ timers, refresher }, { properties }) =>
        pick(
          { available: true, recording: timers.recording.length > 0, scanning: refresher.running.peek() },
          properties,
        ),
      ),
    }),
    method('PVR.GetClients', {
      description: 'Lists the sources of channels, of which Hearth is the only one',
      permission,
      params: { limits: Limits },
      returns: object({ clients: array(types.ClientDetails), limits: LimitsReturned }),
      run: answer((_, params) => {
        const { page, limits } = pageOf([CLIENT], params.limits);
        return { clients: page, limits };
      }),
    }),
    command('PVR.Scan', {
      description: 'Begins to read the channel list and the guide again',
      permission: 'ControlPVR',
      params: { clientid: withDefault(LibraryId, -1) },
      // It works without channels too, since it may be what brings them.
      run: async ({ clientid }) => {
        const live = slot.service.peek() ?? (await slot.ready());
        if (!live || ![-1, CLIENT_ID].includes(clientid)) throw new RpcError('failed');
        void live.refresher.refresh('always');
      },
    }),
  ];
}

export function channelMethods(slot: LiveSlot, strings: Strings): Method[] {
  const answer = withLive(slot);
  const groupValues = (group: Group) => ({
    channelgroupid: group.id,
    channeltype: channelTypeOf(group),
    label: strings.say(groupLabel(group)),
  });
  return [
    method('PVR.GetChannelGroups', {
      description: 'Lists the groups of TV or radio channels, beginning with that of all',
      permission,
      params: { channeltype: types.ChannelType, limits: Limits },
      returns: object({ channelgroups: array(types.GroupDetails), limits: LimitsReturned }),
      run: answer(({ lineup }, params) => {
        const { page, limits } = pageOf(lineup.groupsOf(params.channeltype === 'radio'), params.limits);
        return { channelgroups: page.map(groupValues), limits };
      }),
    }),
    method('PVR.GetChannelGroupDetails', {
      description: 'Describes a group and its channels',
      permission,
      params: {
        channelgroupid: types.GroupId,
        channels: optional(object({ limits: Limits, properties: types.ChannelFields })),
      },
      returns: object({ channelgroupdetails: optional(types.GroupWithChannels) }),
      run: answer(async (live, { channelgroupid, channels: wanted }) => {
        const group = groupNamed(live, channelgroupid);
        // Kodi reports the limits here, and sends all channels nevertheless.
        const { limits } = pageOf(group.channels, wanted?.limits ?? { start: 0, end: -1 });
        const channels = await describe(live, [...group.channels], wanted?.properties ?? []);
        return { channelgroupdetails: { ...groupValues(group), channels, limits } };
      }),
    }),
    method('PVR.GetChannels', {
      description: 'Lists the channels of a group',
      permission,
      params: { channelgroupid: types.GroupId, properties: types.ChannelFields, limits: Limits, sort: Sort },
      returns: object({ channels: array(types.ChannelDetails), limits: LimitsReturned }),
      run: answer(async (live, params) => {
        const channels = sorted(groupNamed(live, params.channelgroupid).channels, params.sort, (channel) => ({
          label: channel.name,
          watched: { playCount: 0, lastPlayed: live.lastWatched(channel) },
        }));
        const { page, limits } = pageOf(channels, params.limits);
        return { channels: await describe(live, page, params.properties), limits };
      }),
    }),
    method('PVR.GetChannelDetails', {
      description: 'Describes a channel',
      permission,
      params: { channelid: LibraryId, properties: types.ChannelFields },
      returns: object({ channeldetails: optional(types.ChannelDetails) }),
      run: answer(async (live, { channelid, properties }) => {
        const [channeldetails] = await describe(live, [found(live.lineup.channel(channelid))], properties);
        return { channeldetails };
      }),
    }),
  ];
}

export function broadcastMethods(slot: LiveSlot): Method[] {
  const answer = withLive(slot);
  const namesWith = (properties: string[]) => ['broadcastid', 'label', ...properties];
  return [
    method('PVR.GetBroadcasts', {
      description: 'Lists the guide of a channel',
      permission,
      params: { channelid: LibraryId, properties: types.BroadcastFields, limits: Limits },
      returns: object({ broadcasts: array(types.BroadcastDetails), limits: LimitsReturned }),
      run: answer(async (live, params) => {
        const { page, limits } = pageOf(
          await live.guide.of(found(live.lineup.channel(params.channelid)).id),
          params.limits,
        );
        return {
          broadcasts: page.map((broadcast) =>
            pick(broadcastValues(live, broadcast), namesWith(params.properties)),
          ),
          limits,
        };
      }),
    }),
    method('PVR.GetBroadcastDetails', {
      description: 'Describes a broadcast',
      permission,
      params: { broadcastid: LibraryId, properties: types.BroadcastFields },
      returns: object({ broadcastdetails: optional(types.BroadcastDetails) }),
      run: answer(async (live, { broadcastid, properties }) => ({
        broadcastdetails: pick(
          broadcastValues(live, found(await live.guide.byId(broadcastid))),
          namesWith(properties),
        ),
      })),
    }),
    method('PVR.GetBroadcastIsPlayable', {
      description:
        "Tells whether a broadcast can be played from its provider's archive, which Hearth never does",
      permission,
      params: { broadcastid: LibraryId },
      returns: boolean(),
      run: answer(
        async (live, { broadcastid }) =>
          broadcastValues(live, found(await live.guide.byId(broadcastid))).isplayable === true,
      ),
    }),
  ];
}
