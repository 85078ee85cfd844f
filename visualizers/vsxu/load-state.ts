import { InputError } from '../../system/logging/errors.js';
import type { LoadScene } from '../scene.js';

export const loadState: LoadScene = ({ name }) => {
  throw new InputError(`${name}: this kind of file cannot be drawn`);
};
