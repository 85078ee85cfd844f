import type { Socket } from 'node:net';
import type { Access } from '../access/access.js';
import { refusal } from '../dispatch.js';
import { addressOf } from '../port.js';
import { JsonSplitter } from './json-splitter.js';
import type { Link, Session } from './session.js';
import type { Sessions } from './sessions.js';

/** A client that has said nothing for this long is taken to be a raw one that only listens. */
const SILENCE_MS = 300;

interface Needs {
  access: Access;
  sessions: Sessions;
  handOverToHttp: (socket: Socket) => void;
}

/**
 * A page can make a browser send HTTP, TLS or STUN to any port, with JSON of its choosing further in. So a
 * connection that starts like one of those is never searched for JSON.
 */
function protocolOf(first: Buffer): 'http' | 'binary' | 'raw' {
  const character = first.toString('latin1', 0, 1);
  if (/[A-Z]/.test(character)) return 'http';
  return character < ' ' && !/[\t\r\n]/.test(character) ? 'binary' : 'raw';
}

function linkTo(socket: Socket): Link {
  return {
    get unreadBytes() {
      return socket.writableLength;
    },
    send(text) {
      if (socket.writable) socket.write(text);
    },
    pause: () => socket.pause(),
    resume: () => socket.resume(),
    end: () => socket.end(),
    destroy: () => socket.destroy(),
  };
}

/** A connection to the TCP port, from before its first bytes tell what it speaks. */
class Arrival {
  private readonly address: string;
  private readonly silence: NodeJS.Timeout;
  private gone = false;
  private admission?: Promise<Session | undefined>;
  private session?: Session;

  constructor(
    private readonly socket: Socket,
    private readonly needs: Needs,
  ) {
    this.address = addressOf(socket);
    this.silence = setTimeout(() => void this.admit(), SILENCE_MS);
    if (needs.access.knows(this.address)) this.session = this.openSession();
    // Notifications wait until the client is known to be raw: they would spoil a WebSocket's handshake.
    this.session?.hold();
    socket.once('data', (first: Buffer) => this.begin(first));
    socket.once('end', this.endUnused);
    socket.once('close', () => this.leave());
  }

  private readonly endUnused = () => this.socket.destroy();

  private openSession(): Session {
    return this.needs.sessions.open(linkTo(this.socket), this.socket);
  }

  private begin(first: Buffer): void {
    const protocol = protocolOf(first);
    this.socket.off('end', this.endUnused).pause().unshift(first);
    if (protocol === 'raw') {
      void this.admit().then((session) => session && this.read(session));
      return;
    }
    this.leave();
    if (protocol === 'binary' || this.socket.bytesWritten > 0) this.socket.destroy();
    else this.needs.handOverToHttp(this.socket);
  }

  private admit(): Promise<Session | undefined> {
    clearTimeout(this.silence);
    return (this.admission ??= this.awaitAdmission());
  }

  private async awaitAdmission(): Promise<Session | undefined> {
    const admitted = await this.needs.access.admit(this.address);
    if (this.gone) return undefined;
    if (!admitted) {
      this.socket.destroy();
      return undefined;
    }
    this.session ??= this.openSession();
    this.session.release();
    return this.session;
  }

  private read(session: Session): void {
    const splitter = new JsonSplitter();
    const take = (chunk: Buffer) => {
      const { messages, exceeded } = splitter.push(chunk);
      for (const message of messages) session.receive(message);
      if (!exceeded) return;
      this.socket.off('data', take);
      session.endSoon(refusal(exceeded));
    };
    // `echo REQUEST | nc` closes its side at once, and still wants the answer.
    this.socket.on('data', take).once('end', () => session.end());
    this.socket.resume();
  }

  private leave(): void {
    clearTimeout(this.silence);
    this.gone = true;
    if (this.session) this.needs.sessions.forget(this.session);
  }
}

/** Serves raw JSON-RPC on a new connection, or hands it over when it turns out to speak HTTP. */
export function receiveOnRawPort(socket: Socket, needs: Needs): void {
  new Arrival(socket, needs);
}
