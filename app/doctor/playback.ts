import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Library } from '../../library/library.js';
import type { Player } from '../../player/player.js';
import type { Core } from '../../system/core.js';
import type { Screen } from '../../system/display/screen.js';
import { textOf } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import type { Finding } from './finding.js';
import { outputOf, runningOutputs } from './probes.js';

export interface PlaybackNeeds {
  core: Core;
  screen: Screen;
  library: Library;
  player: Player;
}

const CODECS = [
  { subject: 'H.264', encoder: ['libx264'] },
  { subject: 'HEVC', encoder: ['libx265', '-x265-params', 'log-level=error'] },
];
const SECONDS = 4;
const RATE = 30;
const TOLERATED_DROPS = 0.05 * SECONDS * RATE;
const SAMPLE_MS = 200;
const PATIENCE_MS = 60_000;
const INFOS = {
  decoder: 'Player.Process(videodecoder)',
  path: 'Hearth.VideoPath',
  dropped: 'Hearth.DroppedFrames',
  sound: 'Player.Process(audiochannels)',
};

/** A Pi encodes slowly, so one second is encoded and then repeated. Resolves to why it failed, if it did. */
async function makeClip(path: string, encoder: string[]): Promise<string | undefined> {
  const ffmpeg = (...args: string[]) => outputOf('ffmpeg', ['-nostdin', '-v', 'error', ...args]);
  const second = `${path}.mp4`;
  const picture = ['-f', 'lavfi', '-i', `testsrc2=size=1920x1080:rate=${RATE}:duration=1`];
  const encoded = await ffmpeg(
    ...picture,
    '-c:v',
    ...encoder,
    '-preset',
    'ultrafast',
    '-pix_fmt',
    'yuv420p',
    second,
  );
  if (!encoded.ok) return encoded.text;
  const tone = ['-f', 'lavfi', '-i', `sine=sample_rate=48000:duration=${SECONDS}`];
  const joined = await ffmpeg(
    '-stream_loop',
    String(SECONDS - 1),
    '-i',
    second,
    ...tone,
    '-c:v',
    'copy',
    '-ac',
    '2',
    '-c:a',
    'aac',
    path,
  );
  return joined.ok ? undefined : joined.text;
}

/** Resolves to the last value that each info had while the clip played. */
async function watch(
  { core, library, player }: PlaybackNeeds,
  path: string,
): Promise<Partial<Record<keyof typeof INFOS | 'outputs', string>>> {
  const seen: Record<string, string> = {};
  const isPlaying = () => player.current.peek()?.item.path === path;
  const options = { shuffled: false, repeat: 'off' };
  await player.play([await library.item(path)], options);
  const end = performance.now() + PATIENCE_MS;
  while (performance.now() < end) {
    await sleep(SAMPLE_MS);
    if (!isPlaying() && seen.decoder) break;
    if (!isPlaying()) continue;
    const values = Object.entries(INFOS).map(([name, info]) => [
      name,
      textOf(core.info.labels.compile(info)?.({}) ?? ''),
    ]);
    for (const [name = '', value] of [...values, ['outputs', runningOutputs().join(' ')]])
      if (value) seen[name] = value;
  }
  if (isPlaying()) await core.builtins.call('PlayerControl', 'Stop');
  await library.history.update(path, { playCount: 0, lastPlayed: null, resume: null });
  return seen;
}

async function checkCodec(
  needs: PlaybackNeeds,
  folder: string,
  { subject, encoder }: (typeof CODECS)[number],
): Promise<Finding[]> {
  const path = join(folder, `${subject} test.mkv`);
  needs.core.notices.emit({
    icon: 'info',
    title: msg('Hardware report'),
    text: msg('Making a clip in {0}…', subject),
  });
  const problem = await makeClip(path, encoder);
  if (problem !== undefined)
    return [{ state: 'limited', subject, detail: `not checked, for lack of a clip: ${problem}` }];
  const before = needs.screen.framesDrawn;
  const { decoder, path: way = '', dropped = '0', sound, outputs } = await watch(needs, path);
  if (!decoder) return [{ state: 'missing', subject, detail: 'the clip did not play' }];
  const drawn = needs.screen.framesDrawn - before;
  return [
    {
      state: Number(dropped) > TOLERATED_DROPS || drawn < (SECONDS * RATE) / 2 ? 'limited' : 'ok',
      subject,
      detail: `1080p${RATE} by ${decoder} (${way}): ${dropped} of ${SECONDS * RATE} frames dropped, ${drawn} drawn`,
    },
    {
      state: sound && outputs ? 'ok' : 'limited',
      subject: 'its sound',
      detail: sound ? `decoded as ${sound}, and played on ${outputs ?? 'no sound card'}` : 'was not played',
    },
  ];
}

/** Plays a clip of each codec with the box's own player, on its display and its sound device. */
export async function checkPlayback(needs: PlaybackNeeds): Promise<Finding[]> {
  const folder = await mkdtemp(join(needs.core.home.cache, 'report-'));
  try {
    const findings: Finding[] = [];
    for (const codec of CODECS) findings.push(...(await checkCodec(needs, folder, codec)));
    return findings;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
