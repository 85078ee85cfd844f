import { Lifetime } from './process/lifetime.js';

// Signals are caught before anything slow is loaded, so that one sent during start-up ends a box cleanly too.
const lifetime = new Lifetime();
if (process.argv[2] === 'run') lifetime.endOnSignals();

const { runProgram } = await import('./cli/program.js');
await runProgram(lifetime);
