import assert from 'node:assert/strict';
import { it } from 'node:test';
import { propertiesOf } from '#system/bus/variants.js';

const variant = (type, value) => [[{ type, child: [] }], [value]];

it('reads a variant within a variant, as in the answer of RAUC to InspectBundle', () => {
  const update = variant('v', variant('a', [['version', variant('s', '2.0')]]));
  assert.deepEqual(propertiesOf(propertiesOf([['update', update]]).update), { version: '2.0' });
});
