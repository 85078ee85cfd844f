import type { ModuleFactory } from '../../module.js';
import { basicRender } from './basic-render.js';
import { metaballs } from './metaballs.js';
import { modifierModules } from './modifiers.js';
import { objImporter } from './obj.js';
import { pickerModules } from './pickers.js';
import { scatterModules } from './scatter.js';
import { sheetModules } from './sheets.js';
import { solidModules } from './solids.js';
import { vertexRenderers } from './vertex-renderers.js';

export const meshModules: readonly ModuleFactory[] = [
  ...solidModules,
  ...sheetModules,
  ...scatterModules,
  metaballs,
  objImporter,
  ...modifierModules,
  ...pickerModules,
  basicRender,
  ...vertexRenderers,
];
