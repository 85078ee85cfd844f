import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { logged, open, property, set, stopAll } from '../player/playing.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const SOUND_CARD = fileURLToPath(new URL('../player/sound-card.js', import.meta.url));
const FRAME_BYTES = 4;
/** Not a whole number of any buffer, so that padding would show. */
const SONG_FRAMES = 72_007;
const playerid = 0;

/** A device that takes bitstreams has these arguments. */
const AES_ARGUMENTS = [0, 1, 2, 3].map((index) => `@args.AES${index} { type integer; default 0 }`).join('; ');

const recordings = scratchFolder();
const music = scratchFolder({
  'self.m3u': 'self.m3u\nother.m3u\n',
  'other.m3u': 'self.m3u\nmissing.flac\n2.flac\n',
});
const extras = scratchFolder();
const user = scratchFolder({
  '.asoundrc': `pcm.recorder { type plug; slave { pcm piped; format S16_LE } }
  pcm.receiver { @args [AES0 AES1 AES2 AES3]; ${AES_ARGUMENTS}; type plug; slave.pcm piped }
  pcm.piped { type file; slave.pcm null; format raw
    file "|exec '${process.execPath}' '${SOUND_CARD}' '${recordings}'" }`,
});

/** Two songs' worth of samples that count up and are never silent. */
const album = Buffer.alloc(2 * SONG_FRAMES * FRAME_BYTES);
for (let sample = 0; sample < album.length / 2; sample++)
  album.writeInt16LE(1 + (sample % 30_011), 2 * sample);

let box;
before(async () => {
  for (const song of [1, 2]) {
    const raw = join(extras, 'raw');
    writeFileSync(
      raw,
      album.subarray((song - 1) * SONG_FRAMES * FRAME_BYTES, song * SONG_FRAMES * FRAME_BYTES),
    );
    ffmpeg(`-f s16le -ar 48000 -ac 2 -i ${raw} -metadata title=Part${song}`, join(music, `${song}.flac`));
  }
  ffmpeg('-f lavfi -i aevalsrc=0.5|0.5:s=48000:d=60 -sample_fmt s16', join(extras, 'level.flac'));
  ffmpeg('-f lavfi -i sine=r=48000:d=60 -ac 2', join(extras, 'surround.ac3'));
  box = await startBox({
    args: ['--audio', '', '--set', 'audiooutput.audiodevice=recorder', '--source', `music=${music}`],
    env: { HOME: user },
  });
});
afterEach(async () => {
  await stopAll(box);
  for (const name of readdirSync(recordings)) rmSync(join(recordings, name));
});
after(() => box.stop());

const heard = () => readdirSync(recordings).map((name) => readFileSync(join(recordings, name)));
const untilLevel = (level) =>
  waitFor(`samples of ${level}`, () => {
    const sound = heard().at(-1);
    return (
      sound?.length > FRAME_BYTES &&
      Math.abs(sound.readInt16LE(sound.length - 2 - (sound.length % 2)) - level) <= 2
    );
  });

test('an album reaches the sound card without a sample added or lost', async () => {
  await open(box, { directory: music, media: 'music' });
  assert.equal((await box.notification('Player.OnStop')).end, true);
  await waitFor('the whole album in one piece', () => heard().some((sound) => sound.includes(album)));
  assert.equal(box.inbox.filter(({ method }) => method === 'Player.OnPlay').length, 2);
});

test('a visualizer that listens changes no sample of it', async () => {
  await open(box, join(extras, 'level.flac'));
  await box.call('GUI.ActivateWindow', { window: 'visualisation' });
  await box.until('Visualisation.HasPresets');
  await open(box, { directory: music, media: 'music' });
  assert.ok(await box.holds('Visualisation.HasPresets'));
  await waitFor('the whole album in one piece', () => heard().some((sound) => sound.includes(album)));
});

test('the volume is linear in decibels, and mute is silence', async () => {
  await open(box, join(extras, 'level.flac'));
  await untilLevel(16_384);
  await box.call('Application.SetVolume', { volume: 50 });
  await untilLevel(16_384 * 10 ** (-30 / 20));
  await box.call('Application.SetMute', { mute: true });
  await untilLevel(0);
  await box.call('Application.SetMute', { mute: false });
  await box.call('Application.SetVolume', { volume: 100 });
});

test('Dolby Digital is decoded for a device that refuses it, and goes undecoded to a receiver', async () => {
  await set(box, 'audiooutput.passthrough', true);
  await open(box, join(extras, 'surround.ac3'));
  await waitFor('decoded sound', () => heard().length > 0);
  assert.equal(await box.holds('Player.Passthrough'), false);
  await stopAll(box);
  await set(box, 'audiooutput.passthroughdevice', 'receiver');
  await open(box, join(extras, 'surround.ac3'));
  await box.until('Player.Passthrough');
  const iec61937Preamble = Buffer.from('72f81f4e', 'hex');
  await waitFor('a bitstream', () => heard().some((sound) => sound.includes(iec61937Preamble)));
  await set(box, 'audiooutput.passthrough', false);
});

test('a change to the playlist replaces the song that was held ready', async () => {
  const item = [join(extras, 'level.flac'), join(music, '1.flac'), join(music, '2.flac')].map((file) => ({
    file,
  }));
  await box.call('Playlist.Add', { playlistid: 0, item });
  await open(box, { playlistid: 0 });
  assert.equal(await box.label('MusicPlayer.offset(1).Title'), 'Part1');
  await box.call('Playlist.Remove', { playlistid: 0, position: 1 });
  await box.call('Player.Seek', { playerid, value: { time: { seconds: 59 } } });
  await box.notification('Player.OnStop');
  const secondSong = album.subarray(album.length / 2);
  await waitFor('the second song', () => heard().some((sound) => sound.includes(secondSong)));
  assert.ok(!heard().some((sound) => sound.includes(album.subarray(0, album.length / 2))));
});

test('songs outside the library that are queued by folder show their tags before they play', async () => {
  const loose = scratchFolder({ 'a.flac': readFileSync(join(music, '2.flac')) });
  await open(box, join(extras, 'level.flac'));
  await box.call('Playlist.Add', { playlistid: 0, item: { directory: loose } });
  await box.untilLabel('MusicPlayer.offset(1).Title', 'Part2');
  assert.equal(await property(box, playerid, 'position'), 0);
});

test('playlist files that name each other and a missing song play what there is', async () => {
  await open(box, join(music, 'self.m3u'));
  assert.equal(await box.label('MusicPlayer.Title'), 'Part2');
  await logged(box, /missing.flac cannot be played: .*does not exist/);
});

test('party mode keeps the playlist filled from the music sources', async () => {
  await open(box, { partymode: 'music' });
  assert.equal(await property(box, playerid, 'partymode'), true);
  await box.call('Player.GoTo', { playerid, to: 5 });
  assert.deepEqual(await box.call('Playlist.GetProperties', { playlistid: 0, properties: ['size'] }), {
    size: 10,
  });
  assert.equal(await property(box, playerid, 'position'), 0);
  await box.call('Player.Stop', { playerid });
  assert.equal(await property(box, playerid, 'partymode'), false);
});
