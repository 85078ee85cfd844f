import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { Library } from '../../library/library.js';
import type { Core } from '../../system/core.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { StartPoint } from '../playback/playback.js';
import { likelyType } from '../playback/source.js';
import { reportFailure } from '../playback/supervision.js';
import type { PlaybackType } from '../player.js';
import type { PictureShow } from '../slideshow/picture-show.js';
import type { ListFolder } from './folders.js';
import type { PartyMode } from './party-mode.js';
import type { Repeat } from './playlist.js';
import type { Resolver } from './resolver.js';
import { isPlaylistFile, type Sequencer } from './sequencer.js';

export interface LaunchOptions extends StartPoint {
  /** Without one, a shuffled playlist starts anywhere. */
  index?: number;
  /** Like `index`, but counted after folders and playlist files have been expanded. */
  offset?: number;
  shuffled?: boolean;
  repeat?: Repeat;
}

interface Needs {
  library: Library;
  listFolder: ListFolder;
  sequencer: Sequencer;
  resolver: Resolver;
  party: PartyMode;
  pictures: PictureShow;
}

const isPicture = ({ kind }: MediaItem): boolean => kind === 'picture';

/** Music goes to the audio playlist, and anything with a video in it to the video playlist. */
function listFor(items: readonly MediaItem[]): PlaybackType {
  const media = items.filter((item) => !isPlaylistFile(item));
  return media.some(({ kind }) => likelyType(kind) === 'video') ? 'video' : 'audio';
}

/** Turns what the viewer picked into a playlist, and starts it. A failure is shown as a notice. */
export class Launcher {
  constructor(
    private readonly core: Core,
    private readonly needs: Needs,
  ) {}

  async play(picked: readonly MediaItem[], options: LaunchOptions = {}): Promise<void> {
    const { sequencer, pictures } = this.needs;
    const isLatest = sequencer.newWish();
    const groups = await Promise.all(picked.map((item) => this.expand(item)));
    const all = groups.flat();
    const first =
      options.index === undefined ? all[options.offset ?? -1] : groups.slice(options.index).flat()[0];
    if (!isLatest() || all.length === 0) return;
    if (first ? isPicture(first) : all.every(isPicture)) {
      const slides = all.filter(isPicture);
      pictures.start(slides, {
        index: first ? slides.indexOf(first) : 0,
        running: true,
        shuffled: options.shuffled,
      });
      return;
    }

    const items = all.filter((item) => !isPicture(item));
    const [only, other] = items;
    // Not awaited: Kodi answers a client at once, and the plug-in may itself be the caller.
    if (only && !other && isPluginUrl(only.path)) void this.playResolved(only, options, isLatest);
    else await this.fill(items, first, options);
  }

  async enqueue(picked: MediaItem, next: boolean): Promise<void> {
    const items = (await this.expand(picked)).filter((item) => !isPicture(item));
    const list = this.needs.sequencer.lists[listFor(items)];
    list.insert(items, next ? list.position.peek() + 1 : undefined);
  }

  /** Only the answer tells which playlist it belongs in, and one that fails leaves both as they are. */
  private async playResolved(
    item: MediaItem,
    options: LaunchOptions,
    isLatest: () => boolean,
  ): Promise<void> {
    const readied = await this.needs.resolver.ready(
      item,
      item.path,
      { ...options, requested: true },
      isLatest,
    );
    if (typeof readied === 'string') return;
    if ('entries' in readied)
      return this.fill(readied.entries, readied.entries[options.offset ?? -1], options);
    const { offer } = readied.item;
    // To be played again it is resolved again.
    const queued = {
      ...readied.item,
      offer: offer && { ...offer, stream: undefined, streamIsDescribed: false },
    };
    await this.fill([queued], queued, { ...options, ...readied.start }, readied.item);
  }

  private async fill(
    items: MediaItem[],
    first: MediaItem | undefined,
    options: LaunchOptions,
    resolved?: MediaItem,
  ): Promise<void> {
    const { sequencer, party } = this.needs;
    const type = listFor(items);
    const list = sequencer.lists[type];
    party.end();
    list.clear();
    if (options.shuffled !== undefined) list.setShuffled(options.shuffled);
    if (options.repeat) list.setRepeat(options.repeat);
    const copies = list.insert(items);
    const wanted = first && copies[items.indexOf(first)];
    let position = wanted ? list.items.peek().indexOf(wanted) : 0;
    if (list.shuffled.peek()) {
      list.swap(0, position);
      position = 0;
    }
    await sequencer.play(type, position, options, resolved);
  }

  private contentOf(item: MediaItem): Promise<MediaItem[]> {
    const { library, listFolder } = this.needs;
    if (library.catalogue.handles(item.path)) return library.catalogue.filesOf(item);
    return item.kind === 'folder' ? listFolder(item.path, 'files', true) : library.list(item.path, 'files');
  }

  private async expand(item: MediaItem): Promise<MediaItem[]> {
    if (item.kind !== 'folder' && !isPlaylistFile(item)) return [item];
    try {
      const found = await this.contentOf(item);
      const others = found.filter((entry) => !isPlaylistFile(entry) || entry.path !== item.path);
      if (others.length === 0) throw new InputError('it holds nothing to play');
      return others;
    } catch (error) {
      reportFailure(this.core, item, messageOf(error));
      return [];
    }
  }
}
