import { given } from '../../library/items/facts.js';
import type { MediaItem, Tags } from '../../library/items/media-item.js';
import { isStream } from '../../library/items/paths.js';
import type { Parts } from '../parts.js';

/** A radio station announces each song as "Artist - Title". */
function streamTags(metadata: Record<string, string>): Tags {
  const fields = new Map(Object.entries(metadata).map(([name, value]) => [name.toLowerCase(), value.trim()]));
  const announced = fields.get('icy-title') || undefined;
  const [, artist = fields.get('artist'), title = announced ?? fields.get('title')] =
    /^(.+?) - (.+)$/.exec(announced ?? '') ?? [];
  const album = fields.get('album') ?? fields.get('icy-name');
  return { ...(title && { title }), ...(artist && { artists: [artist] }), ...(album && { album }) };
}

/** The item that is playing, as the kind that it turned out to be, and with the tags that a stream sends. Reactive. */
export function nowPlaying({ deck, engine }: Parts): MediaItem | undefined {
  const playback = deck.playback.value;
  if (!playback) return undefined;
  const item = playback.item.value;
  const kind = playback.type.value;
  const isLive = (isStream(item.path) && !item.entry) || item.kind === 'playlist';
  const metadata =
    kind === 'audio' && isLive && playback.isLoaded ? engine.properties.metadata.value : undefined;
  if (!metadata) return { ...item, kind };
  // An add-on's tags give way only to the songs that a station announces.
  const isAnnounced = Object.keys(metadata).some((name) => name.toLowerCase() === 'icy-title');
  const own = item.offer && !isAnnounced ? given(item.tags ?? {}) : {};
  return { ...item, kind, tags: { ...item.tags, ...streamTags(metadata), ...own } };
}
