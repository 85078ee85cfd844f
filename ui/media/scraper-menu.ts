import { LOCAL_LABEL } from '../../addons/scrapers/scraper-settings.js';
import type { Addon } from '../../addons/store/store.js';
import { plainText } from '../../library/items/facts.js';
import { LOCAL_ONLY, scrapedIn } from '../../library/source.js';
import type { ScrapedContent, ScraperChoice, ScraperChoices, SourceContent } from '../../library/source.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { MediaContext } from './context.js';

const CHOOSE: Record<ScrapedContent, Message> = {
  movies: msg('Scraper for movies'),
  tvshows: msg('Scraper for TV shows'),
  musicvideos: msg('Scraper for music videos'),
  albums: msg('Scraper for albums'),
  artists: msg('Scraper for artists'),
};

/** Lets the viewer choose the scrapers of one source, and their settings. */
export class ScraperMenu {
  constructor(
    private readonly context: MediaContext,
    private readonly content: SourceContent,
    private readonly choices: ScraperChoices = {},
  ) {}

  /** Those for which there is something to choose. */
  get contents(): ScrapedContent[] {
    const { scrapers } = this.context.addons;
    return scrapedIn(this.content).filter((content) => this.choices[content] ?? scrapers.for(content)[0]);
  }

  /** Names the scrapers in use. */
  get summary(): string {
    const ids = this.contents.map((content) => this.idFor(content)).filter((id) => id !== LOCAL_ONLY);
    return (ids.length > 0 ? ids : [LOCAL_ONLY]).map((id) => this.nameOf(id)).join(', ');
  }

  /** `save` is called only after a change. */
  entries(save: (choices: ScraperChoices) => unknown): MenuEntry[] {
    const { scrapers, settings } = this.context.addons;
    return this.contents.flatMap((content) => {
      const take = (choice?: ScraperChoice) => save({ ...this.choices, [content]: choice });
      const choose = { label: CHOOSE[content], run: () => this.choose(content, take) };
      const addon = scrapers.for(content).find(({ id }) => id === this.idFor(content));
      if (!addon || settings.declared(addon).categories.length === 0) return [choose];
      const label = msg('Settings of {0}', this.nameOf(addon.id));
      return [choose, { label, run: () => this.configure(content, addon, take) }];
    });
  }

  private async choose(content: ScrapedContent, take: (choice?: ScraperChoice) => unknown): Promise<void> {
    const { addons, dialogs } = this.context;
    const ids = [undefined, LOCAL_ONLY, ...addons.scrapers.for(content).map(({ id }) => id)];
    const byDefault = msg('Default: {0}', this.nameOf(addons.scrapers.defaultFor(content)));
    const labels = ids.map((id) => (id === undefined ? byDefault : this.nameOf(id)));
    const before = ids.indexOf(this.choices[content]?.addon);
    const index = await dialogs.choose(CHOOSE[content], labels, before < 0 ? undefined : before);
    if (index === undefined || index === before) return;
    const addon = ids[index];
    await take(addon === undefined ? undefined : { addon });
  }

  private async configure(content: ScrapedContent, addon: Addon, take: (choice: ScraperChoice) => unknown) {
    const before = this.choices[content]?.settings ?? {};
    const settings = await this.context.addons.scrapers.editSettings?.(addon, before);
    if (settings && JSON.stringify(settings) !== JSON.stringify(before))
      await take({ addon: addon.id, settings });
  }

  private idFor(content: ScrapedContent): string {
    return this.choices[content]?.addon ?? this.context.addons.scrapers.defaultFor(content);
  }

  private nameOf(id: string): string {
    const { addons, core } = this.context;
    return id === LOCAL_ONLY
      ? core.strings.say(LOCAL_LABEL)
      : plainText(addons.store.find(id)?.manifest.name ?? id);
  }
}
