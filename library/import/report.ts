import { messageOf } from '../../system/logging/errors.js';

/** Tells the viewer, line by line, what became of each thing in Kodi's folder. */
export class Report {
  taken = 0;
  passed = 0;

  constructor(private readonly print: (line: string) => void) {}

  took(what: string): void {
    this.taken++;
    this.print(`took ${what}`);
  }

  passedOver(what: string, why: unknown): void {
    this.passed++;
    this.print(`passed over ${what}: ${messageOf(why)}`);
  }

  /** One part that cannot be read does not keep the others from being taken. */
  async attempt(what: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.passedOver(what, error);
    }
  }
}
