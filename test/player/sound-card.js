// A sound card for ALSA's file plug-in: it takes 48 kHz stereo at playing speed, and keeps what it was given.
import { appendFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const BYTES_PER_MS = (48_000 * 2 * 2) / 1000;

// One file for each time that the device is opened.
const recording = join(process.argv[2], `${Date.now()}.pcm`);
const buffer = Buffer.alloc(8192);
let due = performance.now();
for (let bytes; (bytes = readSync(0, buffer)) > 0;) {
  appendFileSync(recording, buffer.subarray(0, bytes));
  due += bytes / BYTES_PER_MS;
  await sleep(Math.max(0, due - performance.now()));
}
