import { signal } from '@preact/signals-core';
import { SOURCE_CONTENTS, type Source, type SourceContent } from '../../library/library.js';
import { fileNameOf, withoutLogin } from '../../library/items/paths.js';
import type { ScraperChoices } from '../../library/source.js';
import { readableName } from '../../system/files/names.js';
import { msg, type Message } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { Button } from '../controls/button.js';
import type { ListItem } from '../controls/list-item.js';
import { ask } from '../dialogs/ask.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { FilePicker } from './file-picker.js';
import type { Window, WindowSpec } from '../windows/window.js';
import { mediaNamed, type BrowsedMedia, type MediaContext } from './context.js';
import { ScraperMenu } from './scraper-menu.js';

const DIALOG: WindowSpec = {
  id: 10129,
  name: 'mediasource',
  file: 'DialogMediaSource.xml',
  title: msg('Add a source'),
  kind: 'dialog',
};
const IDS = { heading: 2, path: 10, browse: 11, name: 12, ok: 18, cancel: 19, content: 20, scraper: 21 };

const CONTENT_LABELS: Record<SourceContent, Message> = {
  movies: msg('Movies'),
  tvshows: msg('TV shows'),
  musicvideos: msg('Music videos'),
  videos: msg('Other videos'),
  music: msg('Music'),
  pictures: msg('Pictures'),
};

/** What a folder most likely holds, by its name. */
const CONTENT_HINTS: [RegExp, SourceContent][] = [
  [/music ?videos|concerts/i, 'musicvideos'],
  [/movie|film/i, 'movies'],
  [/\btv|shows|series/i, 'tvshows'],
  [/music|albums/i, 'music'],
  [/pictures|photos/i, 'pictures'],
];

const guessContent = (path: string) => CONTENT_HINTS.find(([hint]) => hint.test(fileNameOf(path)))?.[1];

/** Adding, renaming and removing sources with the remote. */
export class SourceActions {
  constructor(
    private readonly context: MediaContext,
    private readonly picker: FilePicker,
  ) {
    const { core, windows, library } = context;
    windows.catalogue.add(DIALOG);
    core.builtins.add({
      'Hearth.AddSource': ([media]) => this.add(mediaNamed(media) ?? 'video'),
      'Hearth.AddDemoMedia': () => this.addDemoMedia(),
    });
    core.info.booleans.add({
      'Hearth.HasSources': () => library.sources.all.value.length + library.sources.drives.value.length > 0,
    });
  }

  /** It reads the sources, so it is reactive. No folder is touched, so a sleeping share delays nothing. */
  listItems(media: BrowsedMedia | undefined, enter: (source: Source) => void): ListItem[] {
    const { core, dialogs, library } = this.context;
    const sources = (media ? library.sources.of(media) : library.sources.all.value).map((source) => ({
      label: source.name,
      label2: core.strings.say(CONTENT_LABELS[source.content]),
      media: { path: source.path, label: source.name, kind: 'folder' as const, art: {} },
      activate: () => enter(source),
      contextMenu: () =>
        dialogs.showMenu([
          ...this.scanEntries(source),
          { label: msg('Rename source'), run: () => this.rename(source) },
          { label: msg('Remove source'), run: () => this.remove(source) },
        ]),
    }));
    const adding = {
      label: core.strings.say(msg('Add a source')),
      icon: 'DefaultAddSource.png',
      activate: () => this.add(media ?? 'video'),
    };
    const drives = library.sources.drives.value.map(({ name, path }) => ({
      label: name,
      label2: core.strings.say(msg('USB drive')),
      icon: 'DefaultRemovableDisk.png',
      activate: () =>
        enter({ name, path, content: media === undefined || media === 'video' ? 'videos' : media }),
    }));
    return [...drives, ...sources, { ...adding, properties: { addsource: 'true' } }];
  }

  private async add(media: BrowsedMedia): Promise<void> {
    const { core, windows } = this.context;
    const added = await ask<Source>(windows, DIALOG, (window, answer) => {
      this.fillDialog(window, media === 'video' ? 'videos' : media, answer);
    });
    if (added) core.notices.emit({ title: msg('Source added'), text: added.name, durationMs: 3000 });
  }

  private fillDialog(window: Window, suggested: SourceContent, answer: (source?: Source) => void): void {
    const { core, dialogs, library, windows } = this.context;
    const [path, typedName, content] = [signal(''), signal(''), signal(suggested)];
    const scrapers = signal<ScraperChoices | undefined>(undefined);
    const scraperMenu = () => new ScraperMenu(this.context, content.value, scrapers.value);
    const name = () => typedName.value || fileNameOf(path.value);
    const row = (id: number, value: () => string, click: () => Promise<void>, enabled?: () => boolean) => {
      window.bind(id, { click, enabled });
      const button = window.find(id, Button);
      if (button) button.ownLabel2.value = value;
    };
    let contentChosen = false;
    const takePath = (chosen: string | undefined) => {
      if (!chosen?.trim()) return;
      path.value = chosen.trim();
      if (!contentChosen) content.value = guessContent(path.value) ?? suggested;
      window.focus(window.find(IDS.ok));
    };

    const adding = signal(false);
    const add = async (): Promise<void> => {
      try {
        const options = { scrapers: scrapers.value };
        answer(await library.sources.add(content.value, path.value, typedName.value || undefined, options));
      } catch (error) {
        if (!windows.dialogs.value.includes(window)) throw error;
        if (await this.context.signIn(path.value, error)) await add();
        else await dialogs.tell(msg('The source cannot be added'), messageOf(error));
      }
    };

    window.bind(IDS.heading, { label: core.strings.say(DIALOG.title) });
    row(
      IDS.browse,
      () => readableName(withoutLogin(path.value)),
      async () => takePath(await this.picker.pick({ heading: msg('Choose a folder'), start: path.value })),
    );
    window.bind(IDS.path, {
      click: async () =>
        takePath(await dialogs.askForText({ heading: msg('Path of the folder'), text: path.value })),
    });
    row(IDS.name, name, async () => {
      typedName.value =
        (await dialogs.askForText({ heading: msg('Name'), text: name() }))?.trim() ?? typedName.value;
    });
    row(
      IDS.content,
      () => core.strings.say(CONTENT_LABELS[content.value]),
      async () => {
        const labels = SOURCE_CONTENTS.map((kind) => CONTENT_LABELS[kind]);
        const index = await dialogs.choose(
          msg('This folder holds'),
          labels,
          SOURCE_CONTENTS.indexOf(content.value),
        );
        content.value = SOURCE_CONTENTS[index ?? -1] ?? content.value;
        contentChosen = true;
      },
    );
    row(
      IDS.scraper,
      () => scraperMenu().summary,
      () => dialogs.showMenu(scraperMenu().entries((chosen) => (scrapers.value = chosen))),
      () => scraperMenu().contents.length > 0,
    );
    window.bind(IDS.cancel, { click: () => answer() });
    window.bind(IDS.ok, {
      enabled: () => path.value !== '',
      label: () => core.strings.say(adding.value ? msg('Adding…') : msg('Add')),
      click: async () => {
        // A server may take a while, and invites a second press.
        if (adding.value) return;
        adding.value = true;
        await add().finally(() => (adding.value = false));
      },
    });
  }

  private scanEntries(source: Source): MenuEntry[] {
    const { content, scrapers } = source;
    if (content === 'videos' || content === 'pictures') return [];
    return [
      { label: msg('Scan for new files'), run: () => this.scan(source) },
      ...new ScraperMenu(this.context, content, scrapers).entries((chosen) =>
        this.setScrapers(source, chosen),
      ),
    ];
  }

  private scan({ content, path }: Source, afresh = false): Promise<void> {
    return this.context.library.scanner.scan(content === 'music' ? 'music' : 'video', path, afresh);
  }

  private async setScrapers(source: Source, scrapers: ScraperChoices): Promise<void> {
    await this.context.library.sources.setScrapers(source, scrapers);
    const afresh = await this.context.dialogs.confirm({
      title: msg('Read all of {0} again?', source.name),
      text:
        source.content === 'music'
          ? msg('Otherwise only what has not been looked up yet is looked up.')
          : msg(
              'That replaces its details and artwork, and your edits to them. Otherwise only what has not been looked up yet is looked up.',
            ),
      yes: msg('Read again'),
      no: msg('Keep'),
    });
    await this.scan(source, afresh);
  }

  private async rename(source: Source): Promise<void> {
    const name = (await this.context.dialogs.askForText({ heading: msg('Name'), text: source.name }))?.trim();
    if (name) await this.context.library.sources.rename(source, name);
  }

  private async remove(source: Source): Promise<void> {
    const question = {
      title: msg('Remove {0}?', source.name),
      text: msg('Its entries leave the library. Its files stay where they are.'),
      yes: msg('Remove'),
      no: msg('Cancel'),
    };
    if (await this.context.dialogs.confirm(question)) await this.context.library.sources.remove(source);
  }

  private async addDemoMedia(): Promise<void> {
    const { dialogs, library, generateDemoMedia } = this.context;
    try {
      const text = msg('Hearth is painting some films and pictures, and composing a few songs.');
      const made = await dialogs.showProgress(msg('Making demo media'), text, generateDemoMedia);
      for (const { content, path, name } of made ?? []) await library.sources.add(content, path, name);
    } catch (error) {
      await dialogs.tell(msg('The demo media cannot be made'), messageOf(error));
    }
  }
}
