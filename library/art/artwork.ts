import { splitOrigin } from '../../system/files/paths.js';
import { InputError } from '../../system/logging/errors.js';
import { Limiter } from '../../system/workers/limiter.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import { localPath } from '../items/paths.js';
import type { Copies } from './cache/copies.js';
import { scaleForScreen, type Scaled, type Size } from './cache/scale.js';
import type { Texture } from './cache/shelf.js';
import { locateImage, storedForm, type ImageLocation } from './image-url.js';
import type { Originals } from './originals.js';

interface Fresh {
  original: Buffer;
  copy?: Scaled;
}

/** How long a cached image waits to hear whether its original has changed. */
const STAMP_MS = 500;
const WEB_IMAGE_LIFE_MS = 7 * 24 * 3600 * 1000;
/** Leaves half of libuv's pool, on which sharp works, to the rest of the program. */
const SCALED_AT_ONCE = 2;

function fills(copy: Size & { whole: boolean | number }, size?: Size): boolean {
  return !size || Boolean(copy.whole) || copy.width >= size.width || copy.height >= size.height;
}

/** The server, or the top folders such as /media/disk: what falls asleep as a whole. */
function placeOf(path: string): string {
  return splitOrigin(path).origin || path.split('/', 3).join('/');
}

/** Serves images from the cache, and keeps the cache in step with the originals. */
export class Artwork {
  private readonly underWay = new Map<string, Promise<Fresh>>();
  private readonly asleep = new Set<string>();
  private readonly limiter = new Limiter(SCALED_AT_ONCE);

  constructor(
    private readonly originals: Originals,
    private readonly copies: Copies,
  ) {}

  /** With a `size`, a copy that would have to be enlarged to fit it serves only while the original is away. */
  async read(url: string, size: Size | undefined, undecodable: 'as it is' | 'refused'): Promise<Buffer> {
    const named = locateImage(url);
    const location = { ...named, path: localPath(named.path) };
    const cached = await this.copies.find(storedForm(location));
    try {
      if (!cached || (await this.isOutdated(location, cached))) {
        const { original, copy } = await this.renew(location);
        if (!copy && undecodable === 'refused') throw new InputError('it is not an image');
        return copy && fills(copy, size) ? Buffer.from(copy.bytes) : original;
      }
      if (!fills(cached, size) && !this.asleep.has(placeOf(location.path)))
        return await this.originals.read(location);
    } catch (error) {
      if (!cached) throw error;
    }
    this.copies.noteUse(cached);
    return Buffer.from(cached.bytes);
  }

  /** Where the answer would take long it is no, and the copy is renewed in the background if need be. */
  private async isOutdated(location: ImageLocation, cached: Texture): Promise<boolean> {
    const renewLater = () => void this.renew(location).catch(() => undefined);
    if (cached.stamp === '') {
      if (Date.now() - cached.made > WEB_IMAGE_LIFE_MS) renewLater();
      return false;
    }
    const place = placeOf(location.path);
    if (this.asleep.has(place)) return false;
    const differs = this.originals.stamp(location).then(
      (stamp) => stamp !== cached.stamp,
      () => false,
    );
    const answer = await ifReadyWithin(STAMP_MS, differs);
    if (answer !== undefined) return answer;
    this.asleep.add(place);
    void differs.then((outdated) => {
      this.asleep.delete(place);
      if (outdated) renewLater();
    });
    return false;
  }

  private renew(location: ImageLocation): Promise<Fresh> {
    const url = storedForm(location);
    const work = this.underWay.get(url) ?? this.copy(location, url).finally(() => this.underWay.delete(url));
    this.underWay.set(url, work);
    return work;
  }

  private async copy(location: ImageLocation, url: string): Promise<Fresh> {
    // Stamped first, so that a file which changes meanwhile is found outdated next time.
    const stamp = await this.originals.stamp(location);
    const original = await this.originals.read(location);
    const copy = await this.limiter.run(() => scaleForScreen(original));
    if (copy) await this.copies.put(url, stamp, copy);
    return { original, copy };
  }
}
