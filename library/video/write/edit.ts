// Runs on the library thread: the changes that VideoLibrary.Set*Details and Remove* make.
import type { Connection } from '../../../system/storage/database.js';
import { update } from '../../history/queries.js';
import type { Entry, WatchState } from '../../items/media-item.js';
import type { WatchChange } from '../../library.js';
import type { Edit } from '../rpc/edit-types.js';
import type { VideoType } from '../stored.js';
import { editedRecord, timeIn } from './edit-record.js';
import { writeEntry } from './entries.js';
import { saveSeason, saveSet } from './groups.js';
import { readRecord } from './read-record.js';

export { removeEntry } from './remove.js';

export interface Edited {
  /** Set if the watch state of this file was written. */
  path?: string;
  /** Set if it was played, or is no longer so: only then does Kodi tell its clients. */
  played?: { playcount?: number };
}

/** A play without a time is taken to be now, unless an earlier one has a time. */
function playedChange(edit: Edit, { playCount, lastPlayed }: WatchState): WatchChange | undefined {
  const count = Math.max(0, edit.playcount ?? playCount);
  const time = typeof edit.lastplayed === 'string' ? timeIn(edit.lastplayed) : lastPlayed;
  if (count === playCount && time === lastPlayed) return undefined;
  return { playCount: count, lastPlayed: time ?? (count > 0 ? Date.now() : null) };
}

function resumeChange({ resume }: Edit, before: WatchState, seconds: number): WatchChange | undefined {
  if (!resume) return undefined;
  const position = Math.floor(resume.position);
  const total = Math.floor(resume.total || before.resume?.total || seconds);
  return { resume: position > 0 ? { position, total } : null };
}

/** Undefined if there is no such entry. */
export function editEntry(connection: Connection, entry: Entry, edit: Edit): Edited | undefined {
  const stored = readRecord(connection, entry);
  if (!stored) return undefined;
  const { path, showId } = stored;
  const type = entry.type as VideoType;
  const record = editedRecord(stored.record, edit);
  const groupId =
    type === 'episode' && showId !== undefined
      ? saveSeason(connection, showId, { season: record.season ?? 0 })
      : saveSet(connection, record.set);
  writeEntry(connection, { type, id: entry.id, path, showId, groupId }, record);
  if (path === undefined || type === 'tvshow') return {};

  const before = record.watched ?? { playCount: 0 };
  const played = playedChange(edit, before);
  const resume = resumeChange(edit, before, record.streams?.video[0]?.duration ?? record.runtime ?? 0);
  if (!played && !resume) return {};
  update(connection, path, { ...played, ...resume });
  return {
    path,
    played: played && { playcount: played.playCount === before.playCount ? undefined : played.playCount },
  };
}
