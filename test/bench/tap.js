// Measures how far the visualizer's sound is from mpv's audio clock, with a click track in each format.
import { join } from 'node:path';
import { clickTrack, tappedPlayer } from '../player/tapped.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';

const FORMATS = ['wav', 'flac', 'mp3', 'm4a', 'aac', 'ogg', 'opus', 'webm', 'wma', 'wv', 'ac3'];
const folder = scratchFolder();
const player = tappedPlayer();
await player.openTap();
const rows = [];
for (const format of FORMATS) {
  await player.play(ffmpeg(clickTrack(30), join(folder, `clicks.${format}`)));
  const playing = [];
  for (const second of [1, 2, 6, 7]) playing.push((await player.leadAfter(second)).ms.toFixed(0));
  await player.transport.seekTo(20.5);
  const sought = (await player.leadAfter(22)).ms.toFixed(0);
  rows.push({ format, 'lead in ms': playing.join(' '), 'after a seek': sought });
}
console.table(rows);
await player.stop();
