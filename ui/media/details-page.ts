import { computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { msg } from '../../system/locale/message.js';
import { Container } from '../controls/containers/container.js';
import { ask } from '../dialogs/ask.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { Window, WindowSpec } from '../windows/window.js';
import { chooseMatchEntry } from './choose-match.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import type { FavouriteActions } from './favourite-actions.js';
import { isWatched, type Playing, type Siblings } from './playing.js';
import { titleOf } from './title.js';

const VIDEO: WindowSpec = {
  id: 12003,
  name: 'movieinformation',
  file: 'DialogVideoInfo.xml',
  title: msg('Movie information'),
  kind: 'dialog',
};
const MUSIC: WindowSpec = {
  id: 12001,
  name: 'musicinformation',
  file: 'DialogMusicInfo.xml',
  title: msg('Music information'),
  kind: 'dialog',
};
const IDS = { play: 8, restart: 9, watched: 14, more: 16, cast: 50 };

interface Place {
  media: BrowsedMedia;
  siblings: Siblings;
  enter: (path: string) => void;
}

/** The page about one entry of the library, or one item of a plug-in. */
export class DetailsPage {
  constructor(
    private readonly context: MediaContext,
    private readonly playing: Playing,
    private readonly favourites: FavouriteActions,
  ) {
    context.windows.catalogue.add(VIDEO, MUSIC);
  }

  async show(listed: MediaItem, place: Place): Promise<void> {
    const { library, windows, changes } = this.context;
    const { entry } = listed;
    const latest = async () =>
      entry ? library.catalogue.item(entry) : (await library.withStates([listed]))[0];
    const stillThere = windows.mark();
    const item = signal((await latest()) ?? listed);
    if (!stillThere()) return;
    const unwatch = computed(() => changes.follow()).subscribe(() => {
      void latest().then((fresh) => (item.value = fresh ?? item.value));
    });
    const isMusic = entry
      ? ['artist', 'album', 'song'].includes(entry.type)
      : listed.offer?.music !== undefined;
    const leaving = await ask<MenuEntry>(windows, isMusic ? MUSIC : VIDEO, (window, leave) => {
      window.behaviour = { item: () => ({ label: titleOf(item.value), media: item.value }) };
      this.bindButtons(window, () => item.value, { ...place, isMusic }, leave);
      const cast = item.value.details?.cast ?? [];
      window.find(IDS.cast, Container)?.setItems(
        cast.map(({ name, role, thumbnail = '' }) => ({
          label: name,
          label2: role,
          icon: 'DefaultActor.png',
          art: { thumb: thumbnail },
          activate: () =>
            entry && leave({ label: name, run: () => place.enter(appearancesOf(name, item.value)) }),
        })),
        0,
      );
    });
    unwatch();
    await leaving?.run();
  }

  private bindButtons(
    window: Window,
    item: () => MediaItem,
    place: Place & { isMusic: boolean },
    leave: (entry: MenuEntry) => void,
  ): void {
    const { core, dialogs, library, windows } = this.context;
    const bind = (
      id: number,
      entry: () => MenuEntry | undefined,
      run = (chosen: MenuEntry): unknown => chosen.run(),
    ) =>
      window.bind(id, {
        label: () => core.strings.say(entry()?.label ?? ''),
        shown: () => entry() !== undefined,
        click: () => {
          const chosen = entry();
          return chosen && run(chosen);
        },
      });
    const starts = () => this.playing.startEntries(item(), place.siblings);
    bind(IDS.play, () => starts()[0], leave);
    bind(IDS.restart, () => starts()[1], leave);
    bind(IDS.watched, () => {
      const watched = isWatched(item());
      return place.isMusic
        ? undefined
        : {
            label: watched ? msg('Mark as unwatched') : msg('Mark as watched'),
            run: () => this.playing.mark(item(), !watched),
          };
    });
    const more = async () => {
      const { entry, details, kind, path } = item();
      const parent = details?.parent && (await library.catalogue.item(details.parent));
      const rematch = await chooseMatchEntry(this.context, item());
      if (windows.top !== window) return;
      const open = (label: MenuEntry['label'], folder: string) => ({
        label,
        run: () => leave({ label, run: () => place.enter(folder) }),
      });
      const entries = [
        kind === 'folder' && open(msg('Open'), path),
        parent && open(msg('Go to {0}', titleOf(parent)), parent.path),
        this.favourites.menuEntry(item(), place.media),
        entry && { label: msg('Read its files again'), run: () => library.scanner.refresh(entry) },
        rematch,
      ];
      await dialogs.showMenu(entries.flatMap((candidate) => candidate || []));
    };
    bind(IDS.more, () => ({ label: msg('More'), run: more }));
  }
}

function appearancesOf(actor: string, { entry }: MediaItem): string {
  const type = entry?.type === 'movie' ? 'movies' : 'tvshows';
  const playlist = { type, rules: { and: [{ field: 'actor', operator: 'is', value: [actor] }] } };
  return `videodb://${type}/titles/?xsp=${encodeURIComponent(JSON.stringify(playlist))}`;
}
