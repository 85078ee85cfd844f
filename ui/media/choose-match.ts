import type { MediaItem } from '../../library/items/media-item.js';
import type { Search } from '../../library/scanner/scanner.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { MediaContext } from './context.js';
import { titleOf } from './title.js';

/** Resolves to the url of the match that the viewer picks. */
async function chooseMatch(
  { dialogs }: MediaContext,
  search: Search,
  first: string,
): Promise<string | undefined> {
  let title: string | undefined = first;
  while (title) {
    const sought: string = title;
    const matches = await dialogs.showProgress(msg('Searching'), sought, (_, signal) =>
      search(sought, signal),
    );
    if (!matches) return undefined;
    const heading = matches.length > 0 ? msg('Which is it?') : msg('Nothing was found for {0}', sought);
    const index = await dialogs.choose(heading, [
      ...matches.map((match) => match.title),
      msg('Search for another title'),
    ]);
    if (index !== matches.length) return matches[index ?? -1]?.url;
    title = (await dialogs.askForText({ heading: msg('Title'), text: sought }))?.trim();
  }
  return undefined;
}

/** For a movie, show or music video whose source has a scraper. */
export async function chooseMatchEntry(
  context: MediaContext,
  item: MediaItem,
): Promise<MenuEntry | undefined> {
  const { dialogs, library } = context;
  const { entry } = item;
  const search = entry && (await library.scanner.searchFor(entry));
  if (!search) return undefined;
  const run = async () => {
    try {
      const url = await chooseMatch(context, search, titleOf(item));
      if (url) await library.scanner.refresh(entry, { url, episodes: entry.type === 'tvshow' });
    } catch (error) {
      await dialogs.tell(msg('It cannot be looked up'), messageOf(error));
    }
  };
  return { label: msg('Choose another match'), run };
}
