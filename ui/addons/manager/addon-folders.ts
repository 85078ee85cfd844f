import type { Known } from '../../../addons/store/art.js';
import { sourcesAt } from '../../../addons/store/sources.js';
import type { Addon } from '../../../addons/store/store.js';
import { percentDecode, percentEncode, withSlash } from '../../../system/files/names.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import type { ListItem } from '../../controls/list-item.js';
import type { Folder, FolderProvider } from '../../media/folders.js';
import type { Listing } from '../../media/item-actions.js';
import type { AddonContext } from '../context.js';
import type { AddonActions } from './addon-actions.js';
import { addonItem, nameOf } from './addon-item.js';
import type { AddonPage } from './addon-page.js';
import { KINDS } from './kinds.js';
import { matches, OfferLists } from './offer-lists.js';

export const ADDONS = 'addons://';

/** Fewer than this are listed at once, and not by kind. */
const FEWEST_FOR_KINDS = 10;

type Enter = Listing['enter'];
interface Content {
  name: Message | string;
  items: ListItem[];
}

/** The `addons://` folders, under Kodi's paths. */
export class AddonFolders implements FolderProvider {
  private readonly lists: OfferLists;

  constructor(
    private readonly context: AddonContext,
    private readonly actions: AddonActions,
    private readonly page: AddonPage,
  ) {
    this.lists = new OfferLists(context);
  }

  private get manager() {
    return this.context.addons.manager;
  }

  immediate(path: string, { enter }: Pick<Listing, 'enter'>): Folder | undefined {
    const content = this.sources(path, enter) ?? this.installed(path, enter);
    return content && this.folder(path, content);
  }

  /** What repositories offer. */
  async load(path: string, { enter }: Pick<Listing, 'enter'>): Promise<Folder> {
    const { repositories } = this.manager;
    const [first = '', second = ''] = path.slice(ADDONS.length).split('/');
    const named = repositories.all.find(({ id }) => id === first);
    if (!named && !['all', 'search', 'more'].includes(first)) throw new InputError(`there is no ${path}`);
    const offers = await this.lists.of(named ? [named] : repositories.all);
    if (first === 'search') return this.folder(path, this.search(percentDecode(second), offers));
    const name = named ? nameOf(named) : msg('All repositories');
    const kind = first === 'more' ? `xbmc.addon.${second}` : second;
    return this.folder(path, this.byKind({ name, path, kind }, offers, enter));
  }

  private folder(path: string, { name, items }: Content): Folder {
    return { path, name: this.context.core.strings.say(name), content: 'addons', items };
  }

  private installed(path: string, enter: Enter): Content | undefined {
    const { store, repositories } = this.manager;
    const [first = '', kind = ''] = path.slice(ADDONS.length).split('/');
    const mine = store.all.value.filter(({ folder }) => folder !== '');
    switch (first) {
      case '':
        return { name: msg('Add-ons'), items: this.top(mine, enter) };
      case 'user':
        return this.byKind({ name: msg('My add-ons'), path, kind }, mine, enter);
      case 'dependencies':
        return { name: msg('Modules'), items: this.listed(mine.filter(({ asDependency }) => asDependency)) };
      case 'outdated':
        return { name: msg('Updates'), items: this.updates() };
      case 'install':
        return { name: msg('Add-ons'), items: [this.fromZip()] };
      case 'repos': {
        const all = this.link(msg('All repositories'), 'DefaultNetwork.png', '', () =>
          enter(`${ADDONS}all/`),
        );
        const each = repositories.all.map((addon) => ({
          ...this.item(addon),
          activate: () => enter(`${ADDONS}${addon.id}/`),
        }));
        return { name: msg('Repositories'), items: each.length > 1 ? [all, ...each] : each };
      }
    }
    return undefined;
  }

  private top(mine: Addon[], enter: Enter): ListItem[] {
    const { dialogs } = this.context;
    const { store, repositories } = this.manager;
    const into = (name: string) => () => enter(`${ADDONS}${name}/`);
    const search = async () => {
      const text = (await dialogs.askForText({ heading: msg('Search') }))?.trim();
      if (text) enter(`${ADDONS}search/${percentEncode(text)}/`);
    };
    const problems = store.problems.value.map((problem) => problem.replace(`${store.ledger.folder}/`, ''));
    const showProblems = () => dialogs.showText(msg('Folders that cannot be used'), problems.join('\n\n'));
    return [
      this.link(
        msg('My add-ons'),
        'DefaultAddon.png',
        msg('Open, set up, disable or uninstall what is on this box.'),
        into('user'),
        mine.length,
      ),
      this.link(
        msg('Install from a repository'),
        'DefaultNetwork.png',
        msg('Browse what your repositories offer.'),
        into('repos'),
      ),
      this.fromZip(),
      this.link(
        msg('Updates'),
        'icons/repeat.svg',
        msg('Each comes from the repository that its add-on came from.'),
        into('outdated'),
        repositories.updates.length,
      ),
      this.link(msg('Search'), 'icons/search.svg', msg('Find an add-on by its name or summary.'), search),
      ...(problems.length > 0
        ? [
            this.link(
              msg('Folders that cannot be used'),
              'DefaultIconWarning.png',
              problems[0] ?? '',
              showProblems,
              problems.length,
            ),
          ]
        : []),
    ];
  }

  private fromZip(): ListItem {
    const help = msg('An add-on or a repository that you have downloaded.');
    return this.link(msg('Install from a zip'), 'DefaultFile.png', help, () => this.actions.installFromZip());
  }

  private updates(): ListItem[] {
    const { store, repositories } = this.manager;
    const due = store.all.value.filter((addon) => repositories.updateFor(addon));
    const updateAll = async () => {
      for (const { id } of due) await this.actions.update(id);
    };
    const all = this.link(
      msg('Update all'),
      'icons/check.svg',
      msg('You are asked if one wants more permissions.'),
      updateAll,
      due.length,
    );
    const check = this.link(
      msg('Check now'),
      'icons/repeat.svg',
      msg('Ask the repositories for new versions.'),
      () => this.actions.checkForUpdates(),
    );
    return repositories.all.length === 0
      ? []
      : [...(due.length > 0 ? [all] : []), ...this.listed(due), check];
  }

  /** What the media windows, and the row on the home screen, offer to open. */
  private sources(path: string, enter: Enter): Content | undefined {
    const { core, windows } = this.context;
    const sources = sourcesAt(this.manager.store, path);
    if (!sources) return undefined;
    const content = path.toLowerCase().split('/')[3] ?? '';
    const open = async (id: string, target: string) => {
      if (target.startsWith('script:')) await core.builtins.call('RunScript', id);
      else if (content === 'all') await core.builtins.call('RunAddon', id);
      else enter(target);
    };
    const items = sources.map(({ addon, item }) => ({
      ...this.item(addon, addonItem(this.context, addon, item)),
      activate: () => open(addon.id, item.path),
    }));
    const more = () =>
      windows.activate(
        'addonbrowser',
        this.manager.repositories.all.length > 0 && content !== 'all'
          ? [`${ADDONS}more/${content}/`, 'return']
          : [],
      );
    return {
      name: KINDS.find(({ id }) => id === `xbmc.addon.${content}`)?.label ?? msg('Add-ons'),
      items: [
        ...items,
        this.link(msg('Get more'), 'DefaultAddSource.png', msg('Install and manage add-ons.'), more),
      ],
    };
  }

  private byKind(
    place: { name: Content['name']; path: string; kind: string },
    all: Known[],
    enter: Enter,
  ): Content {
    const chosen = KINDS.find(({ id }) => id === place.kind);
    if (chosen) return { name: chosen.label, items: this.listed(all.filter(chosen.holds)) };
    if (place.kind !== '' || all.length < FEWEST_FOR_KINDS)
      return { name: place.name, items: this.listed(all) };
    const kinds = [{ id: 'all', label: msg('All'), icon: 'DefaultAddon.png', holds: () => true }, ...KINDS];
    const items = kinds.flatMap(({ id, label, icon, holds }) => {
      const held = all.filter(holds);
      const some = held.slice(0, 12).map(nameOf).join(', ');
      return held.length > 0
        ? this.link(label, icon, some, () => enter(`${withSlash(place.path)}${id}/`), held.length)
        : [];
    });
    return { name: place.name, items };
  }

  private search(text: string, offers: Known[]): Content {
    const { store } = this.manager;
    const all = [
      ...store.all.value.filter(({ folder }) => folder),
      ...offers.filter(({ manifest }) => !store.find(manifest.id)),
    ];
    return {
      name: msg('Results for “{0}”', text),
      items: this.listed(all.filter((known) => matches(known, text))),
    };
  }

  private listed(all: Known[]): ListItem[] {
    return all.map((known) => this.item(known));
  }

  private item(known: Known, look = addonItem(this.context, known)): ListItem {
    const show = () => this.page.show(known);
    return { ...look, activate: show, actions: { info: show }, contextMenu: () => this.page.menu(known) };
  }

  private link(
    label: Message,
    icon: string,
    help: Message | string,
    activate: () => unknown,
    count = 0,
  ): ListItem {
    const { strings } = this.context.core;
    const properties = { 'addon.summary': strings.say(help), 'addon.status': count > 0 ? String(count) : '' };
    return { label: strings.say(label), icon, properties, activate };
  }
}
