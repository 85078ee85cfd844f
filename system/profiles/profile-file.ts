import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Notices } from '../events/notices.js';
import type { Log } from '../logging/log.js';
import type { Schema } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';
import type { Profiles } from './profiles.js';

/** One profile's file, and what it holds. */
export interface ProfileDocument<T extends object> {
  readonly file: JsonFile<T>;
  readonly content: Signal<T>;
}

/** A JsonFile of which each profile has its own. */
export class ProfileFile<T extends object> {
  private readonly opened = new Map<number, ProfileDocument<T>>();

  constructor(
    private readonly name: string,
    private readonly format: { version: number; schema: Schema<T>; empty: T },
    private readonly needs: { profiles: Profiles; log: Log; notices: Notices },
  ) {
    // Read ahead, so that a file which cannot be used stops the start or the switch, and not some label.
    this.of(needs.profiles.currentId.peek());
    needs.profiles.follow({ loading: (id) => this.of(id) });
  }

  /** Reading it subscribes to a change of profile. */
  get current(): ProfileDocument<T> {
    return this.of(this.needs.profiles.currentId.value);
  }

  of(id: number): ProfileDocument<T> {
    const known = this.opened.get(id);
    if (known) return known;
    const file = new JsonFile(join(this.needs.profiles.folderOf(id), this.name), this.format, this.needs);
    const document = { file, content: signal(file.read() ?? this.format.empty) };
    this.opened.set(id, document);
    return document;
  }
}

/** Resolves once the new content is on disk and in force. */
export const edit = <T extends object>(
  { file, content }: ProfileDocument<T>,
  change: (before: T) => T,
): Promise<void> =>
  file.write(
    () => change(content.peek()),
    (after) => (content.value = after),
  );
