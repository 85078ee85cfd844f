// Draws the states that come with VSXu. VSXU_STATES names programs/artiste/states of a checkout of vovoid/vsxu.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { drawFile, music } from '../support/visualizers.js';

const FOLDER = process.env.VSXU_STATES;
const skip = !FOLDER && 'VSXU_STATES is not set';

/** The share of the colour bytes that differ plainly. */
const change = ([first, second]) =>
  first.pixels.filter((level, at) => Math.abs(level - second.pixels[at]) > 8).length / first.pixels.length;

test(
  "at least 30 of VSXu's states move, and the others fail only for a missing module",
  { skip },
  async (t) => {
    const files = readdirSync(FOLDER, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const options = { width: 96, height: 54, frames: [6, 18], samples: music(1) };
    let moving = 0;
    for (const { parentPath, name } of files) {
      try {
        const { pictures } = await drawFile(join(parentPath, name), options);
        if (change(pictures) > 0.02) moving++;
      } catch (error) {
        assert.match(error.message, /lacks the module/);
        t.diagnostic(error.message);
      }
    }
    t.diagnostic(`${moving} of ${files.length} move`);
    assert.ok(moving >= 30);
  },
);
