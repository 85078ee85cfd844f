import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { addressInEdid, displayAddress } from '#system/cec/adapters/edid.js';
import { findNodes } from '#system/cec/adapters/find-nodes.js';
import { parsePhysical } from '#system/cec/addresses.js';
import { probeCec } from '#system/cec/probe.js';
import { scratchFolder } from '../../support/scratch.js';

const VIDEO = [0x42, 16, 31];
const FORUM = [0x65, 0xd8, 0x5d, 0xc4, 1, 0x78];
const hdmi = (high, low) => [0x65, 0x03, 0x0c, 0x00, high, low];

function edid(...extensions) {
  const blocks = extensions.map((data) => Buffer.concat([Buffer.of(2, 3, 4 + data.length, 0, ...data)], 128));
  return Buffer.concat([Buffer.alloc(128), ...blocks]);
}

test('the physical address is found in an EDID', () => {
  const cases = [
    ['after other blocks', edid([...VIDEO, ...FORUM, ...hdmi(0x21, 0)]), 0x2100],
    ['in a later extension', edid(VIDEO, hdmi(0x30, 0)), 0x3000],
    ['of a monitor', edid(VIDEO), undefined],
    ['that gives none', edid(hdmi(0xff, 0xff)), undefined],
    ["that gives the TV's own", edid(hdmi(0, 0)), undefined],
    ['with a block that runs past the end', edid(hdmi(0x10, 0).slice(0, 5)), undefined],
    ['that is cut off', edid(hdmi(0x10, 0)).subarray(0, 200), undefined],
    ['that is empty', Buffer.of(), undefined],
  ];
  for (const [what, bytes, address] of cases) assert.equal(addressInEdid(bytes), address, what);
});

test('the screen with the picture gives the address, or else any other', async () => {
  const folder = scratchFolder({
    'card1-DP-1/edid': '',
    'card1-HDMI-A-1/edid': edid(hdmi(0x10, 0)),
    'card1-HDMI-A-2/edid': edid(hdmi(0x40, 0)),
  });
  assert.equal(await displayAddress('HDMI-A-2', folder), 0x4000);
  assert.equal(await displayAddress('DP-1', folder), 0x1000);
  assert.equal(await displayAddress('DP-1', join(folder, 'absent')), undefined);
});

test('a physical address is read as people write it', () => {
  const cases = { '2.1.0.0': 0x2100, ' 2.1 ': 0x2100, 3: 0x3000, '1A00': 0x1a00 };
  for (const [text, address] of Object.entries(cases)) assert.equal(parsePhysical(text), address, text);
  for (const text of ['', '0', '1.0.1.0', 'f.f.f.f', '1.2.3.4.5', '12'])
    assert.equal(parsePhysical(text), undefined, text);
});

test('adapters are found by their names and USB ids, and the doctor lists them', () => {
  const ports = { ttyACM0: ['2341', '0043'], ttyACM1: ['2548', '1002'] };
  const dev = scratchFolder({ cec1: '', cec0: '', ttyACM0: '', ttyACM1: '', ttyACM2: '', ttyS0: '' });
  const sys = scratchFolder();
  for (const [name, [vendor, product]] of Object.entries(ports)) {
    const usb = scratchFolder({ idVendor: `${vendor}\n`, idProduct: `${product}\n`, 'interface/uevent': '' });
    mkdirSync(join(sys, 'class/tty', name), { recursive: true });
    symlinkSync(join(usb, 'interface'), join(sys, 'class/tty', name, 'device'));
  }
  assert.deepEqual(findNodes(dev, sys), [
    { kind: 'kernel', path: join(dev, 'cec0') },
    { kind: 'kernel', path: join(dev, 'cec1') },
    { kind: 'pulse-eight', path: join(dev, 'ttyACM1') },
  ]);
  assert.equal(probeCec(dev, sys).detail, `${dev}/cec0 ${dev}/cec1 ${dev}/ttyACM1 (Pulse-Eight)`);
  assert.equal(probeCec(scratchFolder(), sys).state, 'limited');
});
