import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { startBox } from '../support/box.js';
import { guideAround, programme, startProvider, untilRefreshed } from '../support/live-tv.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const HOUR = 3_600_000;
const [ONE, TWO] = [1, 2];
const folder = join(scratchFolder(), 'Recorded TV');
let provider, box;

const timers = async () => (await box.call('PVR.GetTimers', [['state', 'starttime', 'summary']])).timers;
const recordings = async () => (await box.call('PVR.GetRecordings', [['file', 'channel']])).recordings;
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
const untilGrown = (path, from = sizeOf(path)) =>
  waitFor('the recording to grow', () => sizeOf(path) > from + 10_000, 60_000);
const probe = (path) =>
  JSON.parse(execFileSync('ffprobe', ['-v', 'quiet', '-of', 'json', '-show_streams', '-show_format', path]));

/** Resolves to the id of the last broadcast of the second channel. */
async function useGuide(...programmes) {
  const more = programmes.map(([start, end, title]) => programme('two.example', start, end, title));
  provider.files['/guide.xml.gz'] = guideAround(Date.now(), more.join(''));
  await box.call('PVR.Scan');
  await untilRefreshed(box);
  return (await box.call('PVR.GetBroadcasts', [TWO])).broadcasts.at(-1).broadcastid;
}

before(async () => {
  provider = await startProvider();
  box = await startBox({
    args: [...provider.settings, '--set', `pvr.recordings=${folder}`, '--set', 'pvr.keepfree=100'],
  });
  await untilRefreshed(box);
});
after(async () => {
  await box?.stop();
  provider?.stop();
});

test('a recording outlives a lost stream and a kill, and is played and deleted', async () => {
  const { channeldetails } = await box.call('PVR.GetChannelDetails', [ONE, ['broadcastnext']]);
  await box.call('PVR.AddTimer', [channeldetails.broadcastnext.broadcastid]);
  await box.call('PVR.Record', [true, ONE]);
  const [{ file, label, recordingid }] = await recordings();
  assert.deepEqual([label, dirname(file)], ['Valley', folder]);
  await untilGrown(file);
  const [first] = provider.streams;
  first.destroy();
  await waitFor('a new connection', () => provider.streams.size > 0 && !provider.streams.has(first));
  await untilGrown(file);

  const known = await timers();
  assert.deepEqual(
    known.map(({ state }) => state),
    ['recording', 'scheduled'],
  );
  await box.stop('SIGKILL');
  await waitFor('ffmpeg to end with the box', () => provider.streams.size === 0);
  const killed = probe(file);
  assert.deepEqual(
    killed.streams.map((stream) => stream.codec_name),
    ['h264', 'aac'],
  );

  provider.requests.length = 0;
  box = await startBox({ home: box.home });
  assert.deepEqual(await timers(), known);
  await untilGrown(file);
  await untilRefreshed(box);
  assert.ok(
    !provider.requests.some(({ path }) => path.includes('guide')),
    'a fresh guide is not fetched again',
  );
  await box.call('PVR.DeleteTimer', [known[1].timerid]);
  await box.call('PVR.Record', ['toggle', ONE]);
  assert.deepEqual(await box.call('PVR.GetProperties', [['recording']]), { recording: false });
  assert.ok(Number(probe(file).format.duration) > Number(killed.format.duration));

  await box.call('Player.Open', [{ recordingid }]);
  await box.notification('Player.OnAVStart');
  await box.call('Player.PlayPause', [1, false]);
  const { item } = await box.call('Player.GetItem', [1, ['channel']]);
  assert.deepEqual(item, { channel: 'One', id: recordingid, label: 'Valley', type: 'recording' });
  await box.call('Player.Stop', [1]);

  await box.call('GUI.ActivateWindow', ['tvrecordings']);
  await box.untilLabel('ListItem.Label', 'Valley');
  await box.press('right', 'down', 'down', 'select');
  await box.until('Window.IsActive(yesnodialog)');
  await box.press('right', 'select');
  await waitFor('the deletion', async () => (await recordings()).length === 0);
  assert.equal(existsSync(file), false);
});

test('a timer follows its broadcast, and begins and ends by itself', async () => {
  const title = '../Who? Me: "Yes"';
  await box.call('PVR.AddTimer', [await useGuide([Date.now() + HOUR, Date.now() + 2 * HOUR, title])]);
  await useGuide([Date.now() + 3000, Date.now() + HOUR, title]);
  const start = Date.parse(
    `${(await waitFor('its start', async () => (await timers()).find(({ state }) => state === 'recording'))).starttime}Z`,
  );
  const [{ file, recordingid }] = await recordings();
  assert.match(basename(file), /^Who Me Yes [\d .()-]+\.ts$/);
  await untilGrown(file);
  assert.equal(
    provider.requests.findLast(({ path }) => path === '/tv/2.ts').headers['user-agent'],
    'Set-top',
  );
  await useGuide([start, Date.now() + 3000, title]);
  await waitFor('its end', async () => (await timers()).length === 0);
  await box.call('Hearth.DeleteRecording', [recordingid]);
  assert.deepEqual(readdirSync(folder), []);
});

test('a rule takes in new days, but not a timer that was deleted', async () => {
  const days = [1, 2].map((day) => [
    Date.now() + day * 24 * HOUR,
    Date.now() + (day * 24 + 1) * HOUR,
    'Daily',
  ]);
  await box.call('PVR.AddTimer', [await useGuide(days[0]), true]);
  const [rule, first] = await timers();
  await box.call('PVR.DeleteTimer', [first.timerid]);
  await useGuide(...days);
  const [, second, surplus] = await waitFor(
    'a new timer',
    async () => (await timers()).length > 1 && timers(),
  );
  assert.ok(second.starttime > first.starttime && !surplus);
  await box.call('PVR.DeleteTimer', [rule.timerid]);
  assert.deepEqual(await timers(), []);
});

test('a reminder offers its channel', async () => {
  const soon = await useGuide([Date.now() + HOUR, Date.now() + 2 * HOUR, 'Quiz']);
  await box.call('PVR.AddTimer', [soon, false, true]);
  await useGuide([Date.now(), Date.now() + HOUR, 'Quiz']);
  await box.until('Window.IsActive(yesnodialog)');
  await box.press('right', 'select');
  await box.untilLabel('VideoPlayer.ChannelName', 'Two');
  await box.call('Player.Stop', [1]);
  assert.deepEqual([await timers(), await recordings()], [[], []]);
});

test('a timer whose time passed while the box was off says so', async () => {
  await box.call('PVR.AddTimer', [await useGuide([Date.now() + HOUR, Date.now() + 2 * HOUR, 'Missed'])]);
  await box.stop();
  const path = join(box.home, 'userdata/live-tv.json');
  const book = JSON.parse(readFileSync(path, 'utf8'));
  Object.assign(book.timers[0], { start: Date.now() - 2 * HOUR, end: Date.now() - HOUR });
  writeFileSync(path, JSON.stringify(book));
  box = await startBox({ home: box.home });
  const missed = await waitFor('the verdict', async () =>
    (await timers()).find(({ state }) => state === 'error'),
  );
  assert.match(missed.summary, /was off/);
  await box.call('PVR.DeleteTimer', [missed.timerid]);
});

test('a drive without room stops the recording with a message', async () => {
  await box.call('Settings.SetSettingValue', ['pvr.keepfree', 100_000_000]);
  await box.call('PVR.Record', [true, ONE]);
  const failed = await waitFor('the failure', async () =>
    (await timers()).find(({ state }) => state === 'error'),
  );
  assert.match(failed.summary, /nearly full/);
  assert.deepEqual([await recordings(), readdirSync(folder)], [[], []]);
});
