// Runs ffprobe and ffmpeg on one of the viewer's files.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Files } from '../../system/files/files.js';
import { InputError } from '../../system/logging/errors.js';

const TIMEOUT_MS = 60_000;
/** What `nice` exits with when there is no such program. */
const NOT_FOUND = 127;
const FRAME_WIDTH = 720;
/** Where Kodi takes its frame too. */
const FRAME_AT = 1 / 3;
/** Containers only: a playlist in disguise must not make the tools open other files or addresses. */
const FORMATS =
  'matroska,mov,avi,mpegts,mpeg,mpegvideo,asf,flv,ogg,rm,mxf,dv,wtv,nsv,nuv,pva,flic,h264,hevc,vc1,m4v,ivf';

/** The tool ran, and could make nothing of the file. */
export class UnreadableVideo extends InputError {}

/**
 * The tools read over loopback, so that they reach whatever `Files` does: shares with their credentials, and names
 * that are not UTF-8. A dead mount then cannot leave them in a system call that no signal ends.
 */
async function withAddress<T>(files: Files, path: string, use: (input: string[]) => Promise<T>): Promise<T> {
  const { size } = await files.stat(path);
  const secret = `/${randomUUID()}`;
  let readFailure: Error | undefined;
  const server = createServer((request, response) => {
    const start = Number(/^bytes=(\d+)-/.exec(request.headers.range ?? '')?.[1] ?? 0);
    if (request.url !== secret || start >= size) return void response.writeHead(416).end();
    const range = `bytes ${start}-${size - 1}/${size}`;
    response.writeHead(206, {
      'Content-Range': range,
      'Content-Length': size - start,
      'Accept-Ranges': 'bytes',
    });
    // The tool hangs up whenever it seeks.
    pipeline(files.stream(path, { start, end: size - 1 }), response).catch((error: unknown) => {
      if (error instanceof InputError) readFailure = error;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const { port } = server.address() as AddressInfo;
    return await use(['-format_whitelist', FORMATS, '-i', `http://127.0.0.1:${port}${secret}`]);
  } catch (error) {
    throw readFailure ?? error;
  } finally {
    server.close().closeAllConnections();
  }
}

async function run(tool: string, args: string[]): Promise<Buffer> {
  const child = spawn('nice', [tool, '-v', 'error', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, no_proxy: '*' },
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
  });
  const [output, complaints] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (child.exitCode === 0) return output;
  if (child.exitCode === NOT_FOUND) throw new InputError(`${tool} is not installed`);
  if (child.killed) throw new InputError(`${tool} took longer than ${TIMEOUT_MS / 1000} s`);
  const cause = complaints
    .trim()
    .split('\n')
    .at(-1)
    ?.replace(/^.*http:\S+ /, '');
  throw new UnreadableVideo(`is not a video that can be read (${cause})`);
}

const probeInput = async (input: string[]): Promise<unknown> =>
  JSON.parse(String(await run('ffprobe', ['-of', 'json', '-show_format', '-show_streams', ...input])));

/** ffprobe's JSON of the format and the streams. */
export const ffprobe = (files: Files, path: string): Promise<unknown> => withAddress(files, path, probeInput);

/** A JPEG, or no bytes if the file holds no frame. */
export async function grabFrame(files: Files, path: string): Promise<Buffer> {
  try {
    return await withAddress(files, path, async (input) => {
      const { format } = (await probeInput(input)) as { format?: { duration?: string } };
      const scale = `scale='min(${FRAME_WIDTH},iw*sar)':'ow/dar'`;
      const output = ['-map', '0:V:0', '-frames:v', '1', '-vf', scale, '-q:v', '4', '-f', 'mjpeg', '-'];
      const frameAt = (seconds: number) =>
        run('ffmpeg', ['-threads', '1', '-noaccurate_seek', '-ss', String(seconds), ...input, ...output]);
      const frame = await frameAt((Number(format?.duration) || 0) * FRAME_AT);
      return frame.length > 0 ? frame : frameAt(0);
    });
  } catch (error) {
    if (error instanceof UnreadableVideo) return Buffer.alloc(0);
    throw error;
  }
}
