import { withoutSortToken } from '../../library/items/natural-order.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { Window } from '../windows/window.js';
import type { MediaContext } from './context.js';
import type { Folder } from './folders.js';
import { isLetterAction, letterAfter, lettersOf, type Letter } from './letters.js';
import { optionsKindOf, type ListOptions } from './list-options.js';
import type { Views } from './views.js';

/** The ids of the buttons above a list. */
const IDS = { view: 2, sort: 3, filter: 19, letter: 30, more: 31 };
/** A shorter list is quicker to walk than to jump in. */
const FEWEST_FOR_LETTERS = 20;
const ALPHABETICAL = [
  'files',
  'images',
  'movies',
  'tvshows',
  'musicvideos',
  'sets',
  'artists',
  'albums',
  'songs',
  'genres',
  'actors',
  'directors',
  'studios',
  'tags',
];

interface Browsing {
  readonly folder: Folder;
  readonly views: Views;
  readonly options: ListOptions;
  enter(path: string): Promise<void>;
  reload(index: number): Promise<void>;
}

interface Tool {
  id: number;
  label: () => Message;
  applies: () => boolean;
  run: () => Promise<unknown>;
}

/** Sorting, filtering, jumping by letter and changing the view: as buttons, in the context menu and on keys. */
export class BrowserTools {
  private readonly tools: Tool[];

  constructor(
    private readonly context: MediaContext,
    private readonly browser: Browsing,
    private readonly window: Window,
  ) {
    const { options, views } = browser;
    const content = () => optionsKindOf(browser.folder);
    const reloading = async (changed: Promise<boolean>) => (await changed) && browser.reload(0);
    const parent = () =>
      /^videodb:\/\/(movies|tvshows|musicvideos)\/(?=titles\/?$)/.exec(browser.folder.path)?.[0];
    this.tools = [
      {
        id: IDS.sort,
        label: () => msg('Sort: {0}', options.orderOf(browser.folder).label),
        applies: () => options.canSort(browser.folder) && browser.folder.items.length > 0,
        run: () => reloading(options.askForOrder(browser.folder)),
      },
      {
        id: IDS.filter,
        label: () => msg('Show: {0}', options.filter.value?.label ?? msg('Everything')),
        applies: () => options.canFilter(content()),
        run: async () => {
          await reloading(options.askForFilter(content()));
          if (browser.folder.items.length === 0) window.focus(window.find(IDS.filter));
        },
      },
      {
        id: IDS.letter,
        label: () => msg('A–Z'),
        applies: () => this.isAlphabetical && browser.folder.items.length >= FEWEST_FOR_LETTERS,
        run: () => this.askForLetter(),
      },
      {
        id: IDS.view,
        label: () => msg('View: {0}', views.nameOf(views.current)),
        applies: () => views.next !== views.current && browser.folder.items.length > 0,
        run: () => views.choose(views.next?.id),
      },
      {
        id: IDS.more,
        label: () => msg('Browse by'),
        applies: () => parent() !== undefined,
        run: () => browser.enter(parent() ?? ''),
      },
    ];
    for (const { id, label, applies, run } of this.tools)
      window.bind(id, { label: () => context.core.strings.say(label()), shown: applies, click: run });
  }

  menuEntries(): MenuEntry[] {
    return this.tools
      .filter(({ id, applies }) => id !== IDS.more && applies())
      .map(({ label, run }) => ({ label: label(), run }));
  }

  handle(action: string): boolean {
    if (isLetterAction(action) && this.isAlphabetical) {
      void this.letters().then((letters) =>
        this.jumpTo(letterAfter(action, letters, this.browser.views.current?.index ?? 0)),
      );
      return true;
    }
    const filter =
      action === 'filter' ? this.tools.find(({ id, applies }) => id === IDS.filter && applies()) : undefined;
    void filter?.run();
    return filter !== undefined;
  }

  private get isAlphabetical(): boolean {
    const { folder, options } = this.browser;
    const { sort, descending } = options.orderOf(folder);
    if (folder.sorting) return ['label', 'title'].includes(sort) && !descending;
    const kind = optionsKindOf(folder);
    return ALPHABETICAL.includes(kind) && sort === '';
  }

  private async letters(): Promise<Letter[]> {
    const { catalogue } = this.context.library;
    const { path, content, items } = this.browser.folder;
    const { options } = this.browser;
    const view = options.viewFor(content, options.filter.value);
    return catalogue.handles(path)
      ? catalogue.letters(path, view)
      : lettersOf(items, (label) =>
          view.ignoreArticles ? withoutSortToken(label, this.context.core.locale.sortTokens) : label,
        );
  }

  private async askForLetter(): Promise<void> {
    const stillThere = this.context.windows.mark();
    const letters = await this.letters();
    if (!stillThere()) return;
    const here = letters.findLastIndex(({ index }) => index <= (this.browser.views.current?.index ?? 0));
    const chosen = await this.context.dialogs.chooseLetter(
      letters.map(({ letter }) => letter),
      here,
    );
    this.jumpTo(letters[chosen ?? -1]);
  }

  private jumpTo(letter: Letter | undefined): void {
    if (!letter) return;
    this.browser.views.current?.select(letter.index);
    this.window.focus(this.browser.views.current);
  }
}
