import type { ItemDetails } from './items.js';

export interface Progress {
  /** Aborts when the viewer cancels, or the run must end. */
  readonly signal: AbortSignal;
  update(percent: number, text?: string): void;
}

/** A question resolves to undefined, or `confirm` to false, when the viewer backs out of it. */
export const dialogs: {
  alert(heading: string, text: string): Promise<void>;
  confirm(heading: string, text: string, labels?: { yes?: string; no?: string }): Promise<boolean>;
  /** Shows a long text that scrolls. */
  text(heading: string, text: string): Promise<void>;
  /** Asks with the keyboard. */
  input(heading: string, options?: { value?: string; hidden?: boolean }): Promise<string | undefined>;
  /** Resolves to the index chosen. */
  select(
    heading: string,
    choices: readonly (string | ItemDetails)[],
    options?: { selected?: number },
  ): Promise<number | undefined>;
  selectMany(
    heading: string,
    choices: readonly (string | ItemDetails)[],
    options?: { selected?: readonly number[] },
  ): Promise<number[] | undefined>;
  /** Resolves to a path for `files`. Extensions have their dot. */
  pickFile(heading: string, options?: { extensions?: readonly string[] }): Promise<string | undefined>;
  pickFolder(heading: string): Promise<string | undefined>;
  /** Shows a bar for as long as `work` takes. In the background it takes no keys, and cannot be cancelled. */
  progress<Result>(
    heading: string,
    work: (progress: Progress) => Promise<Result>,
    options?: { background?: boolean },
  ): Promise<Result>;
  /** Shows a notice that goes away by itself. The icon is `info`, `warning`, `error` or an image. */
  notify(heading: string, text: string, options?: { icon?: string; milliseconds?: number }): Promise<void>;
};
