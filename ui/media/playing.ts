import type { MediaItem } from '../../library/items/media-item.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg } from '../../system/locale/message.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { MediaContext } from './context.js';

/** The items of the same list, which a song or picture plays along with. */
export type Siblings = () => Promise<readonly MediaItem[]>;

const placeOf = (item: MediaItem, items: readonly MediaItem[]): number =>
  items.findIndex(({ path, entry }) => path === item.path && entry?.id === item.entry?.id);

export function isWatched({ watched, details }: MediaItem): boolean {
  return details?.held
    ? details.held.total > 0 && details.held.watched === details.held.total
    : Boolean(watched?.playCount);
}

/** Starts what the viewer has picked, along with what should follow it. */
export class Playing {
  private readonly playsOn;

  constructor(private readonly context: MediaContext) {
    this.playsOn = context.core.settings.define({
      id: 'hearth.playnextepisode',
      category: { section: 'player', id: 'videoplayer', label: msg('Videos') },
      label: msg('Play the next episode'),
      help: msg('When an episode ends, the next one starts by itself.'),
      default: true,
    });
  }

  /** One entry, or two for a file with a resume point. */
  startEntries(item: MediaItem, siblings: Siblings): MenuEntry[] {
    const position = item.watched?.resume?.position;
    if (position === undefined)
      return [
        {
          label: item.entry?.type === 'tvshow' ? msg('Play next episode') : msg('Play'),
          run: () => this.play(item, siblings),
        },
      ];
    return [
      { label: msg('Resume from {0}', formatDuration(position)), run: () => this.play(item, siblings) },
      { label: msg('Play from the beginning'), run: () => this.play(item, siblings, 0) },
    ];
  }

  async play(
    item: MediaItem,
    siblings: Siblings,
    startSeconds = item.watched?.resume?.position,
  ): Promise<void> {
    const { player, windows, library } = this.context;
    if (item.entry?.type === 'tvshow') {
      const [next] = (
        await library.catalogue.page(`videodb://nextup/?tvshowid=${item.entry.id}`, {}, { start: 0, end: 1 })
      ).items;
      if (next) return this.play(next, siblings);
    }
    const company =
      item.kind === 'audio'
        ? (await siblings()).filter(({ kind }) => kind === 'audio')
        : await this.episodesWith(item);
    const index = placeOf(item, company);
    const from = windows.active;
    await player.play(index < 0 ? [item] : company, { index: Math.max(0, index), startSeconds });
    if (player.current.value?.type === 'audio' && windows.active === from)
      void this.context.core.builtins.call('ActivateWindow', 'visualisation');
  }

  async playOnFrom(item: MediaItem, siblings: Siblings): Promise<void> {
    const videos = (await siblings()).filter(({ kind }) => kind === 'video');
    await this.context.player.play(videos, { index: Math.max(0, placeOf(item, videos)) });
  }

  async showPictures(item: MediaItem, siblings: Siblings, running: boolean): Promise<void> {
    const { core, player } = this.context;
    if (item.kind !== 'picture') return core.builtins.call('RecursiveSlideShow', item.path);
    const pictures = (await siblings()).filter(({ kind }) => kind === 'picture');
    player.slideshow.start(pictures, { index: placeOf(item, pictures), running });
  }

  async enqueue(item: MediaItem, next: boolean): Promise<void> {
    await this.context.player.enqueue(item, next);
    this.context.core.notices.emit({ title: msg('Added to the queue'), text: item.label, durationMs: 2000 });
  }

  /** Of a show, a season or a set, it marks every file. */
  async mark(item: MediaItem, watched: boolean): Promise<void> {
    const { catalogue, history } = this.context.library;
    for (const file of await catalogue.filesOf(item)) {
      await history.update(file.path, {
        playCount: watched ? file.watched?.playCount || 1 : 0,
        resume: null,
      });
    }
  }

  /** The whole show, with a file of several episodes only once. */
  private async episodesWith(episode: MediaItem): Promise<MediaItem[]> {
    const { catalogue } = this.context.library;
    const parent =
      episode.entry?.type === 'episode' && this.playsOn.value ? episode.details?.parent : undefined;
    const show = parent && (await catalogue.item(parent));
    const files = new Map((show ? await catalogue.filesOf(show) : []).map((file) => [file.path, file]));
    return [...files.set(episode.path, episode).values()];
  }
}
