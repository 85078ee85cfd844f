import type { Run } from '../workers/workers.js';

/** The runs that listen to one topic. An event names the callback of a Monitor or Player, and its arguments. */
export class Audience {
  private readonly runs = new Set<Run>();

  constructor(private readonly topic: string) {}

  get isEmpty(): boolean {
    return this.runs.size === 0;
  }

  admit(run: Run): void {
    if (this.runs.has(run)) return;
    this.runs.add(run);
    void run.ended.then(() => this.runs.delete(run));
  }

  tell(callback: string, args: unknown[] = [], mayHear: (run: Run) => boolean = () => true): void {
    for (const run of this.runs) if (mayHear(run)) run.emit(this.topic, { callback, args });
  }
}
