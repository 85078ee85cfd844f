import type { ReadonlySignal } from '@preact/signals-core';
import type { Addon } from '../store/store.js';

export interface RunRequest {
  /** Becomes `sys.argv`, as it is. */
  argv: string[];
  /** Relative to the add-on. A .ts, .js or .mjs file runs on Node, and any other on Python. */
  entry: string;
  kind: 'plugin' | 'script' | 'service' | 'context' | 'screensaver' | 'subtitles' | 'scraper';
  /** Reaches the worker as `start.extra`: a context item's list item, say. */
  extra?: Record<string, unknown>;
  /** Its failure is shown to the viewer unless this is set, by a caller that reports it in another way. */
  quiet?: boolean;
}

/** `stopped` is an end that we asked for. `problem` is one line for the viewer. */
export type Outcome = { how: 'finished' | 'stopped' } | { how: 'failed'; problem: string };

/** One execution of an add-on's code: a process of its own in the add-on's sandbox. */
export interface Run {
  readonly addon: Addon;
  readonly request: RunRequest;
  /** Aborts when it is told to stop, or has ended. Whatever it holds on screen goes then. */
  readonly signal: AbortSignal;
  /** Resolves after all its calls have been begun. It never rejects. */
  readonly ended: Promise<Outcome>;
  /** Sends an event to the worker's `link.listen`. After the end it does nothing. */
  emit(event: string, data?: unknown): void;
  /** Sets its abort flag, and kills it if it still runs after `graceMs`, which is 3 seconds unless given. */
  stop(graceMs?: number): void;
}

export interface Workers {
  readonly running: ReadonlySignal<readonly Run[]>;
  /**
   * Never throws: a sandbox that does not work, like an exception in the add-on, is the run's outcome. Nothing is
   * called before this returns. An add-on's runs are stopped when it is changed in the store.
   */
  start(addon: Addon, request: RunRequest): Run;
  /** Gives every run a moment to end, and then kills it. */
  stop(): Promise<void>;
}
