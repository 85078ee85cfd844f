import { decodeText } from 'hearth-tv/sdk';
import { Problem } from '../texts.js';
import type { Content } from './content.js';
import { readM3u, readPls } from './playlist.js';

/** The name of the first element, without its prefix. */
function rootOf(text: string): string | undefined {
  const start = text.slice(0, 20_000).replace(/<!--.*?-->/gs, '');
  return /<(?:\w+:)?([a-z]\w*)[\s/>]/i.exec(start)?.[1]?.toLowerCase();
}

/** Goes by the content, because servers give all these formats every type there is. The parsers load on need. */
export async function recognise(bytes: Uint8Array, base: string, charset?: string): Promise<Content> {
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  );
  const text = decodeText(bytes, declared?.[1] ?? charset).trim();
  if (/^#EXTM3U/i.test(text) && /^#EXT-X-(TARGETDURATION|STREAM-INF)/m.test(text))
    return { kind: 'stream', title: '' };
  if (/^(#|[a-z]+:\/\/)/i.test(text) && !/^\s*\[playlist]/im.test(text)) return readM3u(text, base);
  const root = rootOf(text);
  if (root === 'rss' || root === 'feed' || root === 'opml') {
    // The parser would take half a download for the whole.
    if (!new RegExp(`[/:]${root}\\s*>`, 'i').test(text)) throw new Problem('damaged');
    const { readFeed, readOutline } = await import('./feed.js');
    return root === 'opml' ? readOutline(text) : readFeed(text, base);
  }
  if (/^\s*\[playlist]/im.test(text)) return readPls(text, base);
  if (root !== 'html' && !/^<!doctype html/i.test(text)) throw new Problem('unknownFormat');
  const feed = (await import('./html.js')).feedOfPage(text, base);
  if (!feed) throw new Problem('webPage');
  return { kind: 'page', feed };
}
