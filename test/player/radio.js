import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const STEP_MS = 100;

/** Sends a file as a live station does: at playing speed after a short burst, with no length and no ranges. */
export async function startRadio(path, seconds, { burstSeconds = 2, type = 'audio/mpeg' } = {}) {
  const bytes = readFileSync(path);
  const radio = { requests: 0 };
  const server = createServer((request, response) => {
    radio.requests++;
    response.writeHead(200, { 'content-type': type });
    const began = performance.now();
    let sent = 0;
    const timer = setInterval(() => {
      const due = Math.floor((bytes.length * (burstSeconds + (performance.now() - began) / 1000)) / seconds);
      response.write(bytes.subarray(sent, (sent = due)));
      if (sent >= bytes.length) response.end();
      if (sent >= bytes.length) clearInterval(timer);
    }, STEP_MS);
    response.on('close', () => clearInterval(timer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  radio.url = `http://127.0.0.1:${server.address().port}/live`;
  radio.stop = () => server.close().closeAllConnections();
  return radio;
}
