// The options after the question mark of a videodb:// path.
import { InputError } from '../../../system/logging/errors.js';
import type { View } from '../../catalogue/collection.js';
import { smartViewIn } from '../../query/smart-view.js';
import type { Scope } from '../read/lists.js';
import { ROLES, type VideoType } from '../stored.js';

const TEXTS = [...Object.keys(ROLES), 'set'];
const NUMBERS = [...TEXTS.map((name) => `${name}id`), 'tvshowid', 'albumid', 'season', 'year'];

/** As in Kodi, an unknown option is passed over, and a smart playlist applies only to lists of its own type. */
export function optionsIn(query: string): { scope: Scope; viewFor: (type: VideoType) => View } {
  const options = new URLSearchParams(query);
  const scope: Record<string, string | number> = {};
  for (const [name, value] of options) {
    if (TEXTS.includes(name)) scope[name] = value;
    if (!NUMBERS.includes(name)) continue;
    if (!/^-?\d{1,15}$/.test(value)) throw new InputError(`The option ${name} must be a whole number`);
    if (Number(value) >= 0) scope[name] = Number(value);
  }
  return { scope, viewFor: (type) => smartViewIn(options, `${type}s`) };
}
