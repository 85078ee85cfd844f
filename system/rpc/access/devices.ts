import { join } from 'node:path';
import type { Core } from '../../core.js';
import type { Prompts } from '../../events/notices.js';
import { msg } from '../../locale/message.js';
import { JsonFile } from '../../storage/json-file.js';
import { array, object, string } from '../schema.js';

const FORMAT = { version: 1, schema: object({ approved: array(string()) }) };

const LATELY_MS = 12 * 60 * 60_000;
/** Apps open their socket and make their first HTTP call at the same moment, and need no prompt. */
const SIGN_IN_GRACE_MS = 1000;
const PROMPT_TIMEOUT_MS = 45_000;
const QUIET_FOR_ADDRESS_MS = 60 * 60_000;
/** One host can take many addresses, so a refusal silences all others too, for twice as long each time. */
const FIRST_QUIET_FOR_ALL_MS = 30_000;

interface Question {
  address: string;
  answered: Promise<void>;
  withdraw: AbortController;
}

/** The addresses that may use the TCP port without credentials. */
export class Devices {
  private readonly file: JsonFile<{ approved: string[] }>;
  private approved: string[];
  private readonly signedInAt = new Map<string, number>();
  private readonly refusedAt = new Map<string, number>();
  private quietUntil = 0;
  private question?: Question;

  constructor(
    private readonly core: Pick<Core, 'home' | 'log' | 'notices'>,
    private readonly prompts: Prompts,
  ) {
    this.file = new JsonFile(join(core.home.userdata, 'devices.json'), FORMAT, core);
    this.approved = this.file.read()?.approved ?? [];
  }

  knows(address: string): boolean {
    const signedInAt = this.signedInAt.get(address) ?? -Infinity;
    return performance.now() - signedInAt < LATELY_MS || this.approved.includes(address);
  }

  noteSignIn(address: string): void {
    if (!this.signedInAt.has(address)) forgetOlderThan(this.signedInAt, LATELY_MS);
    this.signedInAt.set(address, performance.now());
    if (this.question?.address === address) this.question.withdraw.abort();
  }

  /** Asks the viewer about an unknown address, unless that would pester them. */
  async admit(address: string): Promise<boolean> {
    if (this.knows(address)) return true;
    await new Promise((resolve) => setTimeout(resolve, SIGN_IN_GRACE_MS).unref());
    if (!this.knows(address) && this.mayAskAbout(address)) {
      const withdraw = new AbortController();
      const answered = this.ask(address, withdraw)
        .catch((error: unknown) => this.core.log.error(error, `${address} could not be approved`))
        .finally(() => (this.question = undefined));
      this.question = { address, withdraw, answered };
    }
    if (this.question?.address === address) await this.question.answered;
    return this.knows(address);
  }

  forgetSignIns(): void {
    this.signedInAt.clear();
  }

  async forgetAll(): Promise<void> {
    await this.save(() => []);
    this.forgetSignIns();
    this.refusedAt.clear();
    this.quietUntil = 0;
  }

  stop(): void {
    this.question?.withdraw.abort();
    this.quietUntil = Infinity;
  }

  private mayAskAbout(address: string): boolean {
    forgetOlderThan(this.refusedAt, QUIET_FOR_ADDRESS_MS);
    return !this.question && !this.refusedAt.has(address) && performance.now() >= this.quietUntil;
  }

  private async ask(address: string, withdraw: AbortController): Promise<void> {
    const timeout = setTimeout(() => withdraw.abort(), PROMPT_TIMEOUT_MS).unref();
    const allowed = await this.prompts.confirm({
      title: msg('Allow this remote control?'),
      text: msg('The device at {0} wants to control this box without the password.', address),
      yes: msg('Allow'),
      no: msg('Refuse'),
      signal: withdraw.signal,
    });
    clearTimeout(timeout);
    if (allowed) {
      await this.save(() => [...this.approved, address]);
    } else if (!this.knows(address)) {
      const quietMs = FIRST_QUIET_FOR_ALL_MS * 2 ** this.refusedAt.size;
      this.quietUntil = Math.max(this.quietUntil, performance.now() + quietMs);
      this.refusedAt.set(address, performance.now());
    }
  }

  private save(addresses: () => string[]): Promise<void> {
    return this.file.write(
      () => ({ approved: addresses() }),
      ({ approved }) => (this.approved = approved),
    );
  }
}

function forgetOlderThan(times: Map<string, number>, ageMs: number): void {
  for (const [address, time] of times) if (performance.now() - time > ageMs) times.delete(address);
}
