import type { Formatted } from '../info/registry.js';
import type { Message } from '../locale/message.js';
import { Topic, type Unsubscribe } from './topic.js';

/** A toast. Strings are shown as they are, and messages are translated. */
export interface Notice {
  title: Message | string | Formatted;
  text?: Message | string | Formatted;
  /** `info`, `warning`, `error`, or the path of an image. */
  icon?: string;
  durationMs?: number;
}

/** What is said during start-up, such as that a file was damaged, waits for the first listener. */
export class Notices extends Topic<Notice> {
  private unheard?: Notice[] = [];

  override on(listener: (notice: Notice) => void): Unsubscribe {
    const { unheard = [] } = this;
    this.unheard = undefined;
    unheard.forEach(listener);
    return super.on(listener);
  }

  override emit(notice: Notice): void {
    this.unheard?.push(notice);
    super.emit(notice);
  }
}

/** How a lower folder asks the viewer something. The GUI provides it. */
export interface Prompts {
  /** Resolves to false when the viewer declines or goes back, or when `signal` aborts. */
  confirm(question: {
    title: Message;
    text: Message;
    yes?: Message;
    no?: Message;
    signal?: AbortSignal;
  }): Promise<boolean>;
  /** Resolves to the index of the chosen option, or to undefined when the viewer goes back. */
  choose(
    title: Message | string,
    options: (Message | string)[],
    selected?: number,
  ): Promise<number | undefined>;
}
