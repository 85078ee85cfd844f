import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { put } from '../host/files.js';
import { sourcePath } from '../host/source-path.js';
import { SUITE } from '../kernel/flavours.js';
import { Apt } from './apt.js';
import { withRoot } from './chroot.js';
import { basePackages, DPKG_STATUS } from './packages.js';

const PYTHON = ['python3.13-minimal', 'libc6', 'libexpat1', 'zlib1g'];
const PATH = '/run/native/bin:/usr/sbin:/usr/bin';

/** For scripts/with-native-tools.sh. */
const nativePython = ({ cache, runner, apt, work }: Context): Promise<string> =>
  cache.entry('native-python', [SUITE, PYTHON], async (into) => {
    const native = new Apt(runner, join(work, 'apt-amd64'), apt.sources.slice(0, 1), 'amd64');
    await native.update('');
    await native.unpack(await native.show(PYTHON), into);
  });

/** Installs what is missing from the list, and Debian's updates. It also finishes what an interrupted build has left. */
export async function bringUpToDate(context: Context, root: string): Promise<void> {
  const { runner, apt, progress, needs } = context;
  const settings = [
    `Dir::State::status=${root}/${DPKG_STATUS}`,
    `Dir::Cache::Archives=${root}/var/cache/apt/archives`,
    `DPkg::Chroot-Directory=${root}`,
    `DPkg::Path=${PATH}`,
    'DPkg::Use-Pty=false',
  ];
  const aptGet = ['apt-get', ...settings.flatMap((setting) => ['-o', setting]), '--yes', '--fix-broken'];
  const env = { ...apt.env, DEBIAN_FRONTEND: 'noninteractive', NATIVE_PYTHON: await nativePython(context) };
  const run = (command: string[]) =>
    withRoot(runner, root, ['sh', sourcePath('scripts/with-native-tools.sh'), root, ...command], {
      env,
      onLine: progress.detail,
    });

  const policy = join(root, 'usr/sbin/policy-rc.d');
  await writeFile(policy, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  // With these in place no keys are made, which the image would leave out anyway.
  for (const kind of ['rsa', 'ecdsa', 'ed25519']) await put(join(root, `etc/ssh/ssh_host_${kind}_key`), '');
  // What cannot be configured yet, apt completes.
  await run(['chroot', root, 'env', `PATH=${PATH}`, 'dpkg', '--configure', '--pending']).catch(() => '');
  await run([...aptGet, 'dist-upgrade', ...basePackages(needs.packages)]);
  await rm(policy);
}
