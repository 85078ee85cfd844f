// A TV with two inputs on vivid's CEC line: cec-follower answers for it, and cec-ctl speaks and listens.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { waitFor } from '../../support/wait.js';
import { loadModule } from './kernel.js';

const DRIVER = '/sys/bus/platform/drivers/vivid';
const run = async (command, ...args) => (await promisify(execFile)(command, args)).stdout;

let device, follower, monitor;
let heard = '';

const nodeNamed = async (name) => {
  const nodes = readdirSync('/dev').filter((node) => /^cec\d+$/.test(node));
  for (const node of nodes)
    if ((await run('cec-ctl', '-d', `/dev/${node}`)).includes(name)) return `/dev/${node}`;
};

async function end(child) {
  if (child?.exitCode === null && child.kill()) await once(child, 'exit');
}

/** Its adapters are the TV's, and one for each of the box's two HDMI ports. */
export async function install() {
  // The types are bit fields, which make every port an HDMI one.
  const ports = ['num_inputs=2', 'input_types=0xf', 'num_outputs=2', 'output_types=0x3'];
  if (device) writeFileSync(`${DRIVER}/bind`, 'vivid.0');
  else loadModule('vivid', 'node_types=0x101', ...ports);
  device = await nodeNamed('vid-cap0');
  await run('cec-ctl', '-d', device, '--tv', '--cec-version-1.4');
  monitor = spawn('stdbuf', ['-oL', 'cec-ctl', '-d', device, '--monitor', '--show-raw']);
  monitor.stdout.on('data', (chunk) => (heard += chunk));
  await waitFor('the monitor', () => heard.includes('State Change'), 120_000);
}

export async function remove() {
  await Promise.all([end(monitor), end(follower)]);
  heard = '';
  writeFileSync(`${DRIVER}/unbind`, 'vivid.0');
}

export async function setPower(on) {
  await end(follower);
  const args = ['-oL', 'cec-follower', '-d', device, ...(on ? [] : ['--standby'])];
  follower = spawn('stdbuf', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  let printed = '';
  follower.stdout.on('data', (chunk) => (printed += chunk));
  await waitFor('the follower', () => printed.includes('State Change'), 120_000);
}

/** Plugs the cable of one of the box's ports in or out. Kernels after 6.10 have another control for it. */
export async function setCable(port, plugged) {
  const controls = await run('v4l2-ctl', '-d', '/dev/video0', '--list-ctrls');
  if (controls.includes('is_connected_to')) {
    const control = `hdmi_000_${port}_is_connected_to=${plugged ? 2 + port : 0}`;
    await run('v4l2-ctl', '-d', '/dev/video0', '-c', control);
  } else {
    await run('v4l2-ctl', '-d', '/dev/video1', '--set-output', String(port));
    await run('v4l2-ctl', '-d', '/dev/video1', '-c', `display_present=${Number(plugged)}`);
    // The port gets its address back only with a new EDID.
    if (plugged) await run('v4l2-ctl', '-d', '/dev/video0', '--set-edid', 'type=hdmi');
  }
}

/** Runs cec-ctl as the TV, and resolves to what it prints. */
export const say = (...args) => run('cec-ctl', '-d', device, '--skip-info', ...args);

/** The names of the messages that the TV has received since the last call. */
export function takeHeard() {
  const whole = heard.slice(0, heard.lastIndexOf('\n') + 1);
  heard = heard.slice(whole.length);
  return [...whole.matchAll(/^Received from .*?: (\w+)/gm)].map(([, name]) => name);
}

export const portNode = (port) => nodeNamed(`vid-out${port}`);
export const describe = (node) => run('cec-ctl', '-d', node);

export const checkCompliance = (...args) =>
  run('cec-compliance', '-d', device, '--remote', '4', ...args).catch((error) => error.stdout);
