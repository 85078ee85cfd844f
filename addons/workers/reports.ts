import { appendFile, mkdir, rename, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { Message } from '../../system/locale/message.js';
import { logFolder } from '../folders.js';
import type { Addon } from '../store/store.js';

/** By Kodi's numbers. */
const LEVELS = ['debug', 'info', 'warning', 'error', 'critical'] as const;
const OWN_LEVELS = ['debug', 'info', 'warn', 'error', 'error'] as const;
export const [DEBUG, INFO, WARNING, ERROR] = [0, 1, 2, 3];

const MAX_FILE_BYTES = 1024 * 1024;
const MAX_ENTRY_LENGTH = 8000;
/** Lines are written in batches, to spare the card, and a batch has a limit. */
const BATCH_MS = 250;
const MAX_BATCH_LENGTH = 32 * 1024;
const NOTICE_PAUSE_MS = 10_000;

function timestamp(): string {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset());
  return local.toISOString().replace('T', ' ').slice(0, -1);
}

async function append(folder: string, text: string): Promise<void> {
  const file = join(folder, 'kodi.log');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await appendFile(file, text);
  if ((await stat(file)).size <= MAX_FILE_BYTES) return;
  await rename(file, join(folder, 'kodi.old.log'));
  await appendFile(file, '');
}

/** What add-ons log, and what the viewer is told about them. Neither can be flooded. */
export class Reports {
  private readonly batches = new Map<string, string>();
  private readonly lastNotice = new Map<string, number>();
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly core: Core) {}

  /** To the box's log, and to the files that add-ons find in special://logpath. */
  log({ id }: Addon, level: number, whole: string): void {
    const [name = 'critical', own = 'error'] = [LEVELS[level], OWN_LEVELS[level]];
    if (level === DEBUG && !this.core.log.isLevelEnabled('debug')) return;
    const batch = this.batches.get(id);
    if (batch === undefined) setTimeout(() => void this.flush(), BATCH_MS).unref();
    else if (batch.length > MAX_BATCH_LENGTH) return;
    const fills = (batch?.length ?? 0) + Math.min(whole.length, MAX_ENTRY_LENGTH) > MAX_BATCH_LENGTH;
    const text =
      whole.slice(0, MAX_ENTRY_LENGTH) + (fills ? '\n(It logs too much: lines are left out.)' : '');
    this.core.log[own]({ addon: id }, text);
    const line = `${timestamp()} T:0 ${name.padStart(8)} <${id}>: ${text.replaceAll('\n', '\n    ')}\n`;
    this.batches.set(id, (batch ?? '') + line);
  }

  /** A toast, unless one of the same kind about this add-on was shown just now. */
  tell(addon: Addon, kind: 'error' | 'warning', title: Message, text: Message | string): void {
    const key = `${addon.id} ${kind}`;
    if (performance.now() - (this.lastNotice.get(key) ?? -Infinity) < NOTICE_PAUSE_MS) return;
    this.lastNotice.set(key, performance.now());
    this.core.notices.emit({ icon: kind, title, text });
  }

  flush(): Promise<unknown> {
    const { home, log } = this.core;
    const batches = [...this.batches];
    this.batches.clear();
    for (const [id, text] of batches) {
      this.writing = this.writing
        .then(() => Promise.all([append(logFolder(home, id), text), append(logFolder(home), text)]))
        .catch((error: unknown) => log.warn(error, "an add-on's log was not written"));
    }
    return this.writing;
  }
}
