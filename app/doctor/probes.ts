// What a report reads from the system. None of it names the owner, a network or a password.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PATIENCE_MS = 300_000;

export function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8').replaceAll('\0', '').trim();
  } catch {
    return '';
  }
}

export function entriesOf(folder: string, pattern: RegExp): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** It never rejects: a failure is a finding too. */
export function outputOf(program: string, args: string[]): Promise<{ ok: boolean; text: string }> {
  return new Promise((resolve) => {
    execFile(program, args, { timeout: PATIENCE_MS }, (error, out, errors) => {
      const failure = error?.code === 'ENOENT' ? `${program} is not installed` : (error?.message ?? '');
      resolve({ ok: !error, text: (out + errors).trim() || failure });
    });
  });
}

/** The sound devices that are playing just now. */
export const runningOutputs = (): string[] =>
  entriesOf('/proc/asound', /^card\d+$/)
    .flatMap((card) => entriesOf(card, /^pcm\d+p$/))
    .filter((device) => textOf(join(device, 'sub0/status')).includes('RUNNING'));
