// Runs before any package is installed, so this folder is plain JavaScript that imports only Node's own modules.
//   --test      also what `npm test` needs
//   --device    also what `npm run test:device` needs
//   --image     also what `hearth image build` and `npm run test:image` need
//   --package   only what it takes to pack Hearth: the compiler, and the build
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureBuilt } from './build.js';
import { say, SetupError } from './commands.js';
import { withGlobalFolderRestored } from './global-git-install.js';
import { whyNodeIsUnfit } from './node-version.js';
import { ensureNativeModules, ensureNpmPackages } from './npm-packages.js';
import {
  IR_TOOLS,
  TEST_SERVERS,
  TO_BUILD_IMAGE,
  TO_RUN,
  TO_TEST,
  TO_TEST_DEVICES,
  TO_TEST_IMAGE,
} from './requirements.js';
import { ensureSystemPackages } from './system-packages.js';
import { ensureTestServers } from './test-servers.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const FLAGS = ['--test', '--device', '--image', '--package'];

/** An installed package has no sources, and npm has seen to its dependencies. */
const IS_CHECKOUT = existsSync(join(ROOT, 'tsconfig.json'));

function prepareToPack() {
  ensureNpmPackages(ROOT);
  ensureBuilt(ROOT);
}

/** @param {string[]} flags */
function prepareToRun(flags) {
  if (process.platform !== 'linux') throw new SetupError('Hearth runs on Linux only');
  const forTests = flags.includes('--test') ? TO_TEST : [];
  const forDevices = flags.includes('--device') ? TO_TEST_DEVICES : [];
  const forImage = flags.includes('--image') ? [...TO_BUILD_IMAGE, ...TO_TEST_IMAGE] : [];
  ensureSystemPackages([...TO_RUN, ...forTests, ...forDevices, ...forImage]);
  if (!IS_CHECKOUT) return;
  if (flags.includes('--test')) ensureTestServers(Object.values(TEST_SERVERS));
  if (flags.includes('--device')) ensureTestServers([IR_TOOLS]);
  ensureNpmPackages(ROOT);
  ensureNativeModules(ROOT);
  ensureBuilt(ROOT);
}

/** @param {string[]} flags */
function setUp(flags) {
  const unknown = flags.find((flag) => !FLAGS.includes(flag));
  if (unknown) throw new SetupError(`${unknown} is not one of ${FLAGS.join(', ')}`);
  const unfit = whyNodeIsUnfit(process.versions.node);
  if (unfit) throw new SetupError(unfit);
  if (!flags.includes('--package')) prepareToRun(flags);
  else if (IS_CHECKOUT) withGlobalFolderRestored(ROOT, prepareToPack);
}

try {
  setUp(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
