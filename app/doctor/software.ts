import { bundled } from '../../system/files/locations.js';
import { missingOf, whyModuleFails } from '../setup/probes.js';
import { NATIVE_MODULES, TO_COMPILE, TO_RUN } from '../setup/requirements.js';
import { howToGet } from '../setup/system-packages.js';
import type { Finding } from './finding.js';

export function checkSystemPackages(): Finding[] {
  const missing = missingOf(TO_RUN);
  return TO_RUN.map((requirement) => {
    const about = { subject: requirement.name, detail: `for ${requirement.use}` };
    if (!missing.includes(requirement)) return { ...about, state: 'ok' };
    return { ...about, state: requirement.optional ? 'limited' : 'missing', remedy: howToGet([requirement]) };
  });
}

export function checkNativeModules(): Finding[] {
  const root = bundled('.');
  return NATIVE_MODULES.map((module) => {
    const about = { subject: module.name, detail: `for ${module.use}` };
    const problem = whyModuleFails(root, module);
    if (problem === undefined) return { ...about, state: 'ok' };
    const tools = missingOf(TO_COMPILE);
    const first = tools.length > 0 ? `; if that has to compile, first ${howToGet(tools)}` : '';
    return {
      ...about,
      state: 'missing',
      detail: `${about.detail}: ${problem}`,
      remedy: `run "npm rebuild ${module.name}" in ${root}, or install Hearth again${first}`,
    };
  });
}
