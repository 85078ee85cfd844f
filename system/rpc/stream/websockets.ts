import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { WebSocket, WebSocketServer } from 'ws';
import { MAX_MESSAGE_BYTES } from '../limits.js';
import type { Link } from './session.js';
import type { Sessions } from './sessions.js';

const GOING_AWAY = 1001;

function linkTo(socket: WebSocket): Link {
  return {
    get unreadBytes() {
      return socket.bufferedAmount;
    },
    send: (text) => socket.send(text, { binary: false }),
    pause: () => socket.pause(),
    resume: () => socket.resume(),
    end: () => socket.close(GOING_AWAY),
    destroy: () => socket.terminate(),
  };
}

/** While the client is behind with reading only its latest ping is kept, so that pongs cannot pile up. */
function answerPings(socket: WebSocket, connection: Duplex): void {
  let unanswered: Buffer | undefined;
  const answer = () => {
    if (!unanswered || connection.writableNeedDrain) return;
    socket.pong(unanswered);
    unanswered = undefined;
  };
  socket.on('ping', (data) => {
    unanswered = data;
    answer();
  });
  connection.on('drain', answer);
}

/** Turns admitted upgrade requests into sessions. */
export class WebSockets {
  private server?: WebSocketServer;

  constructor(private readonly sessions: Sessions) {}

  async accept(request: IncomingMessage, connection: Duplex, head: Buffer): Promise<void> {
    const { WebSocketServer } = await import('ws');
    this.server ??= new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: MAX_MESSAGE_BYTES,
      autoPong: false,
    });
    this.server.handleUpgrade(request, connection, head, (socket) => {
      const session = this.sessions.open(linkTo(socket), socket);
      socket.on('message', (data: Buffer) => session.receive(data.toString()));
      socket.on('error', () => session.endSoon());
      answerPings(socket, connection);
    });
  }
}
