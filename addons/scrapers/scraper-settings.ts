import { MUSIC_SETTINGS } from '../../library/scanner/start-settings.js';
import { VIDEO_SETTINGS } from '../../library/scanner/thumbnails.js';
import { LOCAL_ONLY, type ScrapedContent } from '../../library/source.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';
import type { AddonStore } from '../store/store.js';
import { scrapersFor } from './installed.js';

export const LOCAL_LABEL = msg('Local information only');

const TIME_LIMITS = [30, 60, 120, 300, 600];

export interface ScraperSettings {
  /** The id for a source that has made no choice. It is reactive. */
  defaultFor(content: ScrapedContent): string;
  /** In seconds, for one run. */
  timeLimit: Setting<number>;
}

/** The defaults follow what is installed, so that a scraper works without being chosen. */
export function defineScraperSettings(settings: Settings, store: AddonStore): ScraperSettings {
  const first = (content: ScrapedContent) => scrapersFor(store, content)[0]?.id ?? LOCAL_ONLY;
  const define = (content: ScrapedContent, id: string, category: SettingCategory, label: Message) =>
    settings.define<string>({
      id,
      category,
      label,
      help: msg('The add-on that looks them up online, for each source that has not chosen its own.'),
      get default() {
        return first(content);
      },
      open: true,
      options: () => [
        { label: LOCAL_LABEL, value: LOCAL_ONLY },
        ...scrapersFor(store, content).map((addon) => ({ label: addon.manifest.name, value: addon.id })),
      ],
    });
  const downloads = settings.define<boolean>({
    id: 'musiclibrary.downloadinfo',
    category: MUSIC_SETTINGS,
    label: msg('Look music up online'),
    help: msg('Asks the scrapers below about albums and artists during a scan.'),
    get default() {
      return first('albums') !== LOCAL_ONLY || first('artists') !== LOCAL_ONLY;
    },
  });
  const chosen = {
    movies: define('movies', 'scrapers.moviesdefault', VIDEO_SETTINGS, msg('Scraper for movies')),
    tvshows: define('tvshows', 'scrapers.tvshowsdefault', VIDEO_SETTINGS, msg('Scraper for TV shows')),
    musicvideos: define(
      'musicvideos',
      'scrapers.musicvideosdefault',
      VIDEO_SETTINGS,
      msg('Scraper for music videos'),
    ),
    albums: define('albums', 'musiclibrary.albumsscraper', MUSIC_SETTINGS, msg('Scraper for albums')),
    artists: define('artists', 'musiclibrary.artistsscraper', MUSIC_SETTINGS, msg('Scraper for artists')),
  };
  return {
    defaultFor(content) {
      if ((content === 'albums' || content === 'artists') && !downloads.value) return LOCAL_ONLY;
      const id = chosen[content].value;
      // One that has been removed or switched off since gives way, as if it had never been chosen.
      const isThere = id === LOCAL_ONLY || scrapersFor(store, content).some((addon) => addon.id === id);
      return isThere ? id : first(content);
    },
    timeLimit: settings.define<number>({
      id: 'scrapers.timelimit',
      category: VIDEO_SETTINGS,
      label: msg('Time limit for scrapers'),
      help: msg('A scraper that takes longer for one answer is stopped, and asked again at the next scan.'),
      default: 120,
      options: () => TIME_LIMITS.map((seconds) => ({ label: msg('{0} s', seconds), value: seconds })),
      open: true,
      refuse: (seconds) =>
        seconds < 1 || seconds > 3600 ? msg('It must be from 1 to 3600 seconds.') : undefined,
      level: 'expert',
    }),
  };
}
