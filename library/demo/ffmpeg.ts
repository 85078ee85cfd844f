import { spawn } from 'node:child_process';
import { codeOf, InputError } from '../../system/logging/errors.js';
import type { Sound } from './synthesizer.js';
import { words } from '../../system/locale/words.js';

export const metadata = (tags: Record<string, string | number>, stream = ''): string[] =>
  Object.entries(tags).flatMap(([name, value]) => [`-metadata${stream}`, `${name}=${value}`]);

/** `sound` becomes the first input. Settles only once ffmpeg has ended, so that its files can be removed. */
export function ffmpeg(args: string[], signal: AbortSignal, sound?: Sound): Promise<void> {
  signal.throwIfAborted();
  const input = sound ? words(`-f f32le -ar ${sound.rate} -ac 2 -i pipe:0`) : [];
  const child = spawn('ffmpeg', ['-v', 'error', ...input, ...args], { signal, killSignal: 'SIGKILL' });
  let complaints = '';
  let failure: Error | undefined;
  child.stdout.resume();
  child.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
  child.on('error', (error) => (failure = error));
  // When ffmpeg stops reading, its exit says why.
  child.stdin.on('error', () => undefined).end(sound?.samples);
  return new Promise((resolve, reject) => {
    child.on('close', (code) => {
      if (code === 0) resolve();
      else if (codeOf(failure) === 'ENOENT') {
        reject(
          new InputError('The demo media are made with ffmpeg, which is missing: sudo apt install ffmpeg'),
        );
      } else reject(failure ?? new InputError(`ffmpeg could not make the demo media: ${complaints.trim()}`));
    });
  });
}
