import { Lirc } from 'lirc-client';

const MAX_LINE_LENGTH = 4096;
const BROADCAST = /^[\da-f]{16} [\da-f]+ \S+ \S+/i;

/** One connection of lirc-client, which emits `receive` and `disconnect`. It is mended for a listener that idles. */
export class LircConnection extends Lirc {
  private unfinished = '';

  constructor(path: string) {
    super({ path, autoconnect: false, reconnect: false });
  }

  /** The library looks for commands to send ten times a second, for ever. Hearth sends none. */
  override _handleQueue(): void {
    return;
  }

  /** The library takes a chunk for whole lines of one kind, and goes deaf after a line that it does not know. */
  override _read(chunk: string): void {
    const lines = (this.unfinished + chunk).split('\n');
    this.unfinished = (lines.pop() ?? '').slice(0, MAX_LINE_LENGTH);
    for (const line of lines) {
      const broadcast = BROADCAST.exec(line.trim())?.[0];
      if (broadcast) super._read(broadcast.replace(/^\S+/, (code) => code.toLowerCase()));
    }
  }

  close(): void {
    this._socket?.destroy();
  }
}
