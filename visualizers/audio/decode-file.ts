import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { codeOf, InputError } from '../../system/logging/errors.js';
import { SAMPLE_RATE } from './sound.js';

/** The first seconds of a file's sound, left and right in turn, at SAMPLE_RATE. */
export async function decodeSound(path: string, seconds: number): Promise<Float32Array> {
  const input = ['-v', 'error', '-nostdin', '-protocol_whitelist', 'file', '-i', `file:${path}`];
  const output = ['-vn', '-t', String(seconds), '-ac', '2', '-ar', String(SAMPLE_RATE), '-f', 'f32le', '-'];
  try {
    const run = promisify(execFile)('ffmpeg', [...input, ...output], {
      encoding: 'buffer',
      maxBuffer: Infinity,
    });
    return new Float32Array(new Uint8Array((await run).stdout).buffer);
  } catch (error) {
    if (codeOf(error) === 'ENOENT')
      throw new InputError('ffmpeg is needed to read the sound: apt-get install ffmpeg');
    const said =
      String((error as { stderr?: Buffer }).stderr)
        .trim()
        .split('\n')
        .at(-1) ?? '';
    throw new InputError(`no sound can be read from ${path}: ${said.replace(`file:${path}: `, '')}`);
  }
}
