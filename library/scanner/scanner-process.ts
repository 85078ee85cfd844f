import { fork, type ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { FromScanner, Order, ToScanner } from './messages.js';

const MAIN = new URL('./process/main.js', import.meta.url);
const IDLE_MS = 5000;
/** Crashes that no file can be blamed for. */
const MOST_BLIND_CRASHES = 3;

export interface Listener {
  hear(message: FromScanner): void;
  answer(question: unknown): Promise<unknown>;
  crashed(cause: string): void;
}

type Ending = { result?: unknown; failure?: string } | { crash: string; reading?: string };

/** The box's side of the scanner process, which starts with an order and ends when none has come for a while. */
export class ScannerProcess {
  private child?: ChildProcess;
  private idleTimer?: NodeJS.Timeout;

  /** One at a time. Resolves to undefined when `signal` aborts. */
  async run(order: Order, listener: Listener, signal: AbortSignal): Promise<unknown> {
    let fatalFiles: string[] | undefined;
    for (let blindCrashes = 0; !signal.aborted;) {
      const ending = await this.runOnce({ ...order, fatalFiles }, listener, signal);
      if (!('crash' in ending)) {
        if (ending.failure !== undefined) throw new InputError(ending.failure);
        return ending.result;
      }
      listener.crashed(ending.crash);
      fatalFiles ??= [];
      if (ending.reading !== undefined) fatalFiles.push(ending.reading);
      else if (++blindCrashes === MOST_BLIND_CRASHES)
        throw new InputError(`the scanner keeps ending with ${ending.crash}`);
    }
    return undefined;
  }

  /** Lets the process load while the order is still being prepared. */
  warmUp(): ChildProcess {
    clearTimeout(this.idleTimer);
    return (this.child ??= this.start());
  }

  /** A transaction that is cut short leaves no trace, so there is nothing to wait for. */
  end(): void {
    clearTimeout(this.idleTimer);
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private runOnce(order: Order, listener: Listener, signal: AbortSignal): Promise<Ending> {
    const child = this.warmUp();
    // A failure to send means that the process has ended, which `close` reports.
    const send = (message: ToScanner) => child.send(message, () => undefined);
    return new Promise((resolve) => {
      let reading: string | undefined;
      const abort = () => this.end();
      const finish = (ending: Ending) => {
        child.off('message', hear).off('close', close);
        signal.removeEventListener('abort', abort);
        if (this.child) this.idleTimer = setTimeout(() => this.end(), IDLE_MS);
        resolve(ending);
      };
      const close = (code: number | null, killedBy: string | null) =>
        finish(signal.aborted ? {} : { crash: killedBy ?? `code ${code}`, reading });
      const hear = (message: FromScanner) => {
        if (message.type === 'done') finish(message);
        else if (message.type === 'reading') reading = message.path;
        else if (message.type !== 'question') listener.hear(message);
        else {
          listener.answer(message.question).then(
            (value) => send({ type: 'answer', id: message.id, value }),
            (error: unknown) => send({ type: 'answer', id: message.id, failure: messageOf(error) }),
          );
        }
      };
      child.on('message', hear).on('close', close);
      signal.addEventListener('abort', abort);
      send({ type: 'order', order });
    });
  }

  private start(): ChildProcess {
    const child = fork(MAIN, {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 2, 'ipc'],
    });
    const forget = () => {
      if (this.child === child) this.child = undefined;
    };
    child.on('error', forget).on('exit', forget);
    try {
      // Threads inherit it, so it is set before the process has made any. Disk priority follows it too.
      if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // The box itself runs at a lower priority than that.
    }
    return child;
  }
}
