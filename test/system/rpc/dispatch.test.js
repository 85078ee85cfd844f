// The error objects here are those that Kodi 20.1 gives for parameters of the same shape.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { fieldList, Limits, Toggle } from '#system/rpc/common-types.js';
import { method } from '#system/rpc/method.js';
import { anything, array, exactObject, integer, number, optional, string } from '#system/rpc/schema.js';
import { PING, PONG, rpc, serve } from './served.js';

const box = await serve();
after(() => box.stop());

const declare = (name, params, run) =>
  method(name, { description: 'For tests.', permission: 'ReadData', params, returns: anything(), run });
const params = {
  id: integer({ minimum: 0, maximum: 2 }),
  limits: Limits,
  fields: optional(fieldList(['a', 'b'])),
  toggle: optional(Toggle),
  pair: optional(exactObject({ z: string(), y: string() })),
  share: optional(number({ minimum: 0, maximum: 100 })),
  set: optional(array(integer(), { uniqueItems: true })),
};
box.core.rpc.add([
  declare('Test.Echo', params, (bound) => bound),
  declare('Test.Bug', {}, () => assert.fail('a bug')),
]);

const failure = (id, code, message) => ({ id, jsonrpc: '2.0', error: { code, message } });
const invalid = (id) => failure(id, -32600, 'Invalid request.');
const UNPARSABLE = failure(null, -32700, 'Parse error.');

const ENVELOPES = [
  ...[1.5, true, null, '', [1], { a: 1 }].map((id) => [rpc('jsonrpc.PING', {}, id), { ...PONG, id }]),
  ...['', 'null', `${PING}${PING}`].map((text) => [text, UNPARSABLE]),
  ...['7', '[]', '{"jsonrpc":"2.0","method":5}'].map((text) => [text, invalid(null)]),
  [rpc('JSONRPC.Ping', null), invalid(1)],
  [`\uFEFF${PING}`, PONG],
  [`[[],{"jsonrpc":"2.0","method":"No.Such"},${PING}]`, [invalid(null), PONG]],
  [rpc('constructor'), failure(1, -32601, 'Method not found.')],
  [rpc('JSONRPC.GetConfiguration'), failure(1, -32601, 'Method not found.')],
  [`[${rpc('Test.Bug')},${PING}]`, [failure(1, -32603, 'Internal error.'), PONG]],
];
for (const [text, expected] of ENVELOPES) {
  test(`envelope ${text}`, async () => assert.deepEqual(await box.post(text), expected));
}

test('64-bit ids keep every digit', async () => {
  const ids = ['9007199254740993', '9007199254740992', '18446744073709551615'];
  const body = `[${ids.map((id) => `{"jsonrpc":"2.0","id":${id},"method":"JSONRPC.Ping"}`)}]`;
  assert.deepEqual((await box.http('/jsonrpc', { body })).text.match(/\d{16,}/g), ids);
});

test('parameters come by position or by name, with their defaults', async () => {
  const expected = { id: 1, limits: { start: 2, end: -1 } };
  assert.deepEqual(await box.call('Test.Echo', [1, { start: 2 }]), expected);
  assert.deepEqual(await box.call('Test.Echo', { limits: { start: 2 }, id: 1 }), expected);
});

test('a whole number outside the range of a fraction is brought into it, and a fraction is refused', async () => {
  assert.equal((await box.call('Test.Echo', { id: 0, share: 120 })).share, 100);
  assert.equal((await box.call('Test.Echo', { id: 0, share: 120.5 })).code, -32602);
});

const ENUM = 'Received value does not match any of the defined enum values';
const STACKS = [
  [{ id: undefined }, { name: 'id', type: 'integer', message: 'Missing parameter' }],
  [{ id: null }, { name: 'id', type: 'integer', message: 'Received value is null' }],
  [{ id: 1.5 }, { name: 'id', type: 'integer', message: 'Invalid type number received' }],
  [
    { id: 3 },
    {
      name: 'id',
      type: 'integer',
      message: 'Value between 0 (inclusive) and 2 (inclusive) expected but 3 received',
    },
  ],
  [
    { toggle: 'on' },
    {
      name: 'toggle',
      type: ['string', 'boolean'],
      message: 'Received value does not match any of the union type definitions',
    },
  ],
  [
    { limits: { start: 'x' } },
    {
      name: 'limits',
      type: 'object',
      property: { name: 'start', type: 'integer', message: 'Invalid type string received' },
    },
  ],
  [
    { limits: { other: 1 } },
    { name: 'limits', type: 'object', message: 'Unexpected additional properties received' },
  ],
  [
    { pair: {} },
    { name: 'pair', type: 'object', message: 'Missing property', property: { name: 'y', type: 'string' } },
  ],
  [
    { fields: ['c'] },
    {
      name: 'Item.Fields.Base',
      type: 'array',
      message: 'array element at index 0 does not match',
      property: { type: 'string', message: ENUM },
    },
  ],
  [
    { fields: ['a', 'a'] },
    {
      name: 'Item.Fields.Base',
      type: 'array',
      message: 'value does not match extended type Item.Fields.Base',
      property: { type: 'string' },
    },
  ],
  [
    { set: [1, 2, 2, 1] },
    {
      name: 'set',
      type: 'array',
      message: 'Array element at index 0 is not unique (same as array element at index 3)',
      property: { type: 'integer' },
    },
  ],
];
for (const [given, stack] of STACKS) {
  test(`error for ${JSON.stringify(given)}`, async () => {
    const expected = { code: -32602, message: 'Invalid params.', data: { method: 'Test.Echo', stack } };
    assert.deepEqual(await box.call('Test.Echo', { id: 0, ...given }), expected);
  });
}

const introspect = (id, type, more) =>
  box.call('JSONRPC.Introspect', { getdescriptions: false, filter: { id, type, ...more } });

test('Introspect describes a method and the types that it leads to', async () => {
  const { methods, types } = await introspect('test.echo', 'method');
  assert.deepEqual(methods['Test.Echo'].params.slice(0, 3), [
    { name: 'id', type: 'integer', minimum: 0, maximum: 2, required: true },
    { name: 'limits', $ref: 'List.Limits' },
    { name: 'fields', extends: 'Item.Fields.Base', items: { type: 'string', enums: ['a', 'b'] } },
  ]);
  assert.deepEqual(Object.keys(types), ['Global.Toggle', 'Item.Fields.Base', 'List.Amount', 'List.Limits']);
  assert.deepEqual(types['List.Amount'], { id: 'List.Amount', type: 'integer', minimum: 0, default: -1 });
});

test('Introspect filters', async () => {
  assert.deepEqual(Object.keys((await introspect('test', 'namespace')).methods), ['Test.Bug', 'Test.Echo']);
  const alone = await introspect('List.Limits', 'type', { getreferences: false });
  assert.deepEqual(Object.keys(alone.types), ['List.Limits']);
  for (const [id, type] of [
    ['Tes', 'namespace'],
    ['JSONRPC.SetConfiguration', 'method'],
    ['x', 'notification'],
  ]) {
    assert.equal((await introspect(id, type)).code, -32602);
  }
});
