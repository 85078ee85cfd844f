import { each, propertyTypes } from '../../../library/rpc/property-types.js';
import { words } from '../../../system/locale/words.js';
import { fieldList, LimitsReturned } from '../../../system/rpc/common-types.js';
import {
  array,
  boolean,
  extending,
  integer,
  named,
  number,
  object,
  oneOf,
  optional,
  string,
  union,
  withDefault,
  type Fields,
  type Schema,
} from '../../../system/rpc/schema.js';
import { LibraryId } from '../../rpc/types.js';

/** An answer about one thing: its label and id, and the properties that were asked for. */
export type Described = Record<string, unknown>;

export const ChannelType = named('PVR.Channel.Type', oneOf(['tv', 'radio']));
export const GroupId = named('PVR.ChannelGroup.Id', union(LibraryId, oneOf(['alltv', 'allradio'])));
export const PropertyName = named('PVR.Property.Name', oneOf(['available', 'recording', 'scanning']));

const fields = (kind: string, names: string) =>
  withDefault(named(`PVR.Fields.${kind}`, fieldList(words(names))), []);
const Base = named('Item.Details.Base', object({ label: string() }));
const details = (kind: string, properties: Fields, base: Schema = Base): Schema<Described> =>
  named(`PVR.Details.${kind}`, extending(base, object(properties)));

export const PropertyValues = named(
  'PVR.Property.Value',
  object(each('available recording scanning', boolean())),
);

export const BroadcastFields = fields(
  'Broadcast',
  `title plot plotoutline starttime endtime runtime progress progresspercentage genre episodename episodenum episodepart
  firstaired hastimer isactive parentalrating wasactive thumbnail rating originaltitle cast director writer year
  imdbnumber hastimerrule hasrecording recording isseries isplayable clientid hasreminder seasonnum`,
);
export const BroadcastDetails = details('Broadcast', {
  broadcastid: LibraryId,
  clientid: optional(LibraryId),
  progresspercentage: optional(number()),
  ...each(
    `cast director endtime episodename firstaired genre originaltitle plot plotoutline recording starttime thumbnail
    title writer`,
    string(),
  ),
  ...each(
    'episodenum episodepart imdbnumber parentalrating progress rating runtime seasonnum year',
    integer(),
  ),
  ...each('hasrecording hasreminder hastimer hastimerrule isactive isplayable isseries wasactive', boolean()),
});

export const ChannelFields = fields(
  'Channel',
  `thumbnail channeltype hidden locked channel lastplayed broadcastnow broadcastnext uniqueid icon channelnumber
  subchannelnumber isrecording hasarchive clientid`,
);
export const ChannelDetails = details('Channel', {
  channelid: LibraryId,
  uniqueid: integer(),
  clientid: optional(LibraryId),
  channeltype: optional(ChannelType),
  ...each('broadcastnext broadcastnow', BroadcastDetails),
  ...each('channel icon lastplayed thumbnail', string()),
  ...each('channelnumber subchannelnumber', integer()),
  ...each('hasarchive hidden isrecording locked', boolean()),
});

export const GroupDetails = details('ChannelGroup', { channelgroupid: LibraryId, channeltype: ChannelType });
export const GroupWithChannels = details(
  'ChannelGroup.Extended',
  { channels: optional(array(ChannelDetails)), limits: LimitsReturned },
  GroupDetails,
);

export const ClientDetails = details('Client', {
  clientid: LibraryId,
  addonid: optional(string()),
  ...each(
    `supportschannelgroups supportschannelscan supportsepg supportsradio supportsrecordings supportstimers
    supportstv`,
    boolean(),
  ),
});

export const RecordingFields = fields(
  'Recording',
  `title plot plotoutline genre playcount resume channel starttime endtime runtime lifetime icon art streamurl file
  directory radio isdeleted epgeventid channeluid season episode showtitle clientid`,
);
export const RecordingDetails = details('Recording', {
  recordingid: LibraryId,
  clientid: optional(LibraryId),
  ...propertyTypes(['art', 'resume']),
  ...each(
    'channel directory endtime file genre icon plot plotoutline showtitle starttime streamurl title',
    string(),
  ),
  ...each('channeluid epgeventid episode lifetime playcount runtime season', integer()),
  ...each('isdeleted radio', boolean()),
});

export const WEEKDAYS = words('monday tuesday wednesday thursday friday saturday sunday');
const TIMER_STATES = words(
  'unknown new scheduled recording completed aborted cancelled conflict_ok conflict_notok error disabled',
);

export const TimerFields = fields(
  'Timer',
  `title summary channelid isradio istimerrule ismanual starttime endtime runtime lifetime firstday weekdays priority
  startmargin endmargin state file directory preventduplicateepisodes startanytime endanytime epgsearchstring
  fulltextepgsearch recordinggroup maxrecordings epguid isreadonly isreminder clientid broadcastid`,
);
export const TimerDetails = details('Timer', {
  timerid: LibraryId,
  state: optional(named('PVR.TimerState', oneOf(TIMER_STATES))),
  weekdays: optional(array(named('Global.Weekday', oneOf(WEEKDAYS)), { uniqueItems: true })),
  ...each('broadcastid channelid clientid', LibraryId),
  ...each('directory endtime epgsearchstring file firstday starttime summary title', string()),
  ...each(
    `endmargin epguid lifetime maxrecordings preventduplicateepisodes priority recordinggroup runtime
    startmargin`,
    integer(),
  ),
  ...each(
    'endanytime fulltextepgsearch ismanual isradio isreadonly isreminder istimerrule startanytime',
    boolean(),
  ),
});
