import { cpus, homedir, machine, release, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { imageVersion } from '../../system/appliance/folders.js';
import { bundled } from '../../system/files/locations.js';
import { msg } from '../../system/locale/message.js';
import { formatFinding, type Finding } from './finding.js';
import { checkPlayback, type PlaybackNeeds } from './playback.js';
import { entriesOf, outputOf, textOf } from './probes.js';

const section = (title: string, lines: string[]): string =>
  `== ${title} ==\n${lines.filter(Boolean).join('\n') || 'none'}\n`;

const describeAll = (folder: string, pattern: RegExp, describe: (path: string) => string): string[] =>
  entriesOf(folder, pattern).map((path) => `${basename(path)}: ${describe(path).replaceAll('\n', ' ')}`);

function machineLines(): string[] {
  const temperature = textOf('/sys/class/thermal/thermal_zone0/temp');
  const alarms = entriesOf('/sys/class/hwmon', /./).map((path) => textOf(join(path, 'in0_lcrit_alarm')));
  return [
    `Hearth ${imageVersion()}, ${new Date().toISOString()}`,
    textOf('/proc/device-tree/model'),
    `Linux ${release()} ${machine()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 20)} MB`,
    temperature && `${Math.round(Number(temperature) / 1000)} °C after playing`,
    alarms.includes('1') ? 'The power supply is too weak' : '',
  ];
}

function displayFinding({ screen }: PlaybackNeeds): Finding {
  const state = screen.state.peek();
  if (!state) return { state: 'missing', subject: 'picture', detail: 'no display is open' };
  const { backend, connected, output, refreshHz, width, height, gpu } = state;
  const detail = `${backend}: ${connected ? output : 'no TV'}, ${refreshHz.toFixed(2)} Hz, drawn at ${width}x${height} by ${gpu}`;
  return { state: connected && backend !== 'headless' ? 'ok' : 'limited', subject: 'picture', detail };
}

/** Without a command cec-ctl only prints the adapter's state, so a box that uses the adapter is not disturbed. */
const cecLines = (): Promise<string[]> =>
  Promise.all(
    entriesOf('/dev', /^cec\d+$/).map(
      async (path) => `${path}:\n${(await outputOf('cec-ctl', ['-d', path])).text}`,
    ),
  );

async function compose(needs: PlaybackNeeds): Promise<string> {
  needs.core.notices.emit({ icon: 'info', title: msg('Hardware report'), text: msg('Checking the box…') });
  // In a process of its own, because its probes block.
  const basics = await outputOf(process.execPath, [bundled('app/hearth.js'), 'doctor']);
  const playback = await checkPlayback(needs);
  const field = (name: string) => (path: string) => textOf(join(path, name));
  const connector = (path: string) =>
    [field('status')(path), ...[...new Set(field('modes')(path).split('\n'))].slice(0, 6)].join(' ');
  const receiver = (path: string) => `${field('uevent')(path)} protocols: ${field('protocols')(path)}`;
  const text = [
    section('Machine', machineLines()),
    section('Playback', [displayFinding(needs), ...playback].map(formatFinding)),
    section('hearth doctor', [basics.text]),
    section('Connectors', describeAll('/sys/class/drm', /^card\d+-/, connector)),
    section('Video decoders', describeAll('/sys/class/video4linux', /./, field('name'))),
    section('Sound cards', [textOf('/proc/asound/cards')]),
    section('CEC', await cecLines()),
    section('IR', describeAll('/sys/class/rc', /./, receiver)),
  ].join('\n');
  return homedir().length > 1 ? text.replaceAll(`${homedir()}/`, '~/') : text;
}

const underWay = new WeakMap<object, Promise<string>>();

/** The text of a report. It is made of hardware facts alone: no setting, source, address or log goes into it. */
export function makeReport(needs: PlaybackNeeds): Promise<string> {
  const report = underWay.get(needs.player) ?? compose(needs).finally(() => underWay.delete(needs.player));
  underWay.set(needs.player, report);
  return report;
}
