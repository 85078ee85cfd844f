import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const ownNamespace = () => readlinkSync('/proc/self/ns/mnt');

/**
 * Runs the calling test file again with mounts and a network of its own, and there calls `define`. So nothing
 * that its tests mount or listen on is seen by the machine.
 */
export function inOwnNamespaces(name, url, { skip } = {}, define) {
  const outer = process.env.HEARTH_OUTER_NAMESPACE;
  if (outer !== undefined && outer !== ownNamespace()) return define();
  const flags = ['--mount', '--net', ...(process.getuid() === 0 ? [] : ['--map-root-user'])];
  const isAllowed = spawnSync('unshare', [...flags, 'mount', '-t', 'tmpfs', 'none', '/run']).status === 0;
  test(name, { skip: skip || (!isAllowed && 'this user may not mount in a namespace of its own') }, () => {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, HEARTH_OUTER_NAMESPACE: ownNamespace() };
    const command = [...flags, process.execPath, '--test-reporter=spec', fileURLToPath(url)];
    const { status, stdout, stderr } = spawnSync('unshare', command, {
      env,
      encoding: 'utf8',
      timeout: 240_000,
    });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /pass [1-9]/);
  });
}
