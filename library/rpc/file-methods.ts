import { percentEncode } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  anything,
  exactObject,
  integer,
  named,
  nothing,
  number,
  object,
  oneOf,
  string,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { admit } from '../art/admission.js';
import { isImageUrl, locateImage } from '../art/image-url.js';
import type { MediaItem, WatchState } from '../items/media-item.js';
import { isPluginUrl } from '../items/paths.js';
import type { WatchChange } from '../library.js';
import { describeAll } from './describe.js';
import { asFileItems, describeFile, OptionalMedia, withinSources, type FilesParts } from './file-items.js';
import { FileFields, FileItem } from './item-fields.js';
import { FilesMedia } from './media.js';

const Seconds = withDefault(number({ minimum: 0 }), 0);
const Resume = named('Video.Resume', exactObject({ position: Seconds, total: Seconds }));

const WATCH_PARAMS = {
  playcount: withDefault(named('Optional.Integer', union(nothing(), integer())), null),
  lastplayed: withDefault(named('Optional.String', union(nothing(), string())), null),
  resume: withDefault(union(nothing(), Resume), null),
};
type WatchParams = { [K in keyof typeof WATCH_PARAMS]: Infer<(typeof WATCH_PARAMS)[K]> };

/** Kodi takes local time in exactly this form. Anything else, a bare date too, clears the time. */
function parseTimestamp(text: string): number | undefined {
  const time = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d$/.test(text) ? Date.parse(text.replace(' ', 'T')) : NaN;
  return Number.isNaN(time) ? undefined : time;
}

/** A time without a count makes the file watched or unwatched, and a count without a time means now. */
function watchChange(
  before: WatchState | undefined,
  { playcount, lastplayed, resume }: WatchParams,
): WatchChange {
  const change: WatchChange = {};
  if (resume) change.resume = resume.position > 0 ? resume : null;
  if (playcount === null && lastplayed === null) return change;
  const time = lastplayed === null ? before?.lastPlayed : parseTimestamp(lastplayed);
  const count = playcount ?? (time === undefined ? 0 : Math.max(1, before?.playCount ?? 0));
  return { ...change, playCount: Math.max(0, count), lastPlayed: time ?? (count === 0 ? null : Date.now()) };
}

/** Like Kodi, it does not run the plug-in. */
function offerAt({ browser }: FilesParts, url: string): Promise<MediaItem> {
  return browser.item(url).catch((error: unknown) => {
    throw error instanceof InputError ? new RpcError('invalidParams') : error;
  });
}

/** A folder counts as a file only when it is written with its slash. */
function fileAt(parts: FilesParts, path: string, media: Infer<typeof FilesMedia>): Promise<MediaItem> {
  if (isPluginUrl(path)) return offerAt(parts, path);
  return withinSources(parts, path, async () => {
    const [item] = await asFileItems(parts, [await parts.browser.localItem(path)], media);
    if (item?.path !== path) throw new RpcError('invalidParams');
    return item;
  });
}

export const fileMethods = (parts: FilesParts): Method[] => [
  method('Files.GetFileDetails', {
    description: 'Describes one file within a source',
    permission: 'ReadData',
    params: { file: string(), media: OptionalMedia, properties: FileFields },
    returns: object({ filedetails: FileItem }),
    run: async ({ file, media, properties }) => {
      const item = await fileAt(parts, file, media);
      const plain = describeFile(item, properties);
      const [filedetails = plain] = await describeAll(parts.catalogue, [item], properties, () => plain);
      return { filedetails };
    },
  }),

  command('Files.SetFileDetails', {
    description: 'Sets the play count, the time last played or the resume point of a video file',
    permission: 'UpdateData',
    params: { file: string(), media: FilesMedia, ...WATCH_PARAMS },
    run: async ({ file, media, ...wanted }) => {
      if (media !== 'video') throw new RpcError('invalidParams');
      const { watched } = await fileAt(parts, file, media);
      await parts.states.update(file, watchChange(watched, wanted), { quietly: true });
    },
  }),

  method('Files.PrepareDownload', {
    description: 'Gives the path on the HTTP port from which a file or an image can be fetched',
    permission: 'ReadData',
    transport: 'http',
    params: { path: string() },
    returns: object({ details: anything(), mode: oneOf(['redirect', 'direct']), protocol: oneOf(['http']) }),
    run: async ({ path }) => {
      const route = isImageUrl(path) ? 'image' : 'vfs';
      const admitted = await admit(parts, locateImage(path), route === 'image').catch(() => undefined);
      if (!admitted) throw new RpcError('invalidParams', { details: null });
      return {
        details: { path: `${route}/${percentEncode(path)}` },
        mode: 'redirect',
        protocol: 'http',
      } as const;
    },
  }),

  method('Files.Download', {
    description: 'Belongs to the direct mode of Files.PrepareDownload, which no transport offers',
    permission: 'ReadData',
    // Kodi neither lists it over HTTP, nor finds it on any transport.
    transport: 'stream',
    params: { path: string() },
    returns: anything(),
    run: () => {
      throw new RpcError('methodNotFound');
    },
  }),
];
