import assert from 'node:assert/strict';
import { totalmem } from 'node:os';
import { after, before, test } from 'node:test';
import { effect } from '@preact/signals-core';
import { Stopwatch } from '#system/events/stopwatch.js';
import { startBox } from '../../support/box.js';
import { waitFor } from '../../support/wait.js';

let box;
before(async () => (box = await startBox()));
after(() => box.stop());

const shifted = (milliseconds) => new Date(Date.now() + milliseconds).toISOString();
const time = (hours) => shifted(hours * 3_600_000).slice(11, 16);
const date = (days) => shifted(days * 86_400_000).slice(5, 10);

test('spans of time and of dates may reach over midnight and the new year', async () => {
  for (const [condition, wanted] of [
    [`System.Time(${time(-1)},${time(1)})`, true],
    [`System.Time(${time(1)},${time(-1)})`, false],
    [`System.Time(${time(2)},${time(1)})`, true],
    [`System.Date(${date(-2)},${date(2)})`, true],
    [`System.Date(${date(2)},${date(-2)})`, false],
    [`System.Date(${date(4)},${date(2)})`, true],
    ['System.GetBool(services.webserver)', true],
    ['Pvr.HasTVChannels | System.Platform.Windows | System.HasLocks', false],
  ]) {
    assert.equal(await box.holds(condition), wanted, condition);
  }
});

test('the machine is described', async () => {
  const number = async (name) => parseInt(await box.label(name), 10);
  assert.equal(await number('System.Memory(total)'), Math.round(totalmem() / 2 ** 20));
  assert.ok((await number('System.FreeSpace')) <= (await number('System.TotalSpace')));
  assert.match(await box.label('System.UsedSpacePercent'), /^\d+ %$/);
  assert.match(await box.label('System.CpuUsage'), /^#0: \d+%/);
  assert.match(await box.label('System.OSVersionInfo'), /Linux \d/);
});

test('asking for many distant idle times does not keep a near one from coming', async (t) => {
  const idle = new Stopwatch();
  for (let seconds = 1000; seconds < 1200; seconds++) idle.hasReached(seconds * 1000);
  const reached = [];
  t.after(effect(() => void (reached[0] = idle.hasReached(50))));
  t.after(effect(() => void (reached[1] = idle.hasReached(100))));
  await waitFor('both times', () => reached.every(Boolean));
});
