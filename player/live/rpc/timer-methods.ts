import { Sort } from '../../../library/rpc/sort.js';
import { InputError } from '../../../system/logging/errors.js';
import { Limits, LimitsReturned, pageOf, Toggle, toggled } from '../../../system/rpc/common-types.js';
import { RpcError } from '../../../system/rpc/errors.js';
import { command, method, type Method } from '../../../system/rpc/method.js';
import { array, boolean, object, oneOf, optional, union, withDefault } from '../../../system/rpc/schema.js';
import { LibraryId } from '../../rpc/types.js';
import type { LiveTv } from '../live-tv.js';
import type { Recording, Timer } from '../recording/book.js';
import type { LiveSlot } from '../slot.js';
import type { Broadcast } from '../types.js';
import { found, sorted, withLive } from './answering.js';
import * as types from './types.js';
import { pick, recordingValues, timerValues } from './values.js';

const off = withDefault(boolean(), false);

const timerNamed = ({ timers }: LiveTv, timerid: number): Timer =>
  found(timers.all.find(({ id }) => id === timerid));
const describeTimer = (timer: Timer, properties: string[]) =>
  pick(timerValues(timer), ['timerid', 'label', ...properties]);
const existing = ({ timers }: LiveTv, broadcast: Broadcast, rule: boolean) =>
  rule ? timers.ruleFor(broadcast) : timers.for(broadcast);

async function add(
  live: LiveTv,
  broadcast: Broadcast,
  kind: { rule: boolean; reminder?: boolean },
): Promise<void> {
  if (existing(live, broadcast, kind.rule)) throw new RpcError('invalidParams');
  await live
    .addTimer(found(live.lineup.channel(broadcast.channelId)), broadcast, kind)
    .catch((error: unknown) => {
      throw error instanceof InputError ? new RpcError('failed', { message: error.message }) : error;
    });
}

export function timerMethods(slot: LiveSlot): Method[] {
  const answer = withLive(slot);
  return [
    method('PVR.GetTimers', {
      description: 'Lists the timers, rules and reminders',
      permission: 'ReadData',
      params: { properties: types.TimerFields, limits: Limits, sort: Sort },
      returns: object({ limits: LimitsReturned, timers: array(types.TimerDetails) }),
      run: answer(({ timers }, params) => {
        const all = sorted(timers.all, params.sort, ({ title, start }) => ({
          label: title,
          modified: start,
        }));
        const { page, limits } = pageOf(all, params.limits);
        return { limits, timers: page.map((timer) => describeTimer(timer, params.properties)) };
      }),
    }),
    method('PVR.GetTimerDetails', {
      description: 'Describes a timer',
      permission: 'ReadData',
      params: { timerid: LibraryId, properties: types.TimerFields },
      returns: object({ timerdetails: optional(types.TimerDetails) }),
      run: answer((live, { timerid, properties }) => ({
        timerdetails: describeTimer(timerNamed(live, timerid), properties),
      })),
    }),
    command('PVR.AddTimer', {
      description:
        'Records a broadcast or reminds of it. A rule does so for each of that title on the channel',
      permission: 'ControlPVR',
      params: { broadcastid: LibraryId, timerrule: off, reminder: off },
      run: answer(async (live, { broadcastid, timerrule, reminder }) =>
        add(live, found(await live.guide.byId(broadcastid)), { rule: timerrule, reminder }),
      ),
    }),
    command('PVR.DeleteTimer', {
      description: 'Deletes a timer. What it has recorded so far is kept',
      permission: 'ControlPVR',
      params: { timerid: LibraryId },
      run: answer((live, { timerid }) => live.removeTimer(timerNamed(live, timerid))),
    }),
    command('PVR.ToggleTimer', {
      description: "Deletes a broadcast's timer or rule, or adds one if it has none",
      permission: 'ControlPVR',
      params: { broadcastid: LibraryId, timerrule: off },
      run: answer(async (live, { broadcastid, timerrule }) => {
        const broadcast = found(await live.guide.byId(broadcastid));
        const timer = existing(live, broadcast, timerrule);
        await (timer ? live.removeTimer(timer) : add(live, broadcast, { rule: timerrule }));
      }),
    }),
    command('PVR.Record', {
      description: 'Starts or stops recording what is on a channel',
      permission: 'ControlPVR',
      params: {
        record: withDefault(Toggle, 'toggle'),
        channel: withDefault(union(oneOf(['current']), LibraryId), 'current'),
      },
      run: answer((live, params) => {
        const channel =
          params.channel === 'current' ? slot.channel : found(live.lineup.channel(params.channel));
        if (!channel) throw new RpcError('internal');
        return live.setRecording(
          channel,
          toggled(params.record, live.timers.recordingOn(channel.id) !== undefined),
        );
      }),
    }),
  ];
}

export function recordingMethods(slot: LiveSlot): Method[] {
  const answer = withLive(slot);
  const named = ({ recordings }: LiveTv, recordingid: number) =>
    found(recordings.all.find(({ id }) => id === recordingid));
  const describe = (
    live: LiveTv,
    { recording, item }: Awaited<ReturnType<typeof withItem>>,
    properties: string[],
  ) => pick(recordingValues(live, recording, item), ['recordingid', 'label', ...properties]);
  const withItem = async (live: LiveTv, recording: Recording) => ({
    recording,
    item: await live.itemOf(recording),
  });
  return [
    method('PVR.GetRecordings', {
      description: 'Lists the recordings',
      permission: 'ReadData',
      params: { properties: types.RecordingFields, limits: Limits, sort: Sort },
      returns: object({ limits: LimitsReturned, recordings: array(types.RecordingDetails) }),
      run: answer(async (live, params) => {
        const all = await Promise.all(live.recordings.all.map((recording) => withItem(live, recording)));
        const { page, limits } = pageOf(
          sorted(all, params.sort, ({ item }) => item),
          params.limits,
        );
        return { limits, recordings: page.map((entry) => describe(live, entry, params.properties)) };
      }),
    }),
    method('PVR.GetRecordingDetails', {
      description: 'Describes a recording',
      permission: 'ReadData',
      params: { recordingid: LibraryId, properties: types.RecordingFields },
      returns: object({ recordingdetails: optional(types.RecordingDetails) }),
      run: answer(async (live, { recordingid, properties }) => ({
        recordingdetails: describe(live, await withItem(live, named(live, recordingid)), properties),
      })),
    }),
    command('Hearth.DeleteRecording', {
      description: 'Deletes a recording and its file',
      permission: 'RemoveData',
      params: { recordingid: LibraryId },
      run: answer((live, { recordingid }) => live.recordings.remove(named(live, recordingid))),
    }),
  ];
}
