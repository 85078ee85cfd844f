import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseConnector, FORMAT, planeLayouts } from '#system/display/kms/routes.js';

const connector = (name, changes) => ({
  id: name,
  name,
  connected: true,
  modes: [{}],
  possibleCrtcs: [1],
  ...changes,
});
const [FIRST, SECOND] = [connector('HDMI-A-1'), connector('HDMI-A-2')];

const CONNECTORS = [
  ['the port with a screen', [{ ...FIRST, connected: false }, SECOND], undefined, 'HDMI-A-2'],
  ['the first of two', [FIRST, SECOND], undefined, 'HDMI-A-1'],
  ['the one in use', [FIRST, SECOND], 'HDMI-A-2', 'HDMI-A-2'],
  ['a TV before the panel in use', [connector('DSI-1'), FIRST], 'DSI-1', 'HDMI-A-1'],
  ['a panel before composite', [connector('Composite-1'), connector('DSI-1')], undefined, 'DSI-1'],
  ['none without modes', [{ ...FIRST, modes: [] }], undefined, undefined],
];

for (const [name, connectors, inUse, expected] of CONNECTORS)
  test(`the connector is ${name}`, () => assert.equal(chooseConnector(connectors, inUse)?.name, expected));

const plane = (type, changes) => ({ type, possibleCrtcs: [1], formats: Object.values(FORMAT), ...changes });
const movable = (min) => ({ zpos: { min, max: 17, fixed: false } });
const fixed = (at) => ({ zpos: { min: at, max: at, fixed: true } });

/** A layout is written as the index and zpos of the GUI's plane, then those of the video's. */
const LAYOUTS = [
  ['one plane', [plane('primary'), plane('cursor')], ['0']],
  ['no zpos', [plane('cursor'), plane('primary'), plane('overlay')], ['1 over 0', '0']],
  ['movable planes', [plane('primary', movable(0)), plane('overlay', movable(0))], ['1@1 over 0@0', '0']],
  [
    'a fixed primary plane',
    [plane('primary', fixed(0)), plane('overlay', movable(1)), plane('overlay', movable(1))],
    ['2@2 over 1@1', '0'],
  ],
  ['only fixed planes', [plane('primary', fixed(0)), plane('overlay', fixed(1))], ['0']],
  ['an overlay without alpha', [plane('primary'), plane('overlay', { formats: [FORMAT.XRGB] })], ['0']],
  ['no plane for video', [plane('primary', { formats: [FORMAT.XRGB] }), plane('overlay')], ['0']],
  [
    'planes of another CRTC',
    [plane('primary', { possibleCrtcs: [2] }), plane('primary'), plane('overlay')],
    ['1 over 0', '0'],
  ],
];

for (const [name, planes, expected] of LAYOUTS) {
  test(`plane layouts with ${name}`, () => {
    const written = ({ index, zpos }) => (zpos === undefined ? `${index}` : `${index}@${zpos}`);
    const layouts = planeLayouts(planes, 1).map(({ gui, video }) =>
      [gui, video].filter(Boolean).map(written).join(' over '),
    );
    assert.deepEqual(layouts, expected);
  });
}
