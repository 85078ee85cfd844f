import { InputError, messageOf } from '../../system/logging/errors.js';
import type { Runtime, Sandbox, Worker } from '../sandbox/sandbox.js';
import { Pace } from './link.js';

/** How long a sandbox, and a process forked ahead, wait for another run. */
const WARM_MS = 120_000;

/** One add-on's sandbox, for as long as it is in use or warm. */
export class Pool {
  readonly pace = new Pace();
  /** Set once it takes no more runs. */
  retired = false;
  private readonly spares = new Map<Runtime, Promise<Worker>>();
  private users = 0;
  private cooling?: NodeJS.Timeout;

  /** `key` stands for all that the sandbox was built from. */
  constructor(
    readonly key: string,
    private readonly sandbox: Promise<Sandbox>,
  ) {
    const retire = () => this.retire();
    sandbox.then(({ closed }) => closed).then(retire, retire);
  }

  /** Each call is to be followed by one of `release`. */
  async take(runtime: Runtime): Promise<Worker> {
    this.users++;
    const spare = this.spares.get(runtime);
    this.spares.delete(runtime);
    try {
      return await (spare ?? this.fork(runtime));
    } catch (error) {
      throw new InputError(`Add-ons run only in a sandbox, and none could be made: ${messageOf(error)}`);
    }
  }

  /** With a runtime, a process is forked for the next run. */
  release(again?: Runtime): void {
    this.users--;
    if (this.retired) {
      this.cool();
      return;
    }
    if (again && !this.spares.has(again)) this.forkAhead(again);
    clearTimeout(this.cooling);
    this.cooling = setTimeout(() => this.cool(), WARM_MS).unref();
  }

  /** Its runs go on, and it closes after the last. */
  retire(): void {
    this.retired = true;
    this.cool();
  }

  close(): void {
    this.retired = true;
    clearTimeout(this.cooling);
    this.sandbox.then(
      (sandbox) => sandbox.close(),
      () => undefined,
    );
  }

  private async fork(runtime: Runtime): Promise<Worker> {
    return (await this.sandbox).fork(runtime);
  }

  private forkAhead(runtime: Runtime): void {
    const spare = this.fork(runtime);
    const forget = () => this.spares.get(runtime) === spare && this.spares.delete(runtime);
    this.spares.set(runtime, spare);
    spare.then(({ exit }) => exit).then(forget, forget);
  }

  private cool(): void {
    for (const spare of this.spares.values()) {
      spare.then(
        ({ socket }) => socket.destroy(),
        () => undefined,
      );
    }
    this.spares.clear();
    if (this.users === 0) this.close();
  }
}
