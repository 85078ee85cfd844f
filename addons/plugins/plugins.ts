import type { ItemData } from '../items/item-data.js';
import type { Addon } from '../store/store.js';
import type { RunRequest } from '../workers/workers.js';

/** What a run gave through xbmcplugin. Nothing in it has been guarded. */
export interface HandleResult {
  /** Each has the URL that it was added with as its `path`. */
  items: ItemData[];
  /** From `setResolvedUrl`. */
  resolved?: ItemData;
  /** False when the add-on said so. */
  succeeded: boolean;
  /** Whether it called `endOfDirectory` or `setResolvedUrl`, and did not just end. */
  answered: boolean;
  folder: FolderFacts;
}

/** What a plug-in says of a folder as a whole. */
export interface FolderFacts {
  content: string;
  category: string;
  /** By their names in lower case. `setPluginFanart` sets `fanart_image`. */
  properties: Record<string, string>;
  /** `method` is one of xbmcplugin's SORT_METHOD numbers. */
  sortMethods: { method: number; labelMask: string; label2Mask: string }[];
  updateListing: boolean;
  cacheToDisc: boolean;
}

export interface HandleRequest extends Pick<RunRequest, 'entry' | 'kind' | 'extra'> {
  /** `plugin://ID/PATH?QUERY`, which becomes `sys.argv[0]` and `[2]`. */
  url: string;
  /** Stops the run, and rejects the call. */
  signal?: AbortSignal;
  /** Becomes `sys.argv[3]`, as `resume:true` or `resume:false`. */
  resume?: boolean;
}

export interface Plugins {
  /**
   * Runs code that takes a handle, as plug-ins, scrapers and subtitle providers do. Resolves at `endOfDirectory`, at
   * `setResolvedUrl` or at the run's end. A failure rejects with an InputError, and is the caller's to show.
   */
  invoke(addon: Addon, request: HandleRequest): Promise<HandleResult>;
}
