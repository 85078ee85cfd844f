import { constants } from 'node:fs';
import { probeCec } from '../../system/cec/probe.js';
import type { Finding } from './finding.js';
import { checkDevices, type DeviceKind } from './hardware.js';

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

export const checkRemotes = (dev: string): Finding[] => [probeCec(dev), checkDevices(dev, INFRARED)];
