import { signal } from '@preact/signals-core';
import type { Core } from '../core.js';
import { msg } from '../locale/message.js';
import { messageOf } from '../logging/errors.js';
import { integer, nothing, object } from '../rpc/schema.js';
import { POWER_OPERATIONS, type Logind, type PowerOperation } from './logind.js';

/** By these, clients of Kodi tell why it quits. */
const EXIT_CODES: Partial<Record<PowerOperation, number>> = { PowerOff: 64, Reboot: 66 };

/** What the machine can do about its power, and the notifications that go with it. */
export class Power {
  /** Resolves once logind has said what is allowed. */
  readonly ready: Promise<void>;
  private readonly allowed = signal<readonly PowerOperation[]>([]);
  private readonly announce;
  private exitCode = 0;
  private asleep = false;

  /** Without `logind`, nothing is allowed. */
  constructor(
    private readonly core: Core,
    private readonly logind?: Logind,
  ) {
    const { rpc } = core;
    this.announce = {
      quit: rpc.notification(
        'System.OnQuit',
        'Hearth is about to end.',
        object({ exitcode: integer({ minimum: 0 }) }),
      ),
      restart: rpc.notification('System.OnRestart', 'The machine is about to restart.', nothing()),
      sleep: rpc.notification('System.OnSleep', 'The machine is about to sleep.', nothing()),
      wake: rpc.notification('System.OnWake', 'The machine has woken.', nothing()),
    };
    rpc.notification('System.OnLowBattery', 'Never sent: the appliance has no battery.', nothing());
    logind?.sleeping.on((asleep) => this.setAsleep(asleep));
    this.ready = this.refresh();
  }

  can(operation: PowerOperation): boolean {
    return this.allowed.value.includes(operation);
  }

  /** Resolves to whether logind took the order. */
  async perform(operation: PowerOperation): Promise<boolean> {
    await this.refresh();
    if (!this.logind || !this.can(operation)) return false;
    const exitCode = EXIT_CODES[operation];
    // Both go ahead of the order: SIGTERM may come before its reply, and the network may be gone by then.
    if (exitCode === undefined) this.setAsleep(true);
    else this.exitCode = exitCode;
    try {
      await this.logind.perform(operation);
    } catch (error) {
      this.exitCode = 0;
      this.setAsleep(false);
      this.core.log.error(`logind refused ${operation}: ${messageOf(error)}`);
      this.core.notices.emit({ icon: 'error', title: msg('The system refused'), text: messageOf(error) });
      return false;
    }
    if (operation === 'Reboot') this.announce.restart(null);
    return true;
  }

  announceQuit(): void {
    this.announce.quit({ exitcode: this.exitCode });
  }

  private async refresh(): Promise<void> {
    const { logind } = this;
    if (!logind) return;
    try {
      const answers = await Promise.all(POWER_OPERATIONS.map((operation) => logind.can(operation)));
      this.allowed.value = POWER_OPERATIONS.filter((_, index) => answers[index]);
    } catch (error) {
      this.allowed.value = [];
      this.core.log.warn(`power control is not available: ${messageOf(error)}`);
    }
  }

  private setAsleep(asleep: boolean): void {
    if (asleep === this.asleep) return;
    this.asleep = asleep;
    this.announce[asleep ? 'sleep' : 'wake'](null);
  }
}
