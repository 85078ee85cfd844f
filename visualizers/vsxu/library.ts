import type { ModuleFactory } from './module.js';
import { bitmapModules } from './modules/bitmaps/list.js';
import { arithmeticModules } from './modules/maths/arithmetic.js';
import { arrayModules } from './modules/maths/arrays.js';
import { converterModules } from './modules/maths/converters.js';
import { interpolationModules } from './modules/maths/interpolation.js';
import { oscillatorModules } from './modules/maths/oscillators.js';
import { quaternionModules } from './modules/maths/quaternions.js';
import { vectorModules } from './modules/maths/vectors.js';
import { meshModules } from './modules/meshes/list.js';
import { particleModules } from './modules/particles/list.js';
import { basicModules } from './modules/render/basic.js';
import { cameraModules } from './modules/render/cameras.js';
import { stateModules } from './modules/render/gl-state.js';
import { glowLine } from './modules/render/glow-line.js';
import { kaleidoscope } from './modules/render/kaleidoscope.js';
import { lightModules } from './modules/render/lights.js';
import { oscilloscopeModules } from './modules/render/oscilloscopes.js';
import { text } from './modules/render/text.js';
import { transformModules } from './modules/render/transforms.js';
import { ribbonModules } from './modules/ribbons/list.js';
import { engineModules } from './modules/system/engine.js';
import { soundModules } from './modules/system/sound.js';
import { blurModules } from './modules/textures/blur.js';
import { bufferModules } from './modules/textures/buffers.js';
import { textureModifierModules } from './modules/textures/modifiers.js';
import { shaderModules } from './modules/textures/shaders.js';
import { skyModules } from './modules/textures/sky.js';

export const LIBRARY: readonly ModuleFactory[] = [
  ...bitmapModules,
  ...arithmeticModules,
  ...arrayModules,
  ...converterModules,
  ...interpolationModules,
  ...oscillatorModules,
  ...quaternionModules,
  ...vectorModules,
  ...meshModules,
  ...particleModules,
  ...basicModules,
  ...cameraModules,
  ...stateModules,
  glowLine,
  kaleidoscope,
  ...lightModules,
  ...oscilloscopeModules,
  text,
  ...transformModules,
  ...ribbonModules,
  ...engineModules,
  ...soundModules,
  ...blurModules,
  ...bufferModules,
  ...textureModifierModules,
  ...shaderModules,
  ...skyModules,
];
