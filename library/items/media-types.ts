import { createRequire } from 'node:module';
import { extensionOf } from './paths.js';

// The full table takes milliseconds to load, and is not needed to start.
const require = createRequire(import.meta.url);
const registered = () => require('mime-types') as typeof import('mime-types');

/** Where Kodi's clients are used to another name than the registered one, or there is none. */
const KODI_TYPES = new Map([
  ['avi', 'video/avi'],
  ['mkv', 'video/x-matroska'],
  ['mp3', 'audio/mpeg3'],
  ['mp4', 'video/mp4'],
  ['wav', 'audio/wav'],
]);

export function mediaTypeOf(path: string): string {
  const extension = extensionOf(path);
  return KODI_TYPES.get(extension) ?? (registered().lookup(extension) || 'application/octet-stream');
}
