// Keeps the last channel list that could be read, and the ids that timers and clients know its channels by.
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../../system/files/text.js';
import { Database, type Connection } from '../../../system/storage/database.js';
import { HOUR, type Channel, type ChannelList } from '../types.js';
import { recognise } from './channel-ids.js';
import { parseM3u, type ListedChannel } from './parse-m3u.js';
import { readSource } from './read-source.js';

const MAX_LIST_BYTES = 64 * 1024 * 1024;
/** A channel that comes back to the list within this time has its old id. */
const REMEMBER_MS = 90 * 24 * HOUR;

// Groups 1 and 2 are those of all TV and all radio channels.
const MIGRATIONS = [
  `CREATE TABLE channels (id INTEGER PRIMARY KEY AUTOINCREMENT, position INTEGER, seen INTEGER NOT NULL, data TEXT NOT NULL);
   CREATE TABLE groups (id INTEGER PRIMARY KEY, radio INTEGER NOT NULL, name TEXT NOT NULL, UNIQUE (radio, name));
   CREATE TABLE guides (location TEXT NOT NULL);
   INSERT INTO groups VALUES (1, 0, ''), (2, 1, '');`,
];

function withStore<T>(path: string, work: (connection: Connection) => T): T {
  const database = new Database(path, MIGRATIONS);
  try {
    return database.transact(work).value;
  } finally {
    database.close();
  }
}

function channelsIn(connection: Connection, condition: string): Channel[] {
  return connection
    .prepare<[], { id: number; data: string }>(`SELECT id, data FROM channels ${condition}`)
    .all()
    .map(({ id, data }) => ({ ...(JSON.parse(data) as ListedChannel), id }));
}

export const storedList = (path: string): ChannelList =>
  withStore(path, (connection) => ({
    channels: channelsIn(connection, 'WHERE position IS NOT NULL ORDER BY position'),
    groups: connection
      .prepare<[], { id: number; radio: number; name: string }>('SELECT * FROM groups ORDER BY id')
      .all()
      .map((group) => ({ ...group, radio: group.radio === 1 })),
    guides: connection.prepare<[], string>('SELECT location FROM guides').pluck().all(),
  }));

/** `address` is where the list can be read, and `location` what the viewer named. They differ for a share. */
export async function importList(path: string, address: string, location: string): Promise<ChannelList> {
  const { channels, guides } = parseM3u(
    decodeText(await buffer(readSource(address, MAX_LIST_BYTES))),
    location,
  );
  withStore(path, (connection) => {
    const ids = recognise(channels, channelsIn(connection, 'ORDER BY position IS NULL, position'));
    connection.exec('UPDATE channels SET position = NULL; DELETE FROM guides');
    const saveChannel = connection.prepare('INSERT OR REPLACE INTO channels VALUES (?, ?, ?, ?)');
    const saveGroup = connection.prepare('INSERT OR IGNORE INTO groups (radio, name) VALUES (?, ?)');
    channels.forEach((channel, position) => {
      saveChannel.run(ids[position] ?? null, position, Date.now(), JSON.stringify(channel));
      for (const group of channel.groups) saveGroup.run(Number(channel.radio), group);
    });
    for (const guide of guides) connection.prepare('INSERT INTO guides VALUES (?)').run(guide);
    connection.prepare('DELETE FROM channels WHERE seen < ?').run(Date.now() - REMEMBER_MS);
  });
  return storedList(path);
}
