import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { computed } from '@preact/signals-core';
import { Topic, type Unsubscribe } from '../../events/topic.js';
import { addressOf } from '../port.js';
import type { Devices } from './devices.js';
import { PasswordCheck, type Verdict } from './password.js';
import type { AccessSettings } from './settings.js';

/** Decides who is let in, the same way for every transport. */
export class Access {
  /** Whoever is connected may have lost the right to be. */
  readonly revoked = new Topic();
  private readonly password: PasswordCheck;
  private readonly unwatch: Unsubscribe;
  /** The header that each connection has proved to be right, which spares its later requests the check. */
  private proven = new WeakMap<Socket, string>();

  constructor(
    readonly needsPassword: boolean,
    settings: AccessSettings,
    private readonly devices: Devices,
  ) {
    this.password = new PasswordCheck(settings);
    const credentials = computed(() => `${settings.username.value}:${settings.password.value}`);
    this.unwatch = credentials.subscribe(() => this.signEveryoneOut());
  }

  async authenticate({ socket, headers }: IncomingMessage): Promise<Verdict | 'absent'> {
    if (!this.needsPassword) return 'right';
    const header = headers.authorization;
    if (header === undefined) return 'absent';
    const address = addressOf(socket);
    const verdict = this.proven.get(socket) === header ? 'right' : await this.password.judge(address, header);
    if (verdict === 'right') {
      this.proven.set(socket, header);
      this.devices.noteSignIn(address);
    } else {
      this.proven.delete(socket);
    }
    return verdict;
  }

  /** Whether the address may use the TCP port without credentials. */
  knows(address: string): boolean {
    return !this.needsPassword || this.devices.knows(address);
  }

  /** Like `knows`, but may ask the viewer and wait for the answer. */
  async admit(address: string): Promise<boolean> {
    return !this.needsPassword || this.devices.admit(address);
  }

  async forgetDevices(): Promise<void> {
    await this.devices.forgetAll();
    this.signEveryoneOut();
  }

  stop(): void {
    this.unwatch();
    this.devices.stop();
  }

  private signEveryoneOut(): void {
    if (!this.needsPassword) return;
    this.proven = new WeakMap();
    this.devices.forgetSignIns();
    this.revoked.emit();
  }
}
