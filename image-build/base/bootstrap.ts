import type { Runner } from '../host/run.js';
import { DPKG_OPTIONS } from './packages.js';

export interface Bootstrap {
  root: string;
  suite: string;
  /** Lines of a sources.list. */
  sources: string[];
  /** A file of apt preferences. */
  preferences: string;
  onLine: (line: string) => void;
}

/** Installs Debian's essential packages into an empty folder. */
export async function bootstrap(runner: Runner, plan: Bootstrap): Promise<void> {
  const command = [
    'mmdebstrap',
    '--mode=root',
    '--verbose',
    '--architectures=arm64',
    '--variant=apt',
    '--skip=check/qemu',
    ...DPKG_OPTIONS.map((option) => `--dpkgopt=${option}`),
    '--setup-hook=cp "$PREFERENCES" "$1/etc/apt/preferences.d/hearth"',
    plan.suite,
    plan.root,
    ...plan.sources,
  ];
  await runner.isolated(command, { env: { PREFERENCES: plan.preferences }, onLine: plan.onLine });
}
