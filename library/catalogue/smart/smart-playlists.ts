import type { Files } from '../../../system/files/files.js';
import { InputError } from '../../../system/logging/errors.js';
import { SORT_METHODS, sortItems } from '../../rpc/sort.js';
import type { MediaItem } from '../../items/media-item.js';
import type { Collection, Page, View } from '../collection.js';
import { EVERYTHING } from '../files-in.js';
import { readSmartPlaylist, resolveRules } from './playlist-files.js';
import type { PlaylistType, Rule, SmartPlaylist } from './xsp-file.js';

type Range = Parameters<Collection['page']>[2];

const MUSIC_VIDEOS = 'videodb://musicvideos/titles/';
const FOLDERS: Record<PlaylistType, string> = {
  movies: 'videodb://movies/titles/',
  tvshows: 'videodb://tvshows/titles/',
  episodes: 'videodb://tvshows/titles/-1/-1/',
  musicvideos: MUSIC_VIDEOS,
  songs: 'musicdb://songs/',
  albums: 'musicdb://albums/',
  artists: 'musicdb://artists/',
  mixed: 'musicdb://songs/',
};

function sorted(items: MediaItem[], { sort, descending, ignoreArticles = false }: View): MediaItem[] {
  const method = SORT_METHODS.find((known) => known === sort) ?? 'none';
  const order = descending ? 'descending' : 'ascending';
  return sortItems(items, { method, order, ignorearticle: ignoreArticles, useartistsortname: false });
}

/** An order that the viewer chose takes the place of the playlist's. */
const reordered = (own: View, { sort, descending }: View): View =>
  sort === undefined || sort === 'none' ? own : { ...own, sort, descending };

/** SQL cannot page these: the limit comes before the viewer's order, and chance gives another list each time. */
const isListedWhole = ({ type, limit, sort }: SmartPlaylist): boolean =>
  type === 'mixed' || limit !== undefined || sort === 'random';

/** A smart playlist is a view on a folder of the library. Its file is read anew each time. */
export class SmartPlaylists {
  /** Later pages of a list come from the same draw as its first. */
  private latest?: { key: string; page: Page };

  constructor(
    private readonly files: Files,
    private readonly library: Pick<Collection, 'page' | 'letters'>,
  ) {}

  async page(path: string, view: View, range: Range): Promise<Page> {
    const playlist = await readSmartPlaylist(this.files, path);
    const { own, rules } = await this.viewOf(playlist, view);
    const folder = FOLDERS[playlist.type];
    try {
      const page = isListedWhole(playlist)
        ? await this.pageOfWhole(playlist, own, view, range)
        : await this.library.page(folder, reordered(own, view), range);
      return { ...page, name: playlist.name };
    } catch (error) {
      if (error instanceof InputError) await this.blame(folder, rules);
      throw error;
    }
  }

  /** None for a list that is limited or drawn by chance. */
  async letters(path: string, view: View): Promise<{ letter: string; index: number }[]> {
    const playlist = await readSmartPlaylist(this.files, path);
    if (isListedWhole(playlist)) return [];
    const { own } = await this.viewOf(playlist, view);
    return this.library.letters(FOLDERS[playlist.type], reordered(own, view));
  }

  private async viewOf(playlist: SmartPlaylist, view: View): Promise<{ own: View; rules: Rule[] }> {
    const { filter, rules } = await resolveRules(this.files, playlist);
    const { sort, descending, limit } = playlist;
    const own = {
      filter: view.filter ? { and: [filter, view.filter] } : filter,
      ignoreArticles: view.ignoreArticles ?? true,
      limit: limit ?? view.limit,
      ...(sort && { sort, descending }),
    };
    return { own, rules };
  }

  private async pageOfWhole(playlist: SmartPlaylist, own: View, view: View, range: Range): Promise<Page> {
    const key = JSON.stringify([playlist, view]);
    if (range.start === 0 || this.latest?.key !== key) {
      const found = await this.library.page(FOLDERS[playlist.type], own, EVERYTHING);
      const listed = playlist.type === 'mixed' ? await this.withMusicVideos(found.items, own) : found.items;
      const items = sorted(listed, view).slice(0, view.limit);
      this.latest = { key, page: { ...found, items, total: items.length } };
    }
    const { page } = this.latest;
    return { ...page, items: page.items.slice(range.start, range.end) };
  }

  /** A rule on something that only songs have leaves the music videos out. */
  private async withMusicVideos(songs: MediaItem[], view: View): Promise<MediaItem[]> {
    const videos = await this.library.page(MUSIC_VIDEOS, view, EVERYTHING).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    return videos?.total ? sorted([...songs, ...videos.items], view).slice(0, view.limit) : songs;
  }

  /** Finds the rule that the library refuses, to name it with its file and line. */
  private async blame(folder: string, rules: Rule[]): Promise<void> {
    const first = { start: 0, end: 1 };
    await this.library.page(folder, {}, first);
    for (const rule of rules) {
      await this.library.page(folder, { filter: rule }, first).catch((error: unknown) => {
        throw error instanceof InputError ? new InputError(`${rule.place}: ${error.message}`) : error;
      });
    }
  }
}
