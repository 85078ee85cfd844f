import { withSlash } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import { Limits, LimitsReturned, pageOf } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { method, type Method } from '../../system/rpc/method.js';
import { array, named, object, string, type Infer } from '../../system/rpc/schema.js';
import { EVERYTHING } from '../catalogue/files-in.js';
import { isSmartPlaylist, schemeOf } from '../catalogue/library-paths.js';
import { nodeAt, type LibraryNode } from '../catalogue/nodes.js';
import type { MediaItem } from '../items/media-item.js';
import type { Sources } from '../library.js';
import { Declined } from '../offers.js';
import { describeAll } from './describe.js';
import { asFileItems, describeFile, OptionalMedia, withinSources, type FilesParts } from './file-items.js';
import { FileFields, FileItem, type DescribedItem } from './item-fields.js';
import { FilesMedia } from './media.js';
import { Sort, sortItems } from './sort.js';

const SourceItems = named('List.Items.Sources', array(object({ file: string(), label: string() })));

interface Wanted {
  directory: string;
  media: Infer<typeof FilesMedia>;
  sort: Infer<typeof Sort>;
  limits: Infer<typeof Limits>;
}

interface Listing {
  page: MediaItem[];
  limits: Infer<typeof LimitsReturned>;
}

/** Kodi keeps separate sources for its file manager and for programs, and Hearth has neither. */
function sourceItems(sources: Sources, media: string): MediaItem[] {
  if (media !== 'video' && media !== 'music' && media !== 'pictures') return [];
  return sources.of(media).map(({ name, path }) => ({ path, label: name, kind: 'folder', art: {} }));
}

/** Among videos, the folder that a movie has to itself stands for that movie. */
async function withMovieFolders({ catalogue }: FilesParts, items: MediaItem[]): Promise<MediaItem[]> {
  const movies = await catalogue.moviesIn(
    items.filter(({ kind }) => kind === 'folder').map(({ path }) => path),
  );
  return items.map((item) => {
    const path = movies.get(item.path);
    return path === undefined ? item : { ...item, path, kind: 'video' };
  });
}

/** Kodi tells a client nothing of why a plug-in has failed, and shows it on screen. */
async function offeredEntries({ core, browser }: FilesParts, directory: string): Promise<MediaItem[]> {
  try {
    const items = await browser.list(directory, 'files');
    // Kodi sorts them with their formatting tags.
    return items.map((item) =>
      item.offer && item.offer.label !== item.label ? { ...item, label: item.offer.label } : item,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    core.log.warn(error.message);
    if (!(error instanceof Declined))
      core.notices.emit({ icon: 'error', title: msg('The folder cannot be opened'), text: error.message });
    throw new RpcError('invalidParams');
  }
}

async function entriesOf(parts: FilesParts, { directory, media }: Wanted): Promise<MediaItem[]> {
  const { browser, sources } = parts;
  const section = /^sources:\/\/(video|music|pictures|files|programs)\/?$/.exec(directory)?.[1];
  if (section) return sourceItems(sources, section);
  if (parts.offers.current.handles(directory)) return offeredEntries(parts, directory);
  return withinSources(parts, directory, async () => {
    const found = await browser.localItem(directory);
    if (found.kind === 'folder') {
      const entries = await browser.folderEntries(directory, media === 'programs' ? 'files' : media);
      return asFileItems(parts, media === 'video' ? await withMovieFolders(parts, entries) : entries, media);
    }
    const [file] = await asFileItems(parts, [found], 'files');
    if (file?.kind !== 'folder') throw new RpcError('invalidParams');
    return browser.playlistEntries(directory);
  });
}

/** In the library's folders Kodi labels an episode `1x02. Title`, and a special `S02. Title`. */
function numbered(item: MediaItem): MediaItem {
  if (item.entry?.type !== 'episode') return item;
  const { season, episode = 0 } = item.details ?? {};
  return {
    ...item,
    label: `${season ? `${season}x` : 'S'}${String(episode).padStart(2, '0')}. ${item.label}`,
  };
}

/** Sorted and paged by the library. */
async function libraryListing(
  { catalogue }: FilesParts,
  { directory, sort, limits }: Wanted,
): Promise<Listing> {
  const order = {
    sort: sort.method,
    descending: sort.order === 'descending',
    ignoreArticles: sort.ignorearticle,
  };
  const end = limits.end > 0 ? limits.end : EVERYTHING.end;
  const start = Math.min(limits.start, end);
  const view = sort.method === 'none' ? {} : order;
  const { items, total, content } = await catalogue.page(directory, view, { start, end });
  // A list of nodes keeps its own order under any view.
  if (content === '')
    return pageOf(sortItems((await catalogue.page(directory, {}, EVERYTHING)).items, sort), limits);
  return {
    page: items.map(numbered),
    limits: { end: Math.min(end, total), start: Math.min(start, total), total },
  };
}

const isOffered = ({ catalogue }: FilesParts, { needs }: LibraryNode): boolean =>
  !needs || Boolean(catalogue.counts.peek()?.[needs]);

function nodeItems(parts: FilesParts, parent: string, nodes: LibraryNode[]): MediaItem[] {
  return nodes
    .filter((node) => isOffered(parts, node))
    .map(({ name, label }) => ({
      path: `${withSlash(parent)}${name}/`,
      label: parts.core.strings.say(label),
      kind: 'folder',
      art: {},
    }));
}

async function listingOf(parts: FilesParts, wanted: Wanted): Promise<Listing> {
  const { directory, sort, limits } = wanted;
  const node = nodeAt(directory);
  if (node?.children) return pageOf(sortItems(nodeItems(parts, directory, node.children), sort), limits);
  if (node && !isOffered(parts, node)) throw new RpcError('invalidParams');
  if (node) return listingOf(parts, { ...wanted, directory: node.target });
  if (isSmartPlaylist(directory)) return withinSources(parts, directory, () => libraryListing(parts, wanted));
  if (!schemeOf(directory))
    return pageOf(sortItems(await entriesOf(parts, wanted), sort, parts.core.locale.sortTokens), limits);
  return libraryListing(parts, wanted).catch((error: unknown) => {
    throw error instanceof InputError ? new RpcError('invalidParams') : error;
  });
}

function listed(described: DescribedItem, { path, kind }: MediaItem): DescribedItem {
  // A genre, a tag or a person has its id in its path, and a year has none.
  const id = schemeOf(path) && /(?<!years)\/(\d+)\/(\?.*)?$/.exec(path)?.[1];
  const file = typeof described.file === 'string' && described.file !== '' ? described.file : path;
  if (id) described.id ??= Number(id);
  return Object.assign(described, { file, filetype: kind === 'folder' ? 'directory' : 'file' });
}

export const directoryMethods = (parts: FilesParts): Method[] => [
  method('Files.GetSources', {
    description: 'Lists the folders that were added for one kind of media',
    permission: 'ReadData',
    params: { media: FilesMedia, limits: Limits, sort: Sort },
    returns: object({ limits: LimitsReturned, sources: SourceItems }),
    run: ({ media, limits: wanted, sort }) => {
      const { page, limits } = pageOf(sortItems(sourceItems(parts.sources, media), sort), wanted);
      return { limits, sources: page.map(({ path, label }) => ({ file: path, label })) };
    },
  }),

  method('Files.GetDirectory', {
    description:
      'Lists a folder or a playlist file within a source, or a folder of the library or of a plug-in',
    permission: 'ReadData',
    params: { directory: string(), media: OptionalMedia, properties: FileFields, sort: Sort, limits: Limits },
    returns: object({ files: array(FileItem), limits: LimitsReturned }),
    run: async ({ properties, ...wanted }) => {
      const { page, limits } = await listingOf(parts, wanted);
      const fields = [...new Set([...properties, 'file'])];
      const described = await describeAll(parts.catalogue, page, fields, (item) =>
        describeFile(item, fields),
      );
      return {
        files: page.flatMap((item, index) => (described[index] ? listed(described[index], item) : [])),
        limits,
      };
    },
  }),
];
