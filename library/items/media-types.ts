import { createRequire } from 'node:module';
import { extensionOf } from './paths.js';

// The full table takes milliseconds to load, and is not needed to start.
const require = createRequire(import.meta.url);
const registered = () => require('mime-types') as typeof import('mime-types');

/** Where Kodi's clients are used to another name than the registered one, or there is none. */
const KODI_TYPES = new Map([
  ['aif', 'audio/aiff'],
  ['aiff', 'audio/aiff'],
  ['avi', 'video/avi'],
  ['divx', 'video/x-msvideo'],
  ['dv', 'video/x-dv'],
  ['flac', 'audio/flac'],
  ['mkv', 'video/x-matroska'],
  ['mp3', 'audio/mpeg3'],
  ['mp4', 'video/mp4'],
  ['mpa', 'audio/mpeg'],
  ['nfo', 'text/xml'],
  ['wav', 'audio/wav'],
  ['xvid', 'video/x-msvideo'],
]);

/** Where the registry gives the extension to another format. */
const CORRECTIONS = new Map([
  ['mpc', 'audio/x-musepack'],
  ['pls', 'audio/x-scpls'],
]);

export function mediaTypeOf(path: string): string {
  const extension = extensionOf(path);
  return (
    KODI_TYPES.get(extension) ??
    CORRECTIONS.get(extension) ??
    (registered().lookup(extension) || 'application/octet-stream')
  );
}
