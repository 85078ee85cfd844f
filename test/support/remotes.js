// The far ends of remotes: a stand-in for lircd, and a client of the EventServer.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { waitFor } from './wait.js';

export const lircLine = (name, count = 0, remote = 'sofa') =>
  `00000000000004e1 ${count.toString(16).padStart(2, '0')} ${name} ${remote}\n`;

export async function startLircd(path) {
  const clients = new Set();
  const server = createServer((socket) => {
    clients.add(socket);
    socket.on('error', () => undefined).on('close', () => clients.delete(socket));
  });
  await once(server.listen(path), 'listening');
  const write = (text) => clients.forEach((socket) => socket.write(text));
  const hangUp = () => clients.forEach((socket) => clients.delete(socket.destroy()));
  return {
    write,
    hangUp,
    press: (name, remote) => write(lircLine(name, 0, remote)),
    connected: () => waitFor('a client of lircd', () => clients.size > 0),
    stop() {
      hangUp();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

export const TYPE = { helo: 1, bye: 2, button: 3, mouse: 4, ping: 5, notification: 7, log: 9, action: 10 };
export const FLAG = {
  name: 1,
  down: 2,
  up: 4,
  amount: 8,
  queue: 0x10,
  once: 0x20,
  virtual: 0x40,
  axis: 0x80,
  unicode: 0x200,
};
const MAX_PAYLOAD = 992;

/** The packets of a message. A string among the fields ends with a zero, and a number is a byte. */
export function packets(type, ...fields) {
  const bytesOf = (field) => Buffer.from(typeof field === 'string' ? `${field}\0` : [field].flat());
  const payload = Buffer.concat(fields.map((field) => (Buffer.isBuffer(field) ? field : bytesOf(field))));
  const count = Math.max(1, Math.ceil(payload.length / MAX_PAYLOAD));
  return Array.from({ length: count }, (_, index) => {
    const part = payload.subarray(index * MAX_PAYLOAD, (index + 1) * MAX_PAYLOAD);
    const header = Buffer.alloc(32);
    header.write('XBMC\x02');
    header.writeUInt16BE(index === 0 ? type : 8, 6);
    header.writeUInt32BE(index + 1, 8);
    header.writeUInt32BE(count, 12);
    header.writeUInt16BE(part.length, 16);
    return Buffer.concat([header, part]);
  });
}

/** `button` is a name or a number. */
export function buttonPackets(map, button, flags = FLAG.down | FLAG.once, amount = 0) {
  const named = typeof button === 'string';
  const shorts = [named ? 0 : button, flags | (named ? FLAG.name : 0), amount];
  const numbers = shorts.flatMap((short) => [short >> 8, short & 0xff]);
  return packets(TYPE.button, numbers, map, named ? button : '');
}

/** Sends from the loopback address `from`, in order. */
export async function sendPackets(port, list, from = '127.0.0.1') {
  const socket = createSocket('udp4');
  await once(socket.bind(0, from), 'listening');
  for (const packet of list.flat())
    await new Promise((resolve) => socket.send(packet, port, '127.0.0.1', resolve));
  socket.close();
}
