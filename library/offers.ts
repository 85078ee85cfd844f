import { InputError } from '../system/logging/errors.js';
import type { MediaItem } from './items/media-item.js';

/** A plug-in has given no answer on purpose, as when the viewer backs out of its search. It is not shown. */
export class Declined extends InputError {}

/** The item with its `offer.stream`, or the entries of what turned out to be a folder or a playlist. */
export type Resolution = { item: MediaItem; startSeconds?: number } | { entries: MediaItem[] };

/** What add-ons offer, as the library and the player need it. A failure is an InputError. */
export interface Offers {
  /** Whether it is a `plugin://` URL, or a folder of plug-ins such as `addons://sources/video/`. */
  handles(path: string): boolean;
  /** For a caller that the viewer cannot cancel, so it gives up on a plug-in that hangs. */
  list(path: string): Promise<MediaItem[]>;
  /** What is known of a `plugin://` URL without running anything. */
  item(url: string): MediaItem;
  /**
   * Asks the plug-in at `url` what to play for an item. `signal` stops the plug-in, and without one a plug-in
   * that hangs is given up on.
   */
  resolve(
    item: MediaItem,
    request: { url: string; resume: boolean; signal?: AbortSignal },
  ): Promise<Resolution>;
  /** Whether an image is an add-on's own, or that of an item which is playing, is queued or was lately listed. */
  holdsArt(path: string): boolean;
  /** The rules of the add-on that a file belongs to, for whatever that file refers to. */
  rulesFor(file: string): { allows(path: string): boolean; network: boolean } | undefined;
}

function notStarted(): never {
  throw new InputError('add-ons have not started');
}

/** Add-ons start after the library, and then put themselves here. */
export class OffersSlot {
  current: Offers = {
    handles: () => false,
    list: notStarted,
    item: notStarted,
    resolve: notStarted,
    holdsArt: () => false,
    rulesFor: () => undefined,
  };
}
