import { Limits, LimitsReturned, pageOf } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { method, type Method } from '../../system/rpc/method.js';
import { array, named, object, string, type Infer } from '../../system/rpc/schema.js';
import type { MediaItem } from '../items/media-item.js';
import type { Sources } from '../library.js';
import { asFileItems, describeFile, OptionalMedia, withinSources, type FilesParts } from './file-items.js';
import { FileFields, FileItem } from './item-fields.js';
import { FilesMedia } from './media.js';
import { Sort, sortItems } from './sort.js';

const SourceItems = named('List.Items.Sources', array(object({ file: string(), label: string() })));

/** Kodi keeps separate sources for its file manager and for programs, and Hearth has neither. */
function sourceItems(sources: Sources, media: string): MediaItem[] {
  if (media !== 'video' && media !== 'music' && media !== 'pictures') return [];
  return sources.of(media).map(({ name, path }) => ({ path, label: name, kind: 'folder', art: {} }));
}

async function entriesOf(
  parts: FilesParts,
  directory: string,
  media: Infer<typeof FilesMedia>,
): Promise<MediaItem[]> {
  const { browser, sources } = parts;
  const section = /^sources:\/\/(video|music|pictures|files|programs)\/?$/.exec(directory)?.[1];
  if (section) return sourceItems(sources, section);
  return withinSources(parts, directory, async () => {
    const found = await browser.localItem(directory);
    if (found.kind === 'folder') {
      return asFileItems(
        parts,
        await browser.folderEntries(directory, media === 'programs' ? 'files' : media),
        media,
      );
    }
    const [file] = await asFileItems(parts, [found], 'files');
    if (file?.kind !== 'folder') throw new RpcError('invalidParams');
    return browser.playlistEntries(directory);
  });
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
    description: 'Lists a folder or a playlist file within a source',
    permission: 'ReadData',
    params: { directory: string(), media: OptionalMedia, properties: FileFields, sort: Sort, limits: Limits },
    returns: object({ files: array(FileItem), limits: LimitsReturned }),
    run: async ({ directory, media, properties, sort, limits: wanted }) => {
      const entries = await entriesOf(parts, directory, media);
      const { page, limits } = pageOf(sortItems(entries, sort), wanted);
      const files = page.map((item) => ({
        ...describeFile(item, properties),
        file: item.path,
        filetype: item.kind === 'folder' ? 'directory' : 'file',
      }));
      return { files, limits };
    },
  }),
];
