// What the benchmarks that run Hearth and Kodi side by side have in common.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ORACLE = fileURLToPath(new URL('../../../shared/oracle/', import.meta.url));

/** Kodi listens everywhere without a password, so the script starts again in a network of its own. */
export async function loadOracle() {
  if (!existsSync(ORACLE)) {
    console.log('skipped: ../shared/oracle, which runs Kodi, is absent');
    process.exit(0);
  }
  if (process.argv[2] !== 'isolated') {
    const command = [process.execPath, process.argv[1], 'isolated'];
    process.exit(spawnSync(join(ORACLE, 'isolated'), command, { stdio: 'inherit' }).status);
  }
  return { ...(await import(join(ORACLE, 'kodi.mjs'))), ...(await import(join(ORACLE, 'lib/rpc.mjs'))) };
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Freezes the other servers meanwhile, since even an idle one takes a share of two cores. */
export async function alone(server, servers, work) {
  const others = servers.filter((other) => other !== server);
  for (const { pid } of others) process.kill(pid, 'SIGSTOP');
  return work().finally(() => others.forEach(({ pid }) => process.kill(pid, 'SIGCONT')));
}

export const median = (times) => times.toSorted((first, second) => first - second)[times.length >> 1];

export function shown(ms) {
  if (ms === undefined) return '';
  return ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toPrecision(ms >= 100 ? 3 : 2)} ms`;
}
