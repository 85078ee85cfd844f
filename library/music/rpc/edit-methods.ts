// AudioLibrary.Set*Details.
import { RpcError } from '../../../system/rpc/errors.js';
import { command, withOlderForm, type Method } from '../../../system/rpc/method.js';
import {
  boolean,
  named,
  nothing,
  union,
  withDefault,
  type Fields,
  type Schema,
} from '../../../system/rpc/schema.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { LibraryParts } from '../../parts.js';
import { LibraryId } from '../../query/rpc-types.js';
import { EDIT_PARAMS } from '../../video/rpc/edit-types.js';
import type { MusicNotifications } from '../notifications.js';
import type { MusicType } from '../records.js';
import { TYPE_NAMES } from './types.js';

const edits = workerModule<typeof import('../write/edit.js')>(new URL('../write/edit.js', import.meta.url));

/** In Kodi's order. */
const EDITABLE = {
  song: `title artist genre year rating track disc duration comment musicbrainztrackid musicbrainzartistid playcount
    lastplayed userrating votes displayartist sortartist mood art disctitle releasedate originaldate bpm`,
  album: `title artist description genre theme mood style type albumlabel rating year userrating votes
    musicbrainzalbumid musicbrainzreleasegroupid sortartist displayartist musicbrainzalbumartistid art isboxset
    releasedate originaldate`,
  artist: `artist instrument style mood born formed description genre died disbanded yearsactive musicbrainzartistid
    sortname type gender disambiguation art`,
};
/** Version 8 had four more for a song, among the others. They are its album's, and change nothing here. */
const OLDER_SONG = `title artist albumartist genre year rating album track disc duration comment musicbrainztrackid
  musicbrainzartistid musicbrainzalbumid musicbrainzalbumartistid playcount lastplayed userrating votes`;
const WHOLE_NUMBERS = /^(year|track|disc|duration|playcount|userrating|votes|bpm)$/;
const LISTS = /^(artist|albumartist|genre|theme|mood|style|instrument|yearsactive|musicbrainzalbumartistid)$/;

function schemaOf(type: MusicType, name: string): Schema {
  if (name === 'art' || name === 'rating') return EDIT_PARAMS[name];
  if (name === 'isboxset') return withDefault(named('Optional.Boolean', union(nothing(), boolean())), null);
  if (WHOLE_NUMBERS.test(name)) return EDIT_PARAMS.year;
  const isOneText = name === type || (type === 'song' && /^(mood|musicbrainzalbumartistid)$/.test(name));
  return LISTS.test(name) && !isOneText ? EDIT_PARAMS.genre : EDIT_PARAMS.title;
}

function paramsOf(type: MusicType, names: string): Fields {
  const editable = names.split(/\s+/).map((name): [string, Schema] => [name, schemaOf(type, name)]);
  return { [`${type}id`]: LibraryId, ...Object.fromEntries(editable) };
}

function setMethod(
  { store, states }: LibraryParts,
  notifications: MusicNotifications,
  type: MusicType,
): Method {
  const current = command(`AudioLibrary.Set${TYPE_NAMES[type]}Details`, {
    description: `Changes the given details of one ${type}. Later scans keep them.`,
    permission: 'UpdateData',
    params: paramsOf(type, EDITABLE[type]),
    async run({ [`${type}id`]: id, ...given }) {
      const entry = { type, id: Number(id) };
      const request = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
      const edited = await store.write(edits('edit'), entry, request);
      if (!edited) throw new RpcError('invalidParams');
      // A change of watch state makes its own notification.
      if (edited.watched === undefined) notifications.tell({ ...entry, change: 'updated' });
      else states.changed.emit(edited.watched);
    },
  });
  if (type !== 'song') return current;
  return withOlderForm(current, paramsOf(type, OLDER_SONG), (given) =>
    Object.fromEntries(Object.entries(given).filter(([name]) => name in current.params)),
  );
}

export const editMethods = (parts: LibraryParts, notifications: MusicNotifications): Method[] =>
  (['song', 'album', 'artist'] as const).map((type) => setMethod(parts, notifications, type));
