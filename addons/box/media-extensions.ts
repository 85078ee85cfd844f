import { kindOfExtension } from '../../library/items/kinds.js';
import type { MediaKind } from '../../library/items/media-item.js';
import { words } from '../../system/locale/words.js';

const KINDS = new Map<string, MediaKind[]>([
  ['video', ['video', 'playlist']],
  ['music', ['audio', 'playlist']],
  ['picture', ['picture']],
]);
/** The extensions of media that have no registered type. */
const UNREGISTERED = words(`ac3 alac ape avc bdmv dff divx dsf dv dvr-ms eac3 evo flc h265 hevc ifo it mod
  mpa nsv nuv ogm pva rec shn strm tak thd tp trp tta vc1 vp3 w64 wtv wv xvid`);

/** Those that the library takes for `video`, `music` or `picture`, each with its dot. */
export async function mediaExtensions(media: string): Promise<string[]> {
  const { types } = await import('mime-types');
  const kinds = KINDS.get(media) ?? [];
  return [...new Set([...Object.keys(types), ...UNREGISTERED])]
    .filter((extension) => kinds.some((kind) => kind === kindOfExtension(extension)))
    .map((extension) => `.${extension}`);
}
