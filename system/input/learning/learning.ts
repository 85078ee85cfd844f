import { signal } from '@preact/signals-core';
import { Topic } from '../../events/topic.js';
import type { LearnedRemotes } from '../maps/learned-remotes.js';
import type { CodeEvent } from '../presses.js';
import { Lesson } from './lesson.js';

/** Runs one lesson at a time, and saves what it has taught. */
export class Learning {
  readonly lesson = signal<Lesson | undefined>(undefined);
  readonly started = new Topic();
  /** What each remote's current press acts as. A press that has taught a button stays without effect to its end. */
  private readonly diverted = new Map<string, { code: string; button: string | undefined }>();

  constructor(readonly learned: LearnedRemotes) {}

  /** Resolves to the number of buttons that were learned, once they are on disk. */
  async teach(): Promise<number> {
    this.lesson.value?.cancel();
    const taught = await new Promise<Parameters<LearnedRemotes['add']>[0]>((resolve) => {
      this.lesson.value = new Lesson((result) => {
        this.lesson.value = undefined;
        resolve(result);
      });
      this.started.emit();
    });
    if (taught.length > 0) await this.learned.add(taught);
    return new Set(taught.map(({ button }) => button)).size;
  }

  /** Undefined when the event is none of a lesson's business, and the usual maps apply. */
  divert(event: CodeEvent): { button: string | undefined } | undefined {
    const { sender, code, phase } = event;
    if (phase === 'down') {
      const lesson = this.lesson.value;
      this.diverted.delete(sender);
      if (lesson?.listensTo(sender)) this.diverted.set(sender, { code, button: lesson.hear(event) });
    }
    const press = this.diverted.get(sender);
    return press?.code === code ? press : undefined;
  }
}
