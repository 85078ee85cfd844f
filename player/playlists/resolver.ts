import { signal } from '@preact/signals-core';
import { factNumber } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { Library } from '../../library/library.js';
import { Declined, type Resolution } from '../../library/offers.js';
import type { Core } from '../../system/core.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { drmProblem } from '../playback/adaptive.js';
import type { Deck } from '../playback/deck.js';
import type { StartPoint } from '../playback/playback.js';
import { isStreamFile } from '../playback/source.js';
import { reportFailure } from '../playback/supervision.js';

/** A failure has been shown by then, unless the plug-in declined. */
export type Readied =
  { item: MediaItem; start: StartPoint } | { entries: MediaItem[] } | 'failed' | 'cancelled';

/** Whether an add-on may have a say in how it plays. */
export const needsResolving = (item: MediaItem): boolean =>
  item.offer !== undefined || isPluginUrl(item.path) || isStreamFile(item);

/** What the viewer chose comes first, then the add-on's own offset, then the resume point that it resolved. */
function startOf(
  asked: MediaItem,
  start: StartPoint,
  { offer }: MediaItem,
  resolvedSeconds?: number,
): StartPoint {
  const { startSeconds, startPercent } = start;
  const choseBeginning = startSeconds === 0 && asked.watched?.resume !== undefined;
  if (startSeconds || startPercent || choseBeginning) return { startSeconds, startPercent };
  const positive = (name: string) => Math.max(0, factNumber(offer?.properties[name]) ?? 0) || undefined;
  return { startSeconds: positive('startoffset') ?? resolvedSeconds, startPercent: positive('startpercent') };
}

/** Asks plug-ins what to play, before the deck is given anything: what is playing goes on until they have answered. */
export class Resolver {
  /** Set while the viewer waits for a plug-in. Aborting it stops the plug-in. */
  readonly waiting = signal<AbortController | undefined>(undefined);
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly core: Core,
    private readonly library: Library,
    deck: Deck,
  ) {
    // A plug-in may start the player by itself and stay to watch it, so it is left running.
    deck.opened.on(({ cue }) => {
      if (cue.requested) this.waiting.value = undefined;
    });
  }

  /** An item's own path, or the one that a .strm file names. The deck says why such a file cannot be read. */
  async addressOf(item: MediaItem): Promise<string> {
    const [first] = isStreamFile(item) ? await this.library.list(item.path, 'files').catch(() => []) : [];
    return (first ?? item).path;
  }

  async ready(
    item: MediaItem,
    url: string,
    start: StartPoint & { requested: boolean },
    isLatest: () => boolean,
  ): Promise<Readied> {
    const cancel = start.requested ? new AbortController() : undefined;
    try {
      const resolution = await this.resolve(item, url, start, cancel);
      if (!isLatest()) return 'cancelled';
      if ('entries' in resolution && resolution.entries.length === 0)
        throw new InputError('it lists nothing to play');
      if ('entries' in resolution) return resolution;
      const problem = drmProblem(resolution.item.offer?.properties);
      if (!problem)
        return {
          item: resolution.item,
          start: startOf(item, start, resolution.item, resolution.startSeconds),
        };
      reportFailure(this.core, resolution.item, problem);
    } catch (error) {
      if (cancel?.signal.aborted || !isLatest()) return 'cancelled';
      if (error instanceof Declined) this.core.log.info(error.message);
      else reportFailure(this.core, item, messageOf(error));
    }
    return 'failed';
  }

  private async resolve(
    item: MediaItem,
    url: string,
    start: StartPoint,
    cancel?: AbortController,
  ): Promise<Resolution> {
    if (!isPluginUrl(url)) return { item };
    const resume = start.resume === true || Boolean(start.startSeconds);
    const resolving = () =>
      this.library.offers.current.resolve(item, { url, resume, signal: cancel?.signal });
    if (!cancel) return resolving();
    // Asking again for what hangs must not pile up runs.
    this.running.get(url)?.abort();
    this.running.set(url, cancel);
    this.waiting.value = cancel;
    return resolving().finally(() => {
      if (this.running.get(url) === cancel) this.running.delete(url);
      if (this.waiting.peek() === cancel) this.waiting.value = undefined;
    });
  }
}
