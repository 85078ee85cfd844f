import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Core } from '../../../system/core.js';
import {
  array,
  boolean,
  integer,
  number,
  object,
  optional,
  record,
  string,
  type Infer,
} from '../../../system/rpc/schema.js';
import { JsonFile } from '../../../system/storage/json-file.js';

/** What timers and recordings keep of a broadcast, since they outlast the guide. */
const about = {
  id: integer(),
  channelId: integer(),
  channelName: string(),
  radio: boolean(),
  broadcastId: optional(integer()),
  title: string(),
  start: number(),
  end: number(),
  episodeName: optional(string()),
  plot: optional(string()),
  genres: optional(array(string())),
  season: optional(integer()),
  episode: optional(integer()),
  image: optional(string()),
};

const TimerRecord = object({
  ...about,
  /** In minutes. */
  marginStart: integer(),
  marginEnd: integer(),
  /** It offers to switch to the channel, and records nothing. */
  reminder: boolean(),
  /** Makes it a rule, for every broadcast of that title on the channel. It lists the starts that have had a timer. */
  served: optional(array(number())),
  ruleId: optional(integer()),
  recordingId: optional(integer()),
  /** Why it has ended early. It stays in the list, so that the viewer learns of it. */
  failure: optional(string()),
});
const RecordingRecord = object({ ...about, path: string() });

const Pages = object({
  lastId: integer(),
  timers: array(TimerRecord),
  recordings: array(RecordingRecord),
  /** When each channel was last watched, by its id. */
  watched: record(number()),
});

export type Timer = Infer<typeof TimerRecord>;
export type Recording = Infer<typeof RecordingRecord>;
export type BookPages = Infer<typeof Pages>;

export const isRule = (timer: Timer): boolean => timer.served !== undefined;

/** Timers and recordings in one file, so that a change to both is made whole or not at all. */
export class Book {
  readonly pages: Signal<Readonly<BookPages>>;
  private readonly file: JsonFile<BookPages>;

  constructor(core: Core) {
    this.file = new JsonFile(join(core.home.userdata, 'live-tv.json'), { version: 1, schema: Pages }, core);
    this.pages = signal(this.file.read() ?? { lastId: 0, timers: [], recordings: [], watched: {} });
  }

  /** `edit` gets a copy when its turn has come. The change is in force, and this resolves, once it is on disk. */
  change(edit: (pages: BookPages) => void): Promise<void> {
    const edited = () => {
      const pages = structuredClone<BookPages>(this.pages.peek());
      edit(pages);
      return pages;
    };
    return this.file.write(edited, (pages) => (this.pages.value = pages));
  }
}
