import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Home } from '../../system/files/locations.js';
import type { SourceContent } from '../library.js';
import type { Part } from './produce.js';

const PARTS: Part[] = [
  { content: 'movies', name: 'Demo films' },
  { content: 'tvshows', name: 'Demo shows' },
  { content: 'music', name: 'Demo music' },
  { content: 'pictures', name: 'Demo pictures' },
];

/** Makes the folders that are not there yet, and resolves to all of them, ready to be added as sources. */
export async function generateDemoMedia(
  home: Home,
  progress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<{ content: SourceContent; path: string; name: string }[]> {
  const root = join(home.root, 'demo');
  const missing = PARTS.filter(({ name }) => !existsSync(join(root, name)));
  if (missing.length > 0) {
    const { produce } = await import('./produce.js');
    await produce(missing, root, progress, signal);
  }
  progress(1);
  return PARTS.map((part) => ({ ...part, path: join(root, part.name, '/') }));
}
