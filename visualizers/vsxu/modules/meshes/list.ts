import type { ModuleFactory } from '../../module.js';

export const meshModules: readonly ModuleFactory[] = [];
