// What the box and the scanner process say to each other.
import type { Home } from '../../system/files/locations.js';
import type { Outcome } from '../../system/storage/database.js';
import type { Source } from '../library.js';
import type { JobName, ScanKind } from './scanner.js';

export interface Order {
  kind: ScanKind;
  module: string;
  name: JobName;
  args: unknown[];
  sources: Source[];
  settings: unknown;
  home: Home;
  database: string;
  logLevel: string;
  /** Set after a crash. Files are then read one at a time, each named beforehand, and these are left out. */
  fatalFiles?: string[];
}

export type ToScanner =
  { type: 'order'; order: Order } | { type: 'answer'; id: number; value?: unknown; failure?: string };

export type FromScanner =
  | { type: 'progress'; title: string; fraction: number }
  | { type: 'changes'; changes: unknown[] }
  | { type: 'reading'; path?: string }
  | { type: 'question'; id: number; question: unknown }
  | { type: 'damage'; damage: NonNullable<Outcome<unknown>['damage']> }
  | { type: 'done'; result?: unknown; failure?: string };
