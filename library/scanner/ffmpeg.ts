// Runs ffprobe and ffmpeg on one of the viewer's files.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import type { Files } from '../../system/files/files.js';
import { pathBytes, readableName } from '../../system/files/names.js';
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
const PASSING_FAULT = /input\/output|i\/o error|server returned|connection|permission|no such file/i;

/** The parts of ffprobe's JSON that are used. */
export interface Probed {
  format: { duration?: string };
  streams: {
    index: number;
    codec_type?: string;
    codec_name?: string;
    profile?: string;
    width?: number;
    height?: number;
    sample_aspect_ratio?: string;
    color_transfer?: string;
    channels?: number;
    disposition?: { attached_pic?: number };
    tags?: Record<string, string | undefined>;
    side_data_list?: { side_data_type?: string }[];
  }[];
}

/** The tool ran, and could make nothing of the file. */
export class UnreadableVideo extends InputError {}

/** `use` gets the arguments that name the file as an input. */
async function withInput<T>(files: Files, path: string, use: (input: string[]) => Promise<T>): Promise<T> {
  const loan = await files.lend(path);
  const inputOf = (address: string) => ['-format_whitelist', FORMATS, '-i', address];
  // An argument cannot hold a name that is not UTF-8, but a link can.
  const link = readableName(loan.address) !== loan.address && join(tmpdir(), `hearth-${randomUUID()}`);
  try {
    if (link) await symlink(pathBytes(loan.address), link);
    return await use(inputOf(link || loan.address));
  } finally {
    loan.release();
    if (link) await rm(link, { force: true });
  }
}

async function run(tool: string, args: string[]): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const child = spawn('nice', [tool, '-v', 'error', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    // A share is lent on our loopback, which a proxy could not reach.
    env: { ...process.env, no_proxy: '*' },
    signal,
    killSignal: 'SIGKILL',
  });
  const ended = Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
  const [output, complaints] = await ended.catch((error: unknown) => {
    throw signal.aborted ? new InputError(`${tool} took longer than ${TIMEOUT_MS / 1000} s`) : error;
  });
  if (child.exitCode === 0) return output;
  if (child.exitCode === NOT_FOUND) throw new InputError(`cannot be examined: ${tool} is not installed`);
  const cause = complaints.trim().split('\n').at(-1)?.replace(/^.*: /, '') ?? '';
  if (PASSING_FAULT.test(cause)) throw new InputError(`cannot be read: ${cause}`);
  throw new UnreadableVideo(`is not a video that can be read (${cause})`);
}

async function probeInput(input: string[]): Promise<Probed> {
  const json = await run('ffprobe', ['-of', 'json', '-show_format', '-show_streams', ...input]);
  return JSON.parse(String(json)) as Probed;
}

export const ffprobe = (files: Files, path: string): Promise<Probed> => withInput(files, path, probeInput);

/** A JPEG of the cover, or of a frame if `frames` allows. No bytes if the file has neither. */
export async function grabPicture(files: Files, path: string, frames: boolean): Promise<Buffer> {
  const grab = async (input: string[]) => {
    const { format, streams } = await probeInput(input);
    const picture = (stream: string, seek: string[] = []) => {
      const scale = `scale='min(${FRAME_WIDTH},iw*sar)':'ow/dar'`;
      const output = ['-map', stream, '-frames:v', '1', '-vf', scale, '-q:v', '4', '-f', 'mjpeg', '-'];
      return run('ffmpeg', ['-threads', '1', ...seek, ...input, ...output]);
    };
    const covers = streams.filter(({ disposition }) => disposition?.attached_pic);
    const cover = covers.find(({ tags }) => /^cover\./i.test(tags?.filename ?? '')) ?? covers[0];
    if (cover) return picture(`0:${cover.index}`);
    if (!frames) return Buffer.alloc(0);
    const seconds = (Number(format.duration) || 0) * FRAME_AT;
    const frame = await picture('0:V:0', ['-noaccurate_seek', '-ss', seconds.toFixed(1)]);
    return frame.length > 0 ? frame : picture('0:V:0');
  };
  try {
    return await withInput(files, path, grab);
  } catch (error) {
    if (error instanceof UnreadableVideo) return Buffer.alloc(0);
    throw error;
  }
}
