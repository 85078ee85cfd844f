// The declarations, as the compiler finds them in a project that has installed the package.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import * as sdk from 'hearth-tv/sdk';
import ts from 'typescript';
import { CHECKOUT } from '../../support/package.js';
import { scratchFolder } from '../../support/scratch.js';

const SOURCE = `import * as sdk from 'hearth-tv/sdk';
const plugin = sdk.definePlugin({ root: {}, show: { id: 'number', page: 'number?', tags: 'string[]' } });
plugin.url('root');
plugin.url('show', { id: 1, tags: [] });
// @ts-expect-error
plugin.url('absent');
// @ts-expect-error
plugin.url('show');
// @ts-expect-error
plugin.url('show', { id: 'one', tags: [] });
// @ts-expect-error
sdk.definePlugin({ show: {} });
// @ts-expect-error
await plugin.run({ root: () => [] });
await plugin.run({
  // @ts-expect-error
  root: () => [{ label: 'No url' }],
  async *show({ id, page = 1, tags }) {
    yield { label: tags.join(), url: plugin.url('show', { id, page: page + 1, tags }) };
  },
});`;

const folder = scratchFolder({ 'main.mts': SOURCE });
mkdirSync(join(folder, 'node_modules'));
symlinkSync(CHECKOUT, join(folder, 'node_modules/hearth-tv'));
const main = join(folder, 'main.mts');
const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipDefaultLibCheck: true };
const program = ts.createProgram([main], options);

test('actions and their parameters are checked', () => {
  const problems = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
  assert.deepEqual(problems, []);
});

test('the values that are declared are those that exist', () => {
  const checker = program.getTypeChecker();
  const { namedBindings } = program.getSourceFile(main).statements[0].importClause;
  const declared = checker.getTypeAtLocation(namedBindings.name).getProperties();
  assert.deepEqual(declared.map(({ name }) => name).sort(), Object.keys(sdk).sort());
});

test('the other files of the package can still be imported', () => {
  const { resolve } = createRequire(main);
  for (const path of ['package.json', 'dist/app/main.js'])
    assert.equal(resolve(`hearth-tv/${path}`), join(CHECKOUT, path));
});
