// Runs in a lane, which must touch no mount but its own: one that followed a link onto a dead share would
// hang for all its other callers. So links are followed here, step by step, and not by the kernel.
import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, normalize } from 'node:path';
import { invoke, type WorkerFunction } from '../workers/worker-function.js';
import { systemError } from './file-error.js';
import type { Place } from './files.js';
import { mountOf } from './mounts.js';
import { isWithin, pathBytes, pathFromBytes, withSlash } from './names.js';

/** The kernel's own limit. */
export const MAX_LINKS = 40;

/** The path leads on to another mount, whose lane has to take over. */
export interface Elsewhere {
  elsewhere: string;
}

export const leavesFence = (): Error => new Error("it is a link that leads out of an add-on's folder");

/** Returns the real path. */
export function followLinks(path: string, place: Omit<Place, 'path'>): string | Elsewhere {
  const fences: string[] = [];
  const found = walk(path, place, fences);
  const end = typeof found === 'string' ? found : normalize(found.elsewhere);
  if (!fences.every((fence) => isWithin(fence, end))) throw leavesFence();
  return found;
}

/** Adds the fenced folders that it passes through to `fences`. */
function walk(
  path: string,
  { mount, mounts, fenced = [] }: Omit<Place, 'path'>,
  fences: string[],
): string | Elsewhere {
  const steps = path.split('/');
  let reached = '/';
  let links = 0;
  for (let step = steps.shift(); step !== undefined; step = steps.shift()) {
    if (step === '' || step === '.') continue;
    const next = step === '..' ? dirname(reached) : withSlash(reached) + step;
    if (step !== '..' && fenced.includes(reached)) fences.push(next);
    if (!isWithin(next, mount)) {
      if (mountOf(next, mounts) !== mount) return { elsewhere: [next, ...steps].join('/') };
      const status = lstatSync(pathBytes(next));
      if (status.isSymbolicLink()) {
        if (++links > MAX_LINKS) throw systemError('ELOOP');
        const target = pathFromBytes(readlinkSync(pathBytes(next), 'buffer'));
        steps.unshift(...target.split('/'));
        if (target.startsWith('/')) reached = '/';
        continue;
      }
      if (steps.length > 0 && !status.isDirectory()) throw systemError('ENOTDIR');
    }
    reached = next;
  }
  return mountOf(reached, mounts) === mount ? reached : { elsewhere: reached };
}

export async function runAt(
  start: Place,
  task: WorkerFunction,
  args: unknown[],
): Promise<{ value: unknown } | Elsewhere> {
  const path = followLinks(start.path, start);
  return typeof path === 'string' ? { value: await invoke(task, [{ ...start, path }, ...args]) } : path;
}
