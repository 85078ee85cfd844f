// QEMU plugs a screen into an output when a VNC client gives that output a size, and unplugs it at 0x0.
import { once } from 'node:events';
import { connect } from 'node:net';

const SECURITY_NONE = 1;
const SHARED = 1;
const SET_DESKTOP_SIZE = 251;

export async function setScreenSize(socketPath, width, height) {
  const socket = connect(socketPath);
  for (const answer of ['RFB 003.008\n', Buffer.of(SECURITY_NONE), Buffer.of(SHARED)]) {
    await once(socket, 'data');
    socket.write(answer);
  }
  await once(socket, 'data');
  const request = Buffer.alloc(8);
  request.writeUInt8(SET_DESKTOP_SIZE, 0);
  request.writeUInt16BE(width, 2);
  request.writeUInt16BE(height, 4);
  socket.write(request);
  await once(socket, 'data');
  socket.destroy();
}
