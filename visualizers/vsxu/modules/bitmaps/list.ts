import type { ModuleFactory } from '../../module.js';

export const bitmapModules: readonly ModuleFactory[] = [];
