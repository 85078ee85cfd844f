import type { ModuleFactory } from '../../module.js';
import { filterModules } from './filters.js';
import { generatorModules } from './generators.js';
import { loaderModules } from './loaders.js';

export const bitmapModules: readonly ModuleFactory[] = [
  ...generatorModules,
  ...filterModules,
  ...loaderModules,
];
