// Copies one stream into one file, on a thread of its own, because it blocks on the viewer's drive.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '../../../system/logging/errors.js';
import { serversOnly } from '../paths.js';
import { inputArguments, isPlainTransportStream } from './ffmpeg-input.js';

export interface CaptureJob {
  address: string;
  path: string;
  /** When the recording first began. */
  since: number;
  keepFreeBytes: number;
}

export interface Captured {
  bytes: number;
  /** Set when it ended by itself. */
  fault?: 'full' | 'other';
  /** Of the fault, or else the last thing that went wrong with the stream. */
  cause: string;
}

const PACKET_BYTES = 188;
/** The most that a power cut can lose, and how far the free space can fall below its limit. */
const CHECK = { everyMs: 5000, everyBytes: 16 * 1024 * 1024 };
const SILENCE_MS = 30_000;
const RETRY_MS = { first: 1000, longest: 30_000 };
const ALL_TRACKS = ['-map', '0:v?', '-map', '0:a?', '-map', '0:s?'];
const COPY = ['-c', 'copy', '-flush_packets', '1', '-f', 'mpegts', 'pipe:1'];
/** Nothing is written while ffmpeg studies the stream, which by itself it does for 5 s. */
const QUICK_START = ['-analyzeduration', '1500000'];

const stopping = new AbortController();
export const stop = (): void => stopping.abort();

function assertRoom({ path, keepFreeBytes }: CaptureJob): void {
  const { bavail, bsize } = fs.statfsSync(dirname(path));
  if (bavail * bsize < keepFreeBytes) throw Object.assign(new Error('the drive is full'), { code: 'ENOSPC' });
}

function secondsIn(path: string): Promise<number> {
  const args = [
    '-v',
    'quiet',
    '-f',
    'mpegts',
    '-show_entries',
    'format=duration',
    '-of',
    'csv=p=0',
    `file:${path}`,
  ];
  return new Promise((resolve) => {
    execFile('ffprobe', args, { signal: stopping.signal }, (_, output) => resolve(parseFloat(output) || 0));
  });
}

/**
 * Resolves to ffmpeg's last complaint when the stream ends. ffmpeg writes to a pipe and not to the file, so that
 * it cannot go on filling the drive after Hearth has been killed.
 */
async function copy(job: CaptureJob, file: number, args: string[]): Promise<string> {
  const ffmpeg = spawn('ffmpeg', ['-v', 'error', '-nostdin', ...args, ...COPY], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  await once(ffmpeg, 'spawn');
  const kill = () => ffmpeg.kill('SIGKILL');
  const silence = setTimeout(kill, SILENCE_MS);
  stopping.signal.addEventListener('abort', kill);
  if (stopping.signal.aborted) kill();
  let complaint = 'the stream sent nothing';
  ffmpeg.stderr.on('data', (text: Buffer) => (complaint = text.toString().trim().split('\n').at(-1) ?? ''));
  let checked = { time: Date.now(), bytes: 0 };
  try {
    for await (const chunk of ffmpeg.stdout as AsyncIterable<Buffer>) {
      silence.refresh();
      fs.writeFileSync(file, chunk);
      checked.bytes += chunk.length;
      if (checked.bytes < CHECK.everyBytes && Math.abs(Date.now() - checked.time) < CHECK.everyMs) continue;
      fs.fdatasyncSync(file);
      assertRoom(job);
      checked = { time: Date.now(), bytes: 0 };
    }
    return serversOnly(complaint);
  } finally {
    clearTimeout(silence);
    stopping.signal.removeEventListener('abort', kill);
    kill();
  }
}

/** One track that ffmpeg cannot make out fails them all, so a `careful` try looks longer and takes the main ones. */
function argumentsFor({ address }: CaptureJob, careful: boolean): string[] {
  const tracks = isPlainTransportStream(address) && !careful ? ALL_TRACKS : ['-sn'];
  return [...(careful ? [] : QUICK_START), ...inputArguments(address), ...tracks];
}

/** A transport stream has no index, so it plays wherever it was cut, and can be added to after a break. */
async function copyUntilStopped(job: CaptureJob, file: number, result: Captured): Promise<void> {
  const { signal } = stopping;
  let [failures, waitMs] = [0, 0];
  while (!signal.aborted) {
    const before = Math.floor(fs.fstatSync(file).size / PACKET_BYTES) * PACKET_BYTES;
    fs.ftruncateSync(file, before);
    const seconds = before > 0 ? await secondsIn(job.path) : 0;
    // A server that sends ahead of the clock would send the same again.
    const aheadMs = job.since + 1000 * seconds - Date.now();
    if (!(await sleep(Math.min(2 ** 31 - 1, Math.max(waitMs, aheadMs)), true, { signal }).catch(() => false)))
      return;
    assertRoom(job);
    const args = argumentsFor(job, failures % 2 === 1);
    result.cause = await copy(job, file, [...args, '-output_ts_offset', String(seconds)]);
    failures = fs.fstatSync(file).size > before ? 0 : failures + 1;
    waitMs = Math.min(RETRY_MS.longest, RETRY_MS.first * 2 ** failures);
  }
}

/** Goes on until `stop`, through any failure of the stream. An empty file is not left behind. */
export async function capture(job: CaptureJob): Promise<Captured> {
  const result: Captured = { bytes: 0, cause: '' };
  try {
    fs.mkdirSync(dirname(job.path), { recursive: true });
    const file = fs.openSync(job.path, 'a');
    try {
      await copyUntilStopped(job, file, result);
      fs.fdatasyncSync(file);
    } finally {
      result.bytes = fs.fstatSync(file).size;
      fs.closeSync(file);
      if (result.bytes === 0) fs.rmSync(job.path, { force: true });
    }
    return result;
  } catch (error) {
    const isFull = ['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? '');
    return { ...result, fault: isFull ? 'full' : 'other', cause: serversOnly(messageOf(error)) };
  }
}
