import type { ReadonlySignal } from '@preact/signals-core';
import type { Entry } from '../items/media-item.js';

export type ScanKind = 'video' | 'music';

export interface ScanStatus {
  kind: ScanKind;
  task: 'scan' | 'clean' | 'export';
  /** What it is at, such as a film's or an album's name. */
  title: string;
  /** From 0 to 1. */
  fraction: number;
}

export interface ScanProblem {
  path: string;
  cause: string;
}

/** Fills the library in a process of its own. Requests wait their turn, and each resolves when it is done. */
export interface Scanner {
  /** Undefined while it rests. It changes a few times a second at most. */
  readonly status: ReadonlySignal<ScanStatus | undefined>;
  /** Without a path, every source of that kind. */
  scan(kind: ScanKind, path?: string): Promise<void>;
  /** Removes the entries whose files are gone from a source that can be reached. */
  clean(kind: ScanKind): Promise<void>;
  /** Reads an entry's files again. */
  refresh(entry: Entry): Promise<void>;
  cancel(): void;
  /** What could not be read, and has not been read since. */
  problems(): Promise<ScanProblem[]>;
  /** Scans all sources if `all`, and otherwise only takes up a scan that a kill has cut short. */
  start(all: boolean): void;
  stop(): Promise<void>;
}
