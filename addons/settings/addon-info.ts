import { join } from 'node:path';
import { ENGLISH } from '../../system/locale/language.js';
import type { Translated } from '../manifest/manifest.js';
import type { Addon } from '../store/store.js';

function inLanguage(texts: Translated, language: string): string {
  const entries = Object.entries(texts).map(([code, text]) => [code.toLowerCase().replace('-', '_'), text]);
  const wanted = [language, language.replace(/_.*/, ''), ENGLISH, 'en', 'en_us'];
  const found = wanted.map((code) => entries.find(([other]) => other === code)).find(Boolean);
  return (found ?? entries[0])?.[1] ?? '';
}

/** What `getAddonInfo` answers, by its names. */
export function addonInfo({ id, manifest, folder }: Addon, language: string): Record<string, string> {
  const inFolder = (path: string | undefined) => (path ? join(folder, path) : '');
  return {
    id,
    name: manifest.name,
    version: manifest.version,
    author: manifest.author,
    type: manifest.extensions[0]?.point ?? 'unknown',
    summary: inLanguage(manifest.summary, language),
    description: inLanguage(manifest.description, language),
    disclaimer: inLanguage(manifest.disclaimer, language),
    changelog: manifest.news,
    icon: inFolder(manifest.icon),
    fanart: inFolder(manifest.fanart),
    path: folder && `${folder}/`,
    profile: `special://profile/addon_data/${id}/`,
    stars: '-1',
  };
}
