import type { Needs } from '../../image-build/context.js';
import { InputError } from '../../system/logging/errors.js';
import { missingOf } from '../setup/probes.js';
import { NATIVE_MODULES, TO_BUILD_IMAGE, TO_RUN } from '../setup/requirements.js';

export const NEEDS: Needs = {
  checkHost() {
    const missing = missingOf(TO_BUILD_IMAGE);
    if (missing.length === 0) return;
    const names = missing.map(({ name, use }) => `${name} (${use})`).join(', ');
    const packages = new Set(missing.map(({ packages }) => packages[0]));
    throw new InputError(`the build needs ${names}: apt-get install ${[...packages].join(' ')}`);
  },
  // The first name of a requirement is the one in Debian 13.
  packages: TO_RUN.flatMap(({ packages }) => packages.slice(0, 1)),
  trials: NATIVE_MODULES.map(({ trial }) => trial),
};
