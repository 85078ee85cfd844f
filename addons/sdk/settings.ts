import { addon, remembered } from './addon.js';
import { box, subscribe } from './box.js';
import { link } from './link.js';
import type * as Api from './types/addon.js';

const values = remembered<Record<string, { text: string } | undefined>>('addon.settings');

async function find(id: string): Promise<{ text: string }> {
  const setting = (await values.get())[id];
  if (!setting) throw new RangeError(`settings.xml has no setting "${id}"`);
  return setting;
}

const misfit = (id: string, type: string) => new TypeError(`The setting "${id}" does not hold a ${type}`);

export const settings: typeof Api.settings = {
  string: async (id) => (await find(id)).text,
  async number(id) {
    const { text } = await find(id);
    if (text.trim() === '' || Number.isNaN(Number(text))) throw misfit(id, 'number');
    return Number(text);
  },
  async boolean(id) {
    const { text } = await find(id);
    if (text !== 'true' && text !== 'false') throw misfit(id, 'boolean');
    return text === 'true';
  },
  async set(changes) {
    for (const [id, value] of Object.entries(changes)) {
      const taken = await link.call<boolean>('addon.setSetting', { id, value });
      values.forget();
      if (!taken) throw new RangeError(`The setting "${id}" cannot take that value`);
    }
  },
  open: () => box.builtin('Addon.OpenSettings', addon.id),
  onChange: (listener) => subscribe('monitor', 'onSettingsChanged', () => listener()),
};
