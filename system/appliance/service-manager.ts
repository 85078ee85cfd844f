import { AF_UNIX, MSG_DONTWAIT, sendto, socket, SOCK_CLOEXEC, SOCK_DGRAM } from './libc.js';

/** systemd's sd_notify protocol. It takes datagrams on a Unix socket, which Node cannot send. */
export class ServiceManager {
  /** How long systemd waits for a sign of life. It is 0 without a watchdog. */
  readonly watchdogMs: number;
  private readonly target?: { fd: number; address: Buffer };

  /** The variables are taken out of `env`, so that no child can speak for Hearth. */
  constructor(env: NodeJS.ProcessEnv) {
    const path = env.NOTIFY_SOCKET;
    this.watchdogMs = Number(env.WATCHDOG_USEC) / 1000 || 0;
    delete env.NOTIFY_SOCKET;
    delete env.WATCHDOG_USEC;
    if (!path) return;
    const family = Buffer.from(Uint16Array.of(AF_UNIX).buffer);
    const address = Buffer.concat([family, Buffer.from(path.replace(/^@/, '\0'))]);
    this.target = { fd: socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0), address };
  }

  /** Returns false when there is a manager, and it did not get the message. */
  notify(state: 'READY=1' | 'WATCHDOG=1' | 'STOPPING=1'): boolean {
    if (!this.target) return true;
    const [{ fd, address }, message] = [this.target, Buffer.from(state)];
    return sendto(fd, message, message.length, MSG_DONTWAIT, address, address.length) >= 0;
  }
}
