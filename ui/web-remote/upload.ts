import { randomUUID } from 'node:crypto';
import { PassThrough } from 'node:stream';
import type { Permission } from '../../addons/guard/permissions.js';
import type { Installer } from '../../addons/store/install/installer.js';
import type { Step } from '../../addons/store/install/plan.js';
import { InputError } from '../../system/logging/errors.js';

/** A page that was closed half-way leaves nothing behind for longer. */
const PATIENCE_MS = 10 * 60_000;

/** One zip on its way from a browser. It flows straight into the installer, which then waits for the decision. */
export class Upload {
  readonly id = randomUUID();
  private readonly content = new PassThrough();
  private readonly cancelled = new AbortController();
  private readonly deadline = setTimeout(() => this.cancel(), PATIENCE_MS).unref();
  private readonly outcome: Promise<readonly Step[]>;
  private readonly planned: Promise<readonly Step[]>;
  private decide?: (grants: Permission[][] | undefined) => void;
  private stepCount = 0;

  constructor(installer: Installer, name: string) {
    let onPlan: (steps: readonly Step[]) => void;
    this.planned = new Promise((resolve) => (onPlan = resolve));
    const { signal } = this.cancelled;
    const consent = (steps: readonly Step[]) =>
      new Promise<Permission[][] | undefined>((resolve) => {
        [this.decide, this.stepCount] = [resolve, steps.length];
        if (signal.aborted) resolve(undefined);
        else onPlan(steps);
      });
    this.outcome = installer.install({ zip: name, content: () => this.content }, consent, { signal });
    // The next call of the client is told of a failure.
    this.content.on('error', () => undefined);
    void this.outcome.catch(() => undefined).finally(() => clearTimeout(this.deadline));
  }

  /** Resolves when there is room for more. */
  async append(bytes: Buffer): Promise<void> {
    if (this.content.writableEnded) throw new InputError('The zip is complete already');
    this.deadline.refresh();
    const failure = await Promise.race([
      new Promise((resolve) => this.content.write(bytes, resolve)),
      this.outcome,
    ]);
    if (failure) await this.outcome;
  }

  /** Ends the zip, and resolves to what would be installed. */
  review(): Promise<readonly Step[]> {
    this.deadline.refresh();
    this.content.end();
    return Promise.race([this.outcome, this.planned]);
  }

  async install(grants: Permission[][]): Promise<void> {
    if (!this.decide || grants.length !== this.stepCount)
      throw new InputError(
        'Review the zip first, and give a list of permissions for each add-on in the review',
      );
    this.decide(grants);
    if ((await this.outcome).length === 0) throw new InputError('The upload has expired: send the zip again');
  }

  cancel(): void {
    this.cancelled.abort(new InputError('The upload has expired: send the zip again'));
    this.content.destroy();
    this.decide?.(undefined);
  }
}
