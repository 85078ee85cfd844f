import { Command, Option } from 'commander';
import { withoutLogin } from '../../library/items/paths.js';
import { SOURCE_CONTENTS } from '../../library/library.js';
import { DISPLAY_KINDS } from '../../system/display/screen.js';
import { packageVersion } from '../../system/files/locations.js';
import { LOG_LEVELS } from '../../system/logging/log.js';
import type { ReportOptions } from '../doctor/report-command.js';
import type { Lifetime } from '../process/lifetime.js';
import { addAddonCommands } from './addon/commands.js';
import type { KeysOptions } from './keys.js';
import { addImageCommands } from './image.js';
import { choiceOption, homeOption } from './options.js';
import type { RunOptions } from './run.js';
import {
  addSetting,
  addSource,
  parseDeviceOrOff,
  parseFolder,
  parseFrameCount,
  parsePort,
  parseSize,
} from './values.js';
import type { VisualizeOptions } from './visualize.js';

function addRun(program: Command, lifetime: Lifetime): void {
  program
    .command('run')
    .description('start the box (the default command)')
    .addOption(homeOption())
    .addOption(choiceOption('--display <kind>', 'where to draw', DISPLAY_KINDS).default('auto'))
    .option('--size <WxH>', 'size of the picture, such as 1280x720', parseSize)
    .option('--audio <device>', 'audio device; "null" plays in real time to nowhere')
    .option(
      '--cec <device>',
      'the CEC adapter, such as /dev/cec0 or /dev/ttyACM0, or "off"',
      parseDeviceOrOff,
    )
    .option('--http-port <port>', 'port of the web remote and of JSON-RPC over HTTP', parsePort, 8080)
    .option('--tcp-port <port>', 'port of JSON-RPC over TCP and WebSocket', parsePort, 9090)
    .option('--event-port <port>', 'UDP port of the EventServer', parsePort, 9777)
    .option('--lircd <socket>', 'the socket of lircd, for IR remotes', parseFolder)
    .option('--no-auth', 'ask for no password, and listen on loopback only')
    .option('--set <id=value>', 'store a setting by its Kodi id (repeatable)', addSetting)
    .option(
      '--source <content=path>',
      `add a source of ${SOURCE_CONTENTS.join(', ')} (repeatable)`,
      addSource,
    )
    .option('--no-scan', 'do not scan sources at start')
    .option('--safe-mode', 'start with add-ons and other skins off')
    .addOption(
      choiceOption('--log-level <level>', 'what to log to standard error', LOG_LEVELS).default('info'),
    )
    .action(async (options: RunOptions) => {
      const { run } = await import('./run.js');
      await run(options, lifetime);
    });
}

function addKeys(program: Command, lifetime: Lifetime): void {
  program
    .command('keys')
    .description('print each press with its source, button and action, beside a running box or alone')
    .addOption(homeOption())
    .option('--lircd <socket>', 'without a box: the socket of lircd', parseFolder)
    .option('--event-port <port>', 'without a box: a UDP port for event clients on this machine', parsePort)
    .option('--window <name>', 'without a box: the window whose keymap applies', 'home')
    .action(async (options: KeysOptions) => {
      const { showKeys } = await import('./keys.js');
      await showKeys(options, lifetime);
    });
}

function addImport(program: Command): void {
  program
    .command('import')
    .description('move in from another media centre')
    .command('kodi')
    .description('take sources, watched state, favourites, playlists and keymaps from Kodi 19 to 21')
    .argument('<dir>', "Kodi's userdata folder, or the one above it; it is left untouched", parseFolder)
    .addOption(homeOption())
    .action(async (folder: string, { home }: { home: string }) => {
      const { importFromKodi } = await import('./import.js');
      await importFromKodi(folder, home);
    });
}

function addVisualize(program: Command): void {
  program
    .command('visualize')
    .description('draw a visualizer at 30 frames a second, and save the last frame')
    .argument('<file>', 'a Vortex preset (.vtx) or transition (.tra), or a VSXu state', parseFolder)
    .requiredOption('--audio <file>', 'the sound that it hears', parseFolder)
    .requiredOption('--frames <count>', 'how many frames to draw', parseFrameCount)
    .requiredOption('--out <file>', 'the PNG to write', parseFolder)
    .addOption(
      new Option('--size <WxH>', 'size of the picture')
        .argParser(parseSize)
        .default({ width: 1280, height: 720 }, '1280x720'),
    )
    .option('--art <file>', 'the album art', parseFolder)
    .option('--from <file>', 'the preset that a transition leads from', parseFolder)
    .option('--to <file>', 'the preset that a transition leads to', parseFolder)
    .action(async (file: string, options: VisualizeOptions) => {
      const { visualize } = await import('./visualize.js');
      await visualize(file, options);
    });
}

function addDoctor(program: Command, lifetime: Lifetime): void {
  program
    .command('doctor')
    .description('name what is missing on this machine, and how to get it')
    .addOption(
      new Option('--report [file]', 'also play test clips, and write a file to send us')
        .preset('hearth-report.txt')
        .argParser(parseFolder),
    )
    .addOption(choiceOption('--display <kind>', 'where the clips play', DISPLAY_KINDS).default('auto'))
    .option('--audio <device>', 'where their sound plays')
    .action(async ({ report, ...options }: ReportOptions & { report?: string }) => {
      if (report) {
        const { writeReport } = await import('../doctor/report-command.js');
        await writeReport(report, options);
        lifetime.end();
        return;
      }
      const { doctor } = await import('../doctor/doctor.js');
      if (!(await doctor())) process.exitCode = 1;
    });
}

function addAppliance(program: Command): void {
  program
    .command('appliance')
    .description('what the SD-card image runs at boot')
    .command('provision')
    .description('apply hearth.toml from the boot partition, and take its passwords off the card')
    .option('--boot <dir>', 'the boot partition', parseFolder, '/boot/firmware')
    .option('--data <dir>', 'the data partition', parseFolder, '/data')
    .action(async (folders: { boot: string; data: string }) => {
      const { provision } = await import('../appliance/provision/provision.js');
      for (const line of provision(folders)) console.log(line);
    });
}

export async function runProgram(args: string[], lifetime: Lifetime): Promise<void> {
  const oneLine = (text: string) =>
    withoutLogin(text)
      .trim()
      .replace(/^error: /, '')
      .replaceAll('\n', ' ');
  const program = new Command('hearth')
    .description("A set-top runtime that speaks Kodi's formats and protocols")
    .version(packageVersion())
    .configureOutput({ outputError: (text, write) => write(`hearth: ${oneLine(text)}\n`) });
  addRun(program, lifetime);
  addAddonCommands(program);
  addKeys(program, lifetime);
  addDoctor(program, lifetime);
  addVisualize(program);
  addImport(program);
  addImageCommands(program);
  addAppliance(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    lifetime.end(error);
  }
}
