import type { ModuleFactory } from './module.js';
import { bitmapModules } from './modules/bitmaps/list.js';
import { meshModules } from './modules/meshes/list.js';
import { particleModules } from './modules/particles/list.js';
import { ribbonModules } from './modules/ribbons/list.js';

export const LIBRARY: readonly ModuleFactory[] = [
  ...meshModules,
  ...particleModules,
  ...bitmapModules,
  ...ribbonModules,
];
