import { join } from 'node:path';
import type { MediaItem } from '../../../library/items/media-item.js';
import type { Library } from '../../../library/library.js';
import type { Files } from '../../../system/files/files.js';
import { formatTimestamp } from '../../../system/locale/format.js';
import { codeOf } from '../../../system/logging/errors.js';
import type { Book, Recording, Timer } from './book.js';

/** Of UTF-8, so that the whole name fits into 255 bytes. */
const MOST_TITLE_BYTES = 160;

/** The name is one that FAT and NTFS take too. */
export function newRecording(timer: Timer, id: number, folder: string): Recording {
  const {
    channelId,
    channelName,
    radio,
    broadcastId,
    title,
    end,
    episodeName,
    plot,
    genres,
    season,
    episode,
    image,
  } = timer;
  const start = Date.now();
  const fitting = Buffer.from(title || channelName).toString('utf8', 0, MOST_TITLE_BYTES);
  const safe = fitting.replace(/[\p{Cc}\ufffd/\\:*?"<>|]+/gu, ' ').replace(/^[\s.]+/, '');
  const name = `${safe} ${formatTimestamp(new Date(start)).replaceAll(':', '.')} (${id}).ts`
    .replace(/\s+/g, ' ')
    .trim();
  const facts = {
    channelId,
    channelName,
    radio,
    broadcastId,
    title,
    episodeName,
    plot,
    genres,
    season,
    episode,
    image,
  };
  return { ...facts, id, start, end, path: join(folder, name) };
}

export function recordingItem(recording: Recording): MediaItem {
  const { path, title, radio, start, end, genres, plot, season, episode, image } = recording;
  return {
    path,
    label: title,
    kind: radio ? 'audio' : 'video',
    modified: start,
    art: image ? { thumb: image } : {},
    tags: { title, genres, duration: Math.round((end - start) / 1000) },
    details: { plot, season, episode },
  };
}

/** What has been recorded. They play as the files that they are, with resume points and play counts. */
export class Recordings {
  constructor(
    private readonly book: Book,
    private readonly needs: { files: Files; library: Library; stopRecording(timerId: number): Promise<void> },
  ) {}

  /** Reactive. */
  get all(): readonly Recording[] {
    return this.book.pages.value.recordings;
  }

  items(recordings: readonly Recording[]): Promise<MediaItem[]> {
    return this.needs.library.withStates(recordings.map(recordingItem));
  }

  async remove({ id, path }: Recording): Promise<void> {
    const timer = this.book.pages.peek().timers.find(({ recordingId }) => recordingId === id);
    if (timer) await this.needs.stopRecording(timer.id);
    await this.needs.files.remove(path).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    await this.book.change((pages) => {
      pages.recordings = pages.recordings.filter((recording) => recording.id !== id);
    });
    await this.needs.library.history.update(path, { resume: null, lastPlayed: null });
  }
}
