import type { Library, SourceContent } from '../../library/library.js';
import type { Player } from '../../player/player.js';
import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { SkinSettings } from '../skin/skin-settings.js';
import type { WindowManager } from '../windows/window-manager.js';

export interface MediaParts {
  library: Library;
  player: Player;
  files: Files;
  generateDemoMedia: (
    progress: (fraction: number) => void,
    signal: AbortSignal,
  ) => Promise<{ content: SourceContent; path: string; name: string }[]>;
}

/** What the windows that browse and play work with. */
export interface MediaContext extends MediaParts {
  core: Core;
  windows: WindowManager;
  dialogs: Dialogs;
  skinSettings: SkinSettings;
}

/** The three kinds of media that have a window, by that window's name. */
export const MEDIA_OF_WINDOW = { videos: 'video', music: 'music', pictures: 'pictures' } as const;
export type BrowsedMedia = (typeof MEDIA_OF_WINDOW)[keyof typeof MEDIA_OF_WINDOW];

export const windowFor = (media: BrowsedMedia): string => (media === 'video' ? 'videos' : media);

export const mediaOf = (content: SourceContent): BrowsedMedia =>
  content === 'music' || content === 'pictures' ? content : 'video';

/** Takes the spellings that skins use: `video`, `videos`, `music`, `pictures`. */
export function mediaNamed(name: string | undefined): BrowsedMedia | undefined {
  return Object.values(MEDIA_OF_WINDOW).find((media) => name?.toLowerCase().startsWith(media));
}
