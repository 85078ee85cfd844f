import { constants } from 'node:fs';
import type { Finding } from './finding.js';
import { checkDevices, type DeviceKind } from './hardware.js';

const CEC: DeviceKind = {
  subject: 'CEC',
  folder: '.',
  nodes: /^cec\d+$/,
  group: 'video',
  access: constants.R_OK | constants.W_OK,
  whenAbsent: {
    detail: 'no CEC device of the kernel',
    remedy: "the TV's remote needs a Raspberry Pi's HDMI port, or a USB adapter",
  },
};

const INFRARED: DeviceKind = {
  subject: 'IR',
  folder: '.',
  nodes: /^lirc\d+$/,
  group: 'video',
  // Its keys arrive through an input device, so the node need not be opened.
  access: constants.F_OK,
  whenAbsent: {
    detail: 'no infrared receiver',
    remedy: 'plug one into USB, or wire one to a GPIO pin and load the gpio-ir overlay',
  },
};

export const checkRemotes = (dev: string): Finding[] =>
  [CEC, INFRARED].map((kind) => checkDevices(dev, kind));
