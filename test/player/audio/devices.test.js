import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mpvDeviceName } from '#player/audio/devices.js';

for (const [device, name] of [
  ['Default', 'auto'],
  ['hw:0', 'alsa/hw:0'],
  ['ALSA:hdmi:CARD=vc4hdmi0,DEV=0|vc4-hdmi-0', 'alsa/hdmi:CARD=vc4hdmi0,DEV=0'],
  ['PULSE:Default', 'pulse'],
  ['pipewire/speakers', 'pipewire/speakers'],
]) {
  test(`the device ${device}`, () => assert.equal(mpvDeviceName(device), name));
}
