import { signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Library } from '../../library/library.js';
import type { Notices } from '../../system/events/notices.js';
import { Topic } from '../../system/events/topic.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Deck } from '../playback/deck.js';
import type { PlaybackType } from '../player.js';
import type { ListFolder } from './folders.js';
import { inRandomOrder, type Playlist } from './playlist.js';
import type { Sequencer } from './sequencer.js';

const ITEMS_AHEAD = 10;
/** Days of music, drawn from a library of any size. */
const POOL_SIZE = 2000;
const NAMES = new Map<string, PlaybackType>([
  ['', 'audio'],
  ['music', 'audio'],
  ['video', 'video'],
]);
const WHOLE_LIBRARY = { audio: 'musicdb://songs/', video: 'videodb://musicvideos/titles/' };

/** Plays the music or the music videos of the library, or of one playlist or folder, in random order, for ever. */
export class PartyMode {
  readonly type = signal<PlaybackType | undefined>(undefined);
  readonly changed = new Topic<{ type: PlaybackType; on: boolean }>();
  private pool: MediaItem[] = [];
  private unplayed: MediaItem[] = [];

  constructor(
    private readonly needs: {
      sequencer: Sequencer;
      library: Library;
      listFolder: ListFolder;
      notices: Notices;
    },
    deck: Deck,
  ) {
    deck.closed.on(() => this.end());
    deck.opened.on(({ cue }) => {
      if (cue.list !== this.type.peek()) {
        this.end();
        return;
      }
      const list = needs.sequencer.lists[cue.list];
      while (list.position.peek() > 0) list.remove(0);
      this.topUp(list);
    });
  }

  /** Takes `music`, `video`, or the path of a smart playlist or a folder. */
  async begin(wanted: string): Promise<void> {
    const { sequencer, notices, listFolder } = this.needs;
    const isLatest = sequencer.newWish();
    const named = NAMES.get(wanted.toLowerCase());
    const found = await (named ? this.collect(named) : listFolder(wanted, 'files', true));
    const pool = found.filter(({ kind }) => kind !== 'picture');
    if (!isLatest()) return;
    if (!named && pool.length === 0) throw new InputError(`${wanted} holds nothing to play`);
    const type = named ?? (pool.some(({ kind }) => kind === 'audio') ? 'audio' : 'video');
    if (pool.length === 0) {
      const text =
        type === 'audio'
          ? msg('Add a folder with music first.')
          : msg('Add a folder with music videos first.');
      notices.emit({ icon: 'warning', title: msg('Nothing to play at a party'), text });
      return;
    }
    this.pool = pool;
    this.unplayed = [];
    const list = sequencer.lists[type];
    list.clear();
    list.setShuffled(false);
    list.setRepeat('off');
    this.topUp(list);
    this.type.value = type;
    await sequencer.play(type, 0);
    this.changed.emit({ type, on: true });
  }

  /** What is in the playlist plays on. */
  end(): void {
    const type = this.type.peek();
    if (!type) return;
    this.type.value = undefined;
    this.pool = this.unplayed = [];
    this.changed.emit({ type, on: false });
  }

  private async collect(type: PlaybackType): Promise<MediaItem[]> {
    const {
      library: { catalogue, sources },
      listFolder,
    } = this.needs;
    if (catalogue.counts.peek()?.[type === 'audio' ? 'song' : 'musicvideo'])
      return (await catalogue.page(WHOLE_LIBRARY[type], { sort: 'random' }, { start: 0, end: POOL_SIZE }))
        .items;
    // What has not been scanned can be played all the same.
    const [content, media] =
      type === 'audio' ? (['music', 'music'] as const) : (['musicvideos', 'video'] as const);
    const folders = sources.all.peek().filter((source) => source.content === content);
    // A source that is unplugged leaves the others to play.
    return (
      await Promise.all(folders.map(({ path }) => listFolder(path, media, true).catch(() => [])))
    ).flat();
  }

  private topUp(list: Playlist): void {
    while (list.size < ITEMS_AHEAD) {
      if (this.unplayed.length === 0) this.unplayed = inRandomOrder(this.pool);
      list.insert(this.unplayed.splice(-1));
    }
  }
}
