import type { ModuleFactory } from '../../module.js';

export const ribbonModules: readonly ModuleFactory[] = [];
