import type { Addons } from '../../addons/start-addons.js';
import type { Library, SourceContent } from '../../library/library.js';
import type { Player } from '../../player/player.js';
import type { Core } from '../../system/core.js';
import type { Revision } from '../../system/events/revision.js';
import type { Files } from '../../system/files/files.js';
import type { Visualizers } from '../../visualizers/show/visualizers.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { SkinSettings } from '../skin/skin-settings.js';
import type { WindowManager } from '../windows/window-manager.js';

export interface MediaParts {
  library: Library;
  player: Player;
  files: Files;
  addons: Addons;
  visualizers: Visualizers;
  generateDemoMedia: (
    progress: (fraction: number) => void,
    signal: AbortSignal,
  ) => Promise<{ content: SourceContent; path: string; name: string }[]>;
}

export interface GuiParts {
  core: Core;
  windows: WindowManager;
  dialogs: Dialogs;
  skinSettings: SkinSettings;
}

/** What the windows that browse and play work with. */
export interface MediaContext extends MediaParts, GuiParts {
  /** Advances when the library or a watch state has changed. */
  changes: Revision;
  /** Asks for a share's password if that is what `error` is about. Resolves to whether to try again. */
  signIn: (path: string, error: unknown) => Promise<boolean>;
}

/** The three kinds of media that have a window, by that window's name. */
export const MEDIA_OF_WINDOW = { videos: 'video', music: 'music', pictures: 'pictures' } as const;
export type BrowsedMedia = (typeof MEDIA_OF_WINDOW)[keyof typeof MEDIA_OF_WINDOW];

/** A path of the library has a window of its own, wherever it was found. */
export function windowFor(media: BrowsedMedia, path: string): string {
  const wanted = mediaNamed(path) ?? media;
  return wanted === 'video' ? 'videos' : wanted;
}

export const mediaOf = (content: SourceContent): BrowsedMedia =>
  content === 'music' || content === 'pictures' ? content : 'video';

/** Takes the spellings that skins use: `video`, `videos`, `videodb://…`, `music`, `pictures`. */
export function mediaNamed(name: string | undefined): BrowsedMedia | undefined {
  return Object.values(MEDIA_OF_WINDOW).find((media) => name?.toLowerCase().startsWith(media));
}
