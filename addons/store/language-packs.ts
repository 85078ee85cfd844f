import { childNamed, childrenNamed, type XmlElement } from '../../system/files/xml.js';
import { PACK_PREFIX } from '../../system/locale/language.js';
import type { LanguagePack } from '../../system/locale/languages.js';
import { readOwnFile } from '../settings/own-file.js';
import type { Addon, AddonStore } from './store.js';

const USUAL_SEPARATORS = ' ._';

function sortTokensIn(extension: XmlElement): string[] {
  const tokens = childrenNamed(childNamed(extension, 'sorttokens') ?? extension, 'token');
  return tokens
    .filter(({ text }) => text !== '')
    .flatMap(({ text, attributes }) =>
      Array.from(attributes.separators || USUAL_SEPARATORS, (mark) => text + mark),
    );
}

const packOf = (addon: Addon): LanguagePack => ({
  code: addon.id.slice(PACK_PREFIX.length).toLowerCase(),
  name: addon.manifest.name,
  sortTokens: addon.manifest.extensions.flatMap(({ element }) => sortTokensIn(element)),
  read: (file) => readOwnFile(addon, `resources/${file}`),
});

/** Returns a function that gives the enabled language add-ons, and reads `store.all`. */
export function languagePacks(store: AddonStore): () => LanguagePack[] {
  const packs = new WeakMap<Addon, LanguagePack>();
  return () =>
    store.all.value
      .filter(({ id, enabled, folder }) => enabled && folder !== '' && id.startsWith(PACK_PREFIX))
      .map((addon) => {
        const pack = packs.get(addon) ?? packOf(addon);
        packs.set(addon, pack);
        return pack;
      });
}
