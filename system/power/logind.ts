import { SystemBus, type Endpoint } from '../bus/system-bus.js';
import { Topic } from '../events/topic.js';

export const POWER_OPERATIONS = ['PowerOff', 'Reboot', 'Suspend', 'Hibernate'] as const;
export type PowerOperation = (typeof POWER_OPERATIONS)[number];

const MANAGER: Endpoint = {
  destination: 'org.freedesktop.login1',
  path: '/org/freedesktop/login1',
  interface: 'org.freedesktop.login1.Manager',
};

/** systemd's login manager. */
export class Logind {
  /** True just before the machine sleeps, and false once it has woken. */
  readonly sleeping = new Topic<boolean>();
  private readonly bus = new SystemBus([
    {
      endpoint: MANAGER,
      member: 'PrepareForSleep',
      listener: ([starts]) => this.sleeping.emit(starts === true),
    },
  ]);

  /** `challenge` counts as no: there is nobody to type an administrator's password. */
  async can(operation: PowerOperation): Promise<boolean> {
    return (await this.bus.call(MANAGER, { member: `Can${operation}` })) === 'yes';
  }

  async perform(operation: PowerOperation): Promise<void> {
    const interactive = false;
    await this.bus.call(MANAGER, { member: operation, signature: 'b', body: [interactive] });
  }
}
