import type { ModuleFactory } from '../../module.js';
import { emitterModules } from './emitters.js';
import { modifierModules } from './modifiers.js';
import { sprites } from './sprites.js';

export const particleModules: readonly ModuleFactory[] = [...emitterModules, ...modifierModules, sprites];
