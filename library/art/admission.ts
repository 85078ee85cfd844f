import { ifReadyWithin } from '../../system/workers/patience.js';
import type { Library } from '../library.js';
import type { ImageLocation } from './image-url.js';

/** `file` may be read as it is. `artwork` may only be served once it has proved to be an image. */
export type Admission = 'file' | 'artwork';

/** After this the library is asked too, since its artwork is in the cache while a share sleeps. */
const SOURCES_MS = 200;

/** Decides what a client on the network may see of a path. */
export async function admit(
  { sources, catalogue, offers }: Pick<Library, 'sources' | 'catalogue' | 'offers'>,
  { path, within }: ImageLocation,
  asImage: boolean,
): Promise<Admission | undefined> {
  const contained = sources.contains(path);
  if (await (asImage ? ifReadyWithin(SOURCES_MS, contained) : contained)) return 'file';
  // Clients can set any artwork, so a cover or a frame is only taken from a file that was scanned.
  const isArtwork = within
    ? (await catalogue.identify([path])).size > 0
    : offers.current.holdsArt(path) || (await catalogue.holdsArt(path));
  if (isArtwork) return 'artwork';
  return (await contained) ? 'file' : undefined;
}
