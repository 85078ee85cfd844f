import assert from 'node:assert/strict';
import { test } from 'node:test';
import { signal } from '@preact/signals-core';
import { Playback } from '#player/playback/playback.js';
import { REFRESH_RATE } from '#player/settings/player-settings.js';
import { matchRefreshRate } from '#player/video/output.js';

for (const [mode, switches] of [
  ['off', []],
  ['always', [24, 50, 24, undefined]],
  ['onStartAndStop', [24, undefined]],
  ['onStart', [24]],
]) {
  test(`two films in a row with the refresh rate matched ${mode}`, () => {
    const [playback, rate, asked] = [signal(undefined), signal(undefined), []];
    matchRefreshRate(
      { matchRefreshRate: (wanted) => asked.push(wanted) },
      {
        engine: { properties: { 'container-fps': rate } },
        deck: { playback },
        settings: { refreshRate: signal(REFRESH_RATE[mode]) },
      },
    );
    for (const laterRate of [50, 24]) {
      playback.value = new Playback({ item: { kind: 'video' } }, false);
      rate.value = 24;
      playback.value.phase.value = 'playing';
      rate.value = laterRate;
    }
    playback.value = undefined;
    assert.deepEqual(asked, switches);
  });
}
