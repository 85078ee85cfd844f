import { isWithin, withSlash } from '../../system/files/names.js';
import type { Entry } from '../items/media-item.js';
import type { Source, SourceContent } from '../library.js';
import type { ScanRoot } from './job.js';
import type { ScanKind } from './scanner.js';

export const KIND_OF: Partial<Record<SourceContent, ScanKind>> = {
  movies: 'video',
  tvshows: 'video',
  musicvideos: 'video',
  music: 'music',
};

export const CONTENT_OF: Partial<Record<Entry['type'], SourceContent>> = {
  movie: 'movies',
  tvshow: 'tvshows',
  episode: 'tvshows',
  musicvideo: 'musicvideos',
};

/** Of sources within each other, the innermost. */
export function sourceOf(sources: readonly Source[], path: string): Source | undefined {
  const around = sources.filter((source) => isWithin(source.path, path));
  return around.sort((a, b) => b.path.length - a.path.length)[0];
}

/** The source that a video or show came from. */
export function videoSourceOf(sources: readonly Source[], { type }: Entry, path: string): Source | undefined {
  const fitting = sources.filter(({ content }) => content === CONTENT_OF[type]);
  return sourceOf(fitting, path);
}

/** What a scan of `path` covers: that part of the source around it, and the sources within it. */
export function rootsOf(sources: readonly Source[], path?: string): ScanRoot[] {
  const within = sources.filter((source) => !path || isWithin(path, source.path));
  const roots = within.map((source) => ({ source, path: source.path }));
  const source = path && sourceOf(sources, path);
  return source && !within.includes(source) ? [{ source, path: withSlash(path) }, ...roots] : roots;
}
