import type { Item } from './items.js';
import type { FormatValue } from './text.js';

/** Ends a subscription. Until it is called, or the run is told to stop, the add-on keeps running. */
export type Unsubscribe = () => void;

export interface AddonInfo {
  name: string;
  version: string;
  /** Full paths, or empty. */
  icon: string;
  fanart: string;
}

/** The add-on that is running. */
export const addon: {
  readonly id: string;
  /** Where its files are. It cannot write there. */
  readonly folder: string;
  /** Where it keeps what must last. */
  readonly dataFolder: string;
  /** Where it keeps what it can make again. */
  readonly tempFolder: string;
  /** What a script was given after its id in `RunScript`. */
  readonly args: readonly string[];
  /** The item that a context menu entry was chosen for. */
  readonly item: Item | undefined;
  /** Aborts when the run must end: the viewer went back, the add-on was switched off, or the box is stopping. */
  readonly signal: AbortSignal;
  info(): Promise<AddonInfo>;
};

/** Resolves to true after that long, or to false as soon as the run must end. */
export function wait(milliseconds?: number): Promise<boolean>;

/** Those of resources/settings.xml. Reading one that is not declared, or as another type, rejects. */
export const settings: {
  string(id: string): Promise<string>;
  number(id: string): Promise<number>;
  boolean(id: string): Promise<boolean>;
  /** Resolves once they are on disk. */
  set(values: Readonly<Record<string, string | number | boolean>>): Promise<void>;
  /** Shows the settings dialog, and resolves when it closes. */
  open(): Promise<void>;
  onChange(listener: () => unknown): Unsubscribe;
};

/** A text of the add-on's strings.po in the box's language. Any values are filled in by `format`. */
export function localize(id: number, ...values: FormatValue[]): Promise<string>;

/** Writes to the box's log, taking what `console.log` takes. */
export const log: Record<'debug' | 'info' | 'warn' | 'error', (...parts: unknown[]) => void>;

/** What a call rejects with when the add-on may not do that. The message names the permission. */
export class PermissionError extends Error {}
