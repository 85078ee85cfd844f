// A QEMU guest with two virtio-gpu cards and a keyboard. It has no network.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { setScreenSize } from './cable.js';
import { bootFiles } from './kernel.js';

const QEMU = 'qemu-system-x86_64';
const MACHINE = [
  ...['-machine', 'q35', '-cpu', 'max,-avx,-avx2', '-smp', '2', '-m', '1536'],
  ...['-nodefaults', '-nic', 'none', '-display', 'none', '-no-reboot', '-serial', 'stdio'],
];
const KVM_TRIAL_MS = 5000;
/** Long enough for software emulation. */
const PATIENCE_MS = 300_000;

/** The guest's sockets for screens. Its card0 has no outputs. Each card's first is plugged in at boot. */
export const PORTS = {
  first: { device: 'gpu1', head: 0, card: 1, connector: 'Virtual-1' },
  second: { device: 'gpu1', head: 1, card: 1, connector: 'Virtual-2' },
  otherCard: { device: 'gpu2', head: 0, card: 2, connector: 'Virtual-3' },
};

export const eventually = (what, probe) => waitFor(what, probe, PATIENCE_MS);

/** In some nested machines /dev/kvm opens and then runs nothing, so it has to boot a kernel to count. */
function accelerator(kernel) {
  const args = [...MACHINE, '-accel', 'kvm', '-kernel', kernel, '-append', 'console=ttyS0 panic=-1'];
  const { stdout } = spawnSync(QEMU, args, { timeout: KVM_TRIAL_MS, killSignal: 'SIGKILL' });
  return stdout?.includes('Linux version') ? 'kvm' : 'tcg';
}

/** Listens for QEMU, and gives a function that calls over the connection. QMP and the agent speak alike. */
function channel(path, ended) {
  const server = createServer().listen(path).unref();
  const waiting = new Map();
  const connected = once(server, 'connection').then(([socket]) => {
    createInterface({ input: socket })
      .on('error', () => {})
      .on('line', (line) => {
        const message = JSON.parse(line);
        waiting.get(message.id)?.(message);
      });
    return socket;
  });
  let lastId = 0;
  return async (execute, args) => {
    const id = ++lastId;
    const answered = new Promise((resolve) => waiting.set(id, resolve));
    void connected.then((socket) => socket.write(`${JSON.stringify({ id, execute, arguments: args })}\n`));
    const answer = await Promise.race([answered, ended()]);
    waiting.delete(id);
    if (answer.error) throw new Error(`${execute}: ${answer.error.desc}`);
    return answer.return;
  };
}

function qemuArguments(folder) {
  const { kernel, initramfs } = bootFiles();
  const gpu = (id, outputs) => [
    '-device',
    `virtio-gpu-pci,id=${id},max_outputs=${outputs},xres=1280,yres=720`,
  ];
  return [
    ...[...MACHINE, '-accel', accelerator(kernel)],
    ...['-kernel', kernel, '-initrd', initramfs, '-append', 'console=ttyS0 quiet panic=-1'],
    ...['-virtfs', 'local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap'],
    ...['-qmp', `unix:${folder}/qmp`, '-chardev', `socket,id=agent,path=${folder}/agent`],
    ...['-device', 'virtio-serial-pci', '-device', 'virtserialport,chardev=agent'],
    ...['-device', 'virtio-keyboard-pci', ...gpu('gpu1', 2), ...gpu('gpu2', 1)],
    ...Object.values(PORTS).flatMap(({ device, head, connector }) => [
      '-vnc',
      `unix:${folder}/${connector},id=${connector},display=${device},head=${head}`,
    ]),
  ];
}

function parsePpm(file) {
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(file.toString('latin1', 0, 32));
  const data = file.subarray(header.length);
  const at = (x, y) => {
    const offset = 3 * (Math.floor(y * height) * width + Math.floor(x * width));
    return [...data.subarray(offset, offset + 3)];
  };
  return { size: `${width}x${height}`, data, at };
}

export async function bootGuest() {
  const folder = scratchFolder();
  const args = qemuArguments(folder);
  let printed = '';
  const ended = () => exited.then(() => ({ error: { desc: `the guest has ended:\n${printed}` } }));
  const [qmp, agent] = ['qmp', 'agent'].map((name) => channel(join(folder, name), ended));
  const qemu = spawn(QEMU, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(qemu, 'close');
  process.once('exit', () => qemu.kill('SIGKILL'));
  for (const stream of [qemu.stdout, qemu.stderr]) stream.on('data', (chunk) => (printed += chunk));
  await qmp('qmp_capabilities');

  /** Calls a function in the guest: `screen.paint` is `paint` of guest/screen.js. */
  const call = (name, ...values) => agent(name, values);
  async function plug({ card, connector }, width, height) {
    await setScreenSize(join(folder, connector), width, height);
    const wanted = width > 0 ? 'connected' : 'disconnected';
    await eventually(
      `${connector} to be ${wanted}`,
      async () => (await call('kernel.connectorStatus', card, connector)) === wanted,
    );
  }
  // QEMU passes over a size that equals the last, and takes 0x0 for the last until it has been told one.
  for (const { connector } of [PORTS.first, PORTS.otherCard])
    await setScreenSize(join(folder, connector), 1280, 720);
  await call('kernel.gpuInterrupts');

  return {
    call,
    plug,
    unplug: (port) => plug(port, 0, 0),
    pressKey: (data) => qmp('send-key', { keys: [{ type: 'qcode', data }] }),
    /** What the screen on a port shows. `at` takes fractions of its size, and gives [red, green, blue]. */
    async screendump({ device, head }) {
      const filename = join(folder, 'screen.ppm');
      await qmp('screendump', { filename, device, head });
      return parsePpm(readFileSync(filename));
    },
    async stop() {
      qemu.kill('SIGKILL');
      await exited;
    },
  };
}
