// Boots a card in QEMU. The test stands in for the Pi's firmware alone: it starts U-Boot, with cmdline.txt in the
// device tree. The guest reaches no network; the host reaches two of its ports through loopback.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { freePorts } from '../../support/box.js';
import { readBootFile } from './card.js';

const QEMU = 'qemu-system-aarch64';
/** As much memory as the smallest Pi that Hearth is for. */
const MACHINE = ['-accel', 'tcg', '-cpu', 'cortex-a72', '-m', '1024', '-nodefaults', '-display', 'none'];
const dropIn = (unit, text) => `systemd.set_credential_binary=systemd.unit-dropin.${unit}:${btoa(text)}`;
/** Emulation on a busy host is slow enough to pass for a hang. */
const FOR_EMULATION = [
  'systemd.default_timeout_start_sec=900',
  dropIn('hearth.service', '[Service]\nTimeoutStartSec=20min\nWatchdogSec=10min\n'),
  dropIn('hearth-trial.timer', '[Timer]\nOnBootSec=\nOnBootSec=30min\n'),
];
/** These spare the emulator most of its flushes of the page tables. */
const FOR_SPEED = ['mitigations=off', 'kpti=off', 'nokaslr'];
const TO_SERIAL = ['console=ttyAMA0', 'loglevel=5', 'systemd.journald.forward_to_console=1'];
const PATIENCE_MS = 20 * 60_000;

function deviceTree(folder, card) {
  const tree = join(folder, 'virt.dtb');
  execFileSync(QEMU, [...MACHINE, '-machine', `virt,dumpdtb=${tree}`, '-bios', join(folder, 'u-boot.bin')], {
    stdio: 'pipe',
  });
  const bootargs = [
    readBootFile(card, 'cmdline.txt').trim(),
    ...TO_SERIAL,
    ...FOR_EMULATION,
    ...FOR_SPEED,
  ].join(' ');
  execFileSync('fdtput', ['-t', 's', tree, '/chosen', 'bootargs', bootargs]);
  return tree;
}

export class Guest {
  /** All that the serial port has printed. */
  serial = '';
  #answers = new Map();
  #lastId = 0;

  /** `folder` holds card.img, the sticks, u-boot.bin and the SSH key. */
  static async boot(folder, password) {
    const guest = new Guest();
    const [http, ssh] = await freePorts(2);
    Object.assign(guest, { folder, password, ports: { http, ssh }, started: Date.now() });
    await guest.#start();
    return guest;
  }

  async #start() {
    const { folder, ports } = this;
    const [card, socket] = [join(folder, 'card.img'), join(folder, 'qmp')];
    const forwards = `hostfwd=tcp:127.0.0.1:${ports.http}-:8080,hostfwd=tcp:127.0.0.1:${ports.ssh}-:22`;
    const devices = [
      'virtio-blk-pci,drive=card',
      'virtio-net-pci,netdev=net,romfile=',
      'virtio-gpu-pci,xres=1280,yres=720',
      'virtio-keyboard-pci',
      'virtio-rng-pci',
      'qemu-xhci',
      'usb-audio,audiodev=speaker',
    ];
    rmSync(socket, { force: true });
    this.qemu = spawn(QEMU, [
      ...[
        ...MACHINE,
        '-machine',
        'virt',
        '-bios',
        join(folder, 'u-boot.bin'),
        '-dtb',
        deviceTree(folder, card),
      ],
      ...[
        '-drive',
        `if=none,id=card,format=raw,file=${card}`,
        '-netdev',
        `user,id=net,restrict=on,${forwards}`,
      ],
      ...['-audiodev', `wav,id=speaker,path=${join(folder, 'speaker.wav')}`],
      ...devices.flatMap((device) => ['-device', device]),
      ...['-serial', 'stdio', '-qmp', `unix:${socket},server=on,wait=off`],
    ]);
    this.exited = once(this.qemu, 'close');
    process.once('exit', () => this.qemu.kill('SIGKILL'));
    for (const stream of [this.qemu.stdout, this.qemu.stderr])
      stream.on('data', (chunk) => {
        this.serial += chunk;
        appendFileSync(join(folder, 'serial.log'), chunk);
      });
    await this.until('QEMU to start', async () => {
      this.monitor = connect(socket);
      return once(this.monitor, 'connect');
    });
    createInterface({ input: this.monitor })
      .on('error', () => {})
      .on('line', (line) => this.#answers.get(JSON.parse(line).id)?.(JSON.parse(line)));
    await this.qmp('qmp_capabilities');
  }

  get running() {
    return this.qemu.exitCode === null && this.qemu.signalCode === null;
  }

  async qmp(execute, args) {
    const id = ++this.#lastId;
    const answered = new Promise((resolve) => this.#answers.set(id, resolve));
    this.monitor.write(`${JSON.stringify({ id, execute, arguments: args })}\n`);
    const answer = await Promise.race([
      answered,
      this.exited.then(() => ({ error: { desc: 'QEMU has ended' } })),
    ]);
    if (answer.error) throw new Error(`${execute}: ${answer.error.desc}`);
    return answer.return;
  }

  /** Asks once a second until `probe` gives something truthy. An error counts as "not yet". */
  async until(what, probe, patience = PATIENCE_MS) {
    let last;
    for (const deadline = Date.now() + patience; Date.now() < deadline && this.running; await sleep(1000)) {
      try {
        if ((last = await probe())) return last;
      } catch (error) {
        last = error.message;
      }
    }
    throw new Error(
      `waited in vain for ${what} (${last}). The serial port ends with:\n${this.serial.slice(-3000)}`,
    );
  }

  /** Resolves to the match, in what was printed from the position `from` on. */
  printed(pattern, from = 0) {
    return this.until(String(pattern), () => pattern.exec(this.serial.slice(from)));
  }

  request(method, params, password = this.password) {
    return fetch(`http://127.0.0.1:${this.ports.http}/jsonrpc`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Basic ${btoa(`kodi:${password}`)}` },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      signal: AbortSignal.timeout(240_000),
    });
  }

  async call(method, params) {
    const { result, error } = await (await this.request(method, params)).json();
    if (error) throw new Error(`${method}: ${JSON.stringify(error)}`);
    return result;
  }

  async label(name) {
    return (await this.call('XBMC.GetInfoLabels', { labels: [name] }))[name];
  }

  /** Runs a script as root, over SSH. */
  async shell(script) {
    const settings = {
      BatchMode: 'yes',
      IdentitiesOnly: 'yes',
      IdentityAgent: 'none',
      // A host key that changes from boot to boot fails the test.
      StrictHostKeyChecking: 'accept-new',
      HostKeyAlias: 'hearth',
      UserKnownHostsFile: join(this.folder, 'known_hosts'),
      ServerAliveInterval: '60',
      KexAlgorithms: 'curve25519-sha256',
    };
    const options = Object.entries(settings).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
    const address = [
      '-F',
      'none',
      '-i',
      join(this.folder, 'ssh_key'),
      '-p',
      String(this.ports.ssh),
      'root@127.0.0.1',
    ];
    const { stdout } = await promisify(execFile)('ssh', [...options, ...address, script], {
      timeout: PATIENCE_MS,
    });
    return stdout.trim();
  }

  async plugStick(name) {
    const file = { driver: 'file', filename: join(this.folder, name) };
    await this.qmp('blockdev-add', { driver: 'raw', 'node-name': 'stick', file });
    await this.qmp('device_add', { driver: 'usb-storage', id: 'stick', drive: 'stick', removable: true });
  }

  async unplugStick() {
    await this.qmp('device_del', { id: 'stick' });
    await this.until('the stick to go', () => this.qmp('blockdev-del', { 'node-name': 'stick' }));
  }

  /** What the TV shows, which is also kept as NAME.png. `at` takes fractions, and gives [red, green, blue]. */
  async screendump(name) {
    const filename = join(this.folder, `${name}.png`);
    await this.qmp('screendump', { filename, format: 'png' });
    sharp.cache(false);
    const { data, info } = await sharp(filename).removeAlpha().raw().toBuffer({ resolveWithObject: true });
    const at = (x, y) => {
      const offset = 3 * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width));
      return [...data.subarray(offset, offset + 3)];
    };
    return { data, width: info.width, at };
  }

  /** Pulls the plug. */
  async kill() {
    this.qemu.kill('SIGKILL');
    await this.exited;
  }
}
