import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import sharp from 'sharp';
import { readHeader } from '#library/video/scan/streams/headers.js';
import { ffmpeg } from '../../../support/ffmpeg.js';
import { scratchFolder } from '../../../support/scratch.js';
import { PICTURE_INPUT, VIDEO, withSource } from '../../scanner/scanned.js';

const parts = scratchFolder({ 's.srt': '1\n00:00:00,000 --> 00:00:01,000\nHello\n' });
ffmpeg('-f lavfi -i color=red:s=60x90 -frames:v 1', `${parts}/cover.jpg`);
const AV = `${PICTURE_INPUT} -f lavfi -i sine=d=2.6:r=48000`;
const H264 = '-c:v libx264 -preset ultrafast';
const TRACKS = `${AV} -i ${parts}/s.srt -map 0 -map 1 -map 1 -map 1 -map 2 ${H264} -c:a:0 ac3 -ac:a:0 6 -c:a:1 eac3
  -ac:a:1 6 -c:a:2 aac -metadata:s:a:0 language=ger -metadata:s:s:0 language=fre -aspect 2.35`;

/** Name, recipe, what Kodi 20.1 reports for such a file, and whether the header alone tells it. */
const FILES = [
  ['tracks.mkv', TRACKS, 'h264 160x90 2.35 2 | ac3 6 ger, eac3 6, aac 1 | fre', true],
  [
    'tracks.mp4',
    `${TRACKS} -c:s mov_text`,
    'h264 160x90 2.35 2 und | ac3 6 ger, eac3 6 und, aac 1 und | fre',
    true,
  ],
  ['hdr.mkv', `${PICTURE_INPUT} ${H264} -color_trc smpte2084`, 'h264 160x90 1.777778 2 hdr10 |  | ', true],
  [
    '3d.mkv',
    `${PICTURE_INPUT} ${H264} -metadata:s:v stereo_mode=left_right`,
    'h264 160x90 0.888889 2 left_right |  | ',
    true,
  ],
  [
    'dts.mkv',
    `${AV} ${H264} -color_trc arib-std-b67 -c:a dca -strict -2`,
    'h264 160x90 1.777778 2 hlg | dca 1 | ',
    false,
  ],
  ['old.avi', `${AV} -c:v mpeg4 -c:a mp2`, 'mpeg4 160x90 1.777778 2 | mp2 1 | ', false],
  [
    'cover.mkv',
    `${PICTURE_INPUT} ${H264} -attach ${parts}/cover.jpg -metadata:s:t mimetype=image/jpeg`,
    'h264 160x90 1.777778 2 |  | ',
    true,
  ],
];

const words = (...values) => values.filter(Boolean).join(' ');
const summary = ({ video: [v], audio, subtitle }) =>
  [
    words(
      v.codec,
      `${v.width}x${v.height}`,
      Number(v.aspect.toFixed(6)),
      v.duration,
      v.hdrType,
      v.stereoMode,
      v.language,
    ),
    audio.map(({ codec, channels, language }) => words(codec, channels, language)).join(', '),
    subtitle.map(({ language }) => language).join(', '),
  ].join(' | ');

const { library, scanner, folder, list, problems } = await withSource('movies', {
  'broken.mkv': 'x'.repeat(500),
});
for (const [name, recipe] of FILES) ffmpeg(recipe, `${folder}/${name}`);
await scanner.scan('video');
const movieAt = async (name) =>
  (await list('movies/titles/')).find(({ path }) => path === `${folder}/${name}`);

for (const [name, , expected, isInHeader] of FILES) {
  test(`the streams of ${name}`, async () => {
    const { details } = await library.catalogue.item((await movieAt(name)).entry);
    assert.equal(summary(details.streams), expected);
    assert.equal(Boolean(await readHeader({ path: `${folder}/${name}` })), isInHeader);
  });
}

test('a file that is no video is listed by its name, and reported', async () => {
  assert.equal((await movieAt('broken.mkv')).label, 'broken');
  assert.match((await problems()).join('\n'), /^broken.mkv is not a video that can be read \(.+\)$/);
  await assert.rejects(scanner.videoThumbnail(`${folder}/broken.mkv`), /gives no picture/);
});

test('a damaged header is left to ffprobe, and raises no error', async () => {
  const path = `${scratchFolder()}/damaged.mkv`;
  for (let at = 0; at < 400; at++) {
    writeFileSync(path, Buffer.from(VIDEO).fill(at % 2 ? 0xff : 0, at, at + 2));
    await assert.doesNotReject(readHeader({ path }));
  }
});

test('a cover inside the file is its poster, and a video without one gives a frame', async () => {
  const sizeOf = async (image) => {
    const { width, height } = await sharp(await image).metadata();
    return [width, height];
  };
  assert.deepEqual(await sizeOf(library.readImage((await movieAt('cover.mkv')).art.poster)), [60, 90]);
  writeFileSync(Buffer.from(`${folder}/caf\xe9.mkv`, 'latin1'), VIDEO);
  assert.deepEqual(await sizeOf(scanner.videoThumbnail(`${folder}/caf\udce9.mkv`)), [160, 90]);
});
