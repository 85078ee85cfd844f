import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundled } from '#system/files/locations.js';
import { openRehearsal } from '#visualizers/stage/offline.js';
import { drawFile, music } from '../../support/visualizers.js';
import { brightness, difference, plainEnds } from './pictures.js';

const FOLDER = bundled('visualizers/presets');
const SIZE = { width: 96, height: 54 };
const MOST_DRAWS = 64;
const samples = music(3);
const filesWith = (ending) => readdirSync(FOLDER).filter((name) => name.endsWith(ending));

for (const name of filesWith('.vtx')) {
  const path = join(FOLDER, name);
  test(`${name} moves in silence, follows music and does not flash`, async () => {
    const quiet = await drawFile(path, { ...SIZE, frames: [20, 35] });
    const loud = await drawFile(path, { ...SIZE, samples, frames: [29, 30, 31, 32, 33, 34, 35] });
    assert.deepEqual(loud.warnings, []);
    assert.ok(brightness(quiet.picture) > 3);
    assert.ok(difference(...quiet.pictures) > 0.1);
    assert.ok(difference(quiet.picture, loud.picture) > 1);
    const levels = loud.pictures.map(brightness);
    assert.ok(
      levels.slice(1).every((level, frame) => Math.abs(level - levels[frame]) < 10),
      String(levels),
    );
  });

  test(`${name} takes few draws`, async () => {
    const { commands } = (await openRehearsal({ path, samples, warn: assert.fail })).record(SIZE);
    assert.ok(commands.filter(({ kind }) => kind === 'draw').length <= MOST_DRAWS);
  });
}

for (const name of filesWith('.tra')) {
  test(`${name} leads from one preset to the other`, async () => {
    const { pictures } = await drawFile(join(FOLDER, name), { ...SIZE, ...plainEnds(), frames: [1, 40, 90] });
    const [[red], , [, , blue]] = pictures.map(({ at }) => at(0.5, 0.5));
    assert.ok(red > 250 && blue === 255);
    assert.ok(difference(pictures[0], pictures[1]) > 20 && difference(pictures[1], pictures[2]) > 20);
  });
}
