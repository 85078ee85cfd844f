// Runs in the guest, and calls the functions of the modules beside it for the test on the host.
import { createReadStream, openSync, readdirSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { waitFor } from '../../support/wait.js';

const port = await waitFor('the serial port', () =>
  readdirSync('/dev').find((name) => name.startsWith('vport')),
);
const fd = openSync(`/dev/${port}`, 'r+');

function send(message) {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(fd, bytes, sent);
}

for await (const line of createInterface({ input: createReadStream('', { fd }) })) {
  const { id, execute, arguments: args } = JSON.parse(line);
  const [module, name] = execute.split('.');
  try {
    send({ id, return: await (await import(`./${module}.js`))[name](...args) });
  } catch (error) {
    send({ id, error: { desc: error.message } });
  }
}
