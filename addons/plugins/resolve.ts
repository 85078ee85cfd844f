import { given } from '../../library/items/facts.js';
import { kindOf, kindOfExtension } from '../../library/items/kinds.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { extensionOf, isPluginUrl } from '../../library/items/paths.js';
import { Declined, type Resolution } from '../../library/offers.js';
import { InputError } from '../../system/logging/errors.js';
import type { ItemData } from '../items/item-data.js';
import { guarded, offeredItem, toItemData } from '../items/to-media-item.js';
import type { AddonParts } from '../parts.js';
import type { Handles } from './handles.js';
import { askPlugin, folderOf } from './plugin-folders.js';

/** As in Kodi. */
const MOST_REDIRECTS = 5;
/** Those without which a stream may fail, or start in another place. */
const UNSUPPORTED_PROPERTY =
  /^inputstream\.(adaptive\.(stream_params|play_timeshift_buffer)|ffmpegdirect\.(catchup_|stream_mode))/;

/** What the resolved item says counts, and the listed one fills the gaps. */
function merged(listed: ItemData, resolved: ItemData): ItemData {
  const both = (section: 'video' | 'music') =>
    (listed[section] ?? resolved[section]) && { ...listed[section], ...resolved[section] };
  return {
    ...listed,
    ...given(resolved),
    label: resolved.label || listed.label,
    label2: resolved.label2 || listed.label2,
    art: { ...listed.art, ...resolved.art },
    properties: { ...listed.properties, ...resolved.properties },
    video: resolved.music && !resolved.video ? undefined : both('video'),
    music: both('music'),
    // They would run with the permissions of the wrong add-on.
    contextMenu: undefined,
  };
}

export async function resolveItem(
  parts: AddonParts,
  handles: Handles,
  item: MediaItem,
  request: { url: string; resume: boolean; signal?: AbortSignal },
): Promise<Resolution> {
  let data = { ...toItemData(item), path: request.url };
  let startSeconds: number | undefined;
  for (let step = 0; step < MOST_REDIRECTS; step++) {
    const answer = await askPlugin(parts, handles, { ...request, url: data.path });
    const { addon } = answer;
    if (!answer.resolved) {
      const entries = (await folderOf(parts, answer)).items.filter(
        ({ kind }) => kind === 'audio' || kind === 'video',
      );
      if (entries.length === 0) throw new Declined(`${addon.manifest.name} has given nothing to play`);
      return { entries };
    }
    const resolved = guarded(answer.resolved, addon, parts.guard);
    const { path: stream } = resolved;
    if (stream === '') throw new Declined(`${addon.manifest.name} has given no address`);
    data = merged(data, resolved);
    startSeconds = resolved.resume?.position || startSeconds;
    if (isPluginUrl(stream)) continue;
    // libmpv opens a playlist on the web by itself.
    if (kindOf(stream) === 'playlist' && extensionOf(stream) !== 'm3u8' && parts.files.reaches(stream))
      return { entries: await parts.library.list(stream, 'files') };

    const unused = Object.keys(data.properties).filter((name) => UNSUPPORTED_PROPERTY.test(name));
    if (unused.length > 0)
      parts.core.log.warn({ addon: addon.id }, `Hearth does not support ${unused.join(', ')}`);
    const found = offeredItem(data, addon);
    const isSound = found.kind === 'audio' || kindOfExtension(extensionOf(stream)) === 'audio';
    const streamIsDescribed = Boolean(resolved.label || (resolved.video ?? resolved.music));
    const offer = { ...data, addon: addon.id, stream, streamIsDescribed };
    const own = item.entry
      ? item
      : { ...found, label: data.label ? found.label : (found.tags?.title ?? item.label) };
    return { item: { ...own, path: item.path, kind: isSound ? 'audio' : 'video', offer }, startSeconds };
  }
  throw new InputError(`plug-ins have passed it on ${MOST_REDIRECTS} times without an address`);
}
