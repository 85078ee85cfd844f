import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodersFor, videoPathOf } from '#player/mpv/hardware.js';

for (const [machine, gpu, videoDevices, decoders] of [
  ['a Pi 4', true, ['bcm2835-codec-decode', 'bcm2835-isp', 'rpivid'], 'v4l2m2m,drm,v4l2m2m-copy,drm-copy'],
  ['a Pi 5', true, ['pispbe', 'rpi-hevc-dec'], 'drm,drm-copy'],
  ['a laptop', true, ['Integrated Camera'], 'auto-safe'],
  ['a server', false, [], 'no'],
]) {
  test(`the decoders of ${machine}`, () =>
    assert.equal(decodersFor({ gpu, videoDevices }, { softwareGl: !gpu }).join(), decoders));
}

for (const [hwdec, plane, path] of [
  ['no', true, 'software'],
  ['drm', true, 'hardware-plane'],
  ['drm', false, 'hardware-gl'],
  ['vaapi', true, 'hardware-gl'],
  ['v4l2m2m-copy', true, 'hardware-copy'],
]) {
  test(`${hwdec} ${plane ? 'with' : 'without'} a plane is ${path}`, () =>
    assert.equal(videoPathOf(hwdec, plane), path));
}
