// Draws the presets and transitions of xbmc/visualization.vortex. HEARTH_VORTEX_PRESETS names its Presets folder.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { drawFile, music } from '../support/visualizers.js';
import { brightness, difference, plainEnds } from '../visualizers/vortex/pictures.js';

const FOLDER = process.env.HEARTH_VORTEX_PRESETS;
const skip = !FOLDER && 'HEARTH_VORTEX_PRESETS is not set';
const filesWith = (ending) => readdirSync(FOLDER).filter((name) => name.endsWith(ending));
/** Its Init runs past the end of an array. */
const SLIPS = 'AlbumArtWaveSpectrum.vtx';

test("Vortex's presets draw moving pictures", { skip }, async (t) => {
  const samples = music(2);
  assert.equal(filesWith('.vtx').length, 34);
  for (const name of filesWith('.vtx')) {
    await t.test(name, async () => {
      const { pictures, warnings } = await drawFile(join(FOLDER, name), { samples, frames: [35, 50] });
      assert.equal(warnings.length, Number(name === SLIPS), String(warnings));
      assert.ok(brightness(pictures[1]) > 0.3);
      assert.ok(difference(...pictures) > 0.3);
    });
  }
});

test("Vortex's transitions lead from one preset to the next", { skip }, async (t) => {
  assert.equal(filesWith('.tra').length, 9);
  for (const name of filesWith('.tra')) {
    await t.test(name, async () => {
      const { pictures } = await drawFile(join(FOLDER, name), { ...plainEnds(), frames: [1, 30, 150] });
      assert.ok(pictures[0].at(0.5, 0.5)[0] > 240);
      assert.ok(difference(pictures[0], pictures[1]) > 5 && difference(pictures[1], pictures[2]) > 5);
      assert.deepEqual(pictures[2].at(0.5, 0.5), [0, 0, 255]);
    });
  }
});
