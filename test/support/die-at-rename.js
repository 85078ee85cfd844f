// Loaded with --import, it kills its process just before the rename whose number is in DIE_AT_RENAME.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

let left = Number(process.env.DIE_AT_RENAME);
for (const [owner, name] of [
  [fs, 'renameSync'],
  [fs.promises, 'rename'],
]) {
  const rename = owner[name];
  owner[name] = (...args) => {
    if (--left === 0) process.kill(process.pid, 'SIGKILL');
    return rename(...args);
  };
}
syncBuiltinESMExports();
