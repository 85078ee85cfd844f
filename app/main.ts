import { Lifetime } from './process/lifetime.js';

/** `run` is the command when none is named, so that `npm start -- --size 1280x720` works. */
function withCommand(args: string[]): string[] {
  const [first = '--'] = args;
  const namesCommand = !first.startsWith('-') || ['-h', '--help', '-V', '--version'].includes(first);
  return namesCommand ? args : ['run', ...args];
}

const args = withCommand(process.argv.slice(2));
// Signals are caught before anything slow is loaded, so that one sent during start-up ends a box cleanly too.
const lifetime = new Lifetime();
if (args[0] === 'run' || args[0] === 'keys') lifetime.endOnSignals();

const { runProgram } = await import('./cli/program.js');
await runProgram(args, lifetime);
