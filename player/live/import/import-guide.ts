// Streams XMLTV into a new database, which takes the place of the old one only when it is whole.
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../../system/logging/errors.js';
import { GUIDE_FORMAT, GUIDE_SCHEMA, openGuide } from '../guide/queries.js';
import { HOUR, type Channel } from '../types.js';
import { parseXmltv } from './parse-xmltv.js';
import { decodeXmlStream, readSource } from './read-source.js';
import { parseXmltvTime } from './xmltv-time.js';

export type GuidedChannel = Pick<Channel, 'id' | 'name' | 'guideId' | 'guideName' | 'shift'>;

export interface GuideReport {
  broadcasts: number;
  /** Programmes without a start that can be read, and the first such start. */
  unreadable: number;
  example?: string;
}

const MAX_GUIDE_BYTES = 4 * 1024 ** 3;

/** Lists write `tvg-name="BBC_One"` for the guide's "BBC One". */
const keyOf = (text = ''): string =>
  text
    .replace(/[\s_]+/g, ' ')
    .trim()
    .normalize()
    .toLowerCase();
const keysOf = ({ guideId, guideName, name }: GuidedChannel): string[] =>
  [guideId, guideName, name].map(keyOf).filter(Boolean);

// A programme without an end lasts until the next begins, and none lasts beyond that.
const ADD_BROADCASTS = `
  INSERT INTO broadcasts (id, channel, start, end, programme)
  SELECT coalesce((SELECT id FROM known WHERE channel = :id AND start = slot.start + :shift), new_id()),
    :id, start + :shift, min(coalesce(end, following, start + ${HOUR}), coalesce(following, end, start + ${HOUR})) + :shift, programme
  FROM (SELECT start, end, rowid AS programme, lead(start) OVER (ORDER BY start) AS following
        FROM programmes WHERE station = :station) AS slot`;

class GuideImport {
  readonly report: GuideReport = { broadcasts: 0, unreadable: 0 };
  /** The channels of the guide, by the keys of their ids. */
  private readonly stations = new Map<string, { names: string[]; logo: string; isWanted: boolean }>();
  private readonly filled = new Set<string>();
  private lastId = 0;

  constructor(
    private readonly database: Sqlite.Database,
    private readonly channels: readonly GuidedChannel[],
  ) {
    database.exec(GUIDE_SCHEMA);
    database.exec('CREATE TEMP TABLE known (channel, start, id, PRIMARY KEY (channel, start)) WITHOUT ROWID');
    database.function('new_id', () => ++this.lastId);
  }

  keepIdsOf(path: string): void {
    const remember = this.database.prepare('INSERT INTO known VALUES (:channel, :start, :id)');
    openGuide(path, (old) => {
      this.lastId = old.prepare<[], number>('SELECT last_id FROM facts').pluck().get() ?? 0;
      for (const row of old.prepare('SELECT channel, start, id FROM broadcasts').iterate()) remember.run(row);
    });
  }

  async read(address: string): Promise<void> {
    const { stations, report } = this;
    const wanted = new Set(this.channels.flatMap(keysOf));
    const insert = this.database.prepare('INSERT OR IGNORE INTO programmes VALUES (?, ?, ?, ?)');
    await parseXmltv(decodeXmlStream(readSource(address, MAX_GUIDE_BYTES)), {
      channel(id, displayNames, logo) {
        const names = [...(stations.get(keyOf(id))?.names ?? []), ...displayNames.map(keyOf)];
        stations.set(keyOf(id), {
          names,
          logo,
          isWanted: [keyOf(id), ...names].some((key) => wanted.has(key)),
        });
      },
      programme: (attributes, read) => {
        const station = keyOf(attributes.channel);
        // One that has not been declared yet may still turn out to be wanted.
        if (stations.get(station)?.isWanted === false) return;
        const [start, end = 0] = [parseXmltvTime(attributes.start), parseXmltvTime(attributes.stop)];
        if (start === undefined) {
          report.unreadable++;
          report.example ??= attributes.start?.slice(0, 40) ?? '';
          return;
        }
        insert.run(station, start, end > start ? end : null, JSON.stringify(read()));
        this.filled.add(station);
      },
    });
  }

  /** Gives each channel the programmes of the station with its id, or else with its name. */
  link(): void {
    const { database, stations, filled, report } = this;
    const byName = new Map<string, string>();
    for (const [station, { names }] of stations)
      for (const name of names) if (filled.has(station) && !byName.has(name)) byName.set(name, station);
    const addBroadcasts = database.prepare(ADD_BROADCASTS);
    const addLogo = database.prepare('INSERT INTO logos VALUES (?, ?)');
    for (const channel of this.channels) {
      const station = keysOf(channel)
        .map((key) => (filled.has(key) ? key : byName.get(key)))
        .find(Boolean);
      if (!station) continue;
      report.broadcasts += addBroadcasts.run({ id: channel.id, shift: channel.shift, station }).changes;
      const logo = stations.get(station)?.logo;
      if (logo) addLogo.run(channel.id, logo);
    }
    database.prepare('INSERT INTO facts VALUES (?)').run(this.lastId);
    if (report.broadcasts > 0) return;
    if (report.unreadable > 0)
      throw new InputError(
        `its times, such as "${report.example ?? ''}", are not written like 20240131203000 +0100`,
      );
    throw new InputError(
      stations.size + filled.size > 0
        ? 'it has no programme for the tvg-id or the name of any channel in the list'
        : 'it holds no programme; is it an XMLTV file?',
    );
  }
}

export async function importGuide(
  path: string,
  addresses: string[],
  channels: GuidedChannel[],
): Promise<GuideReport> {
  const draft = `${path}.new`;
  rmSync(draft, { force: true });
  const database = new Sqlite(draft);
  try {
    // A draft that is cut short is thrown away, so it needs no journal.
    database
      .unsafeMode()
      .exec(
        `PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA user_version = ${GUIDE_FORMAT}; BEGIN`,
      );
    const guide = new GuideImport(database, channels);
    guide.keepIdsOf(path);
    for (const address of addresses) await guide.read(address);
    guide.link();
    database.exec('COMMIT').close();
    const file = openSync(draft, 'r');
    fsyncSync(file);
    closeSync(file);
    renameSync(draft, path);
    return guide.report;
  } finally {
    database.close();
    rmSync(draft, { force: true });
  }
}
