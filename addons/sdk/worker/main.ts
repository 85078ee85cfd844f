// One run of an add-on on Node: node main.js SOCKET. It is started ahead of need, so what is slow comes first.
import { pathToFileURL } from 'node:url';
import { describeFailure } from '../failure.js';
import '../index.js';
import { link } from '../link.js';
import { installLoader } from './install-loader.js';

let failed = false;

async function fail(error: unknown): Promise<void> {
  if (failed) return;
  failed = true;
  // Whatever was given the run's signal rejects when the run is stopped, and that is no failure.
  const stopped = link.signal.aborted && error instanceof Error && error.name === 'AbortError';
  if (!stopped) link.tell('run.failed', describeFailure(error));
  await link.flush();
  process.exit(stopped ? 0 : 1);
}

const [, , address] = process.argv;
if (!address) throw new Error('usage: main.js SOCKET');

const configureLoader = await installLoader();
const { entry, argv, folder, searchPath, cache } = await link.open(address);
configureLoader({ folder, searchPath, cache });
process.argv = [process.execPath, entry, ...argv.slice(1)];
process.on('uncaughtException', (error) => void fail(error));
process.on('unhandledRejection', (error) => void fail(error));

// Once its file has run, the add-on ends as any program on Node does: when nothing is left to wait for.
const release = link.hold();
import(pathToFileURL(entry).href).then(release, fail);
