import type { ModuleFactory } from '../../module.js';

export const particleModules: readonly ModuleFactory[] = [];
