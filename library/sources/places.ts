import type { ReadonlySignal } from '@preact/signals-core';
import type { Drive } from '../../system/files/drives/drives.js';

/** What it takes to reach folders beyond the box's own disk. */
export interface Places {
  /** The drives that are plugged in. They are browsed like sources, but are neither stored nor scanned. */
  readonly drives: ReadonlySignal<readonly Drive[]>;
  /** Keeps a login for the share or server of `url` if the server takes it. A refusal has the code EACCES. */
  signIn(url: string, user: string, password: string): Promise<void>;
  /** Ends the watch for drives. */
  stop(): void;
}
