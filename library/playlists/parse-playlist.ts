import { decodeText } from '../../system/files/text.js';

export interface PlaylistEntry {
  /** As the file spells it. */
  location: string;
  title?: string;
  /** In seconds. */
  duration?: number;
}

/** VLC's options, which IPTV lists use, and the headers that they stand for. */
const OPTION_HEADERS = new Map([
  ['http-user-agent', 'User-Agent'],
  ['http-referrer', 'Referer'],
]);

function durationFrom(text = ''): number | undefined {
  const seconds = parseFloat(text.replace(',', '.'));
  return seconds > 0 ? seconds : undefined;
}

const unquoted = (text: string): string => text.replace(/^"(.*)"$/, '$1');

/** Attributes may stand before the comma, and may hold commas within their quotes. */
function parseInfo(info: string): Omit<PlaylistEntry, 'location'> {
  const comma = info.replace(/="[^"]*"/g, (value) => ' '.repeat(value.length)).indexOf(',');
  if (comma < 0) return { duration: durationFrom(info) };
  return { duration: durationFrom(info.slice(0, comma)), title: info.slice(comma + 1).trim() || undefined };
}

function parseM3u(lines: string[]): PlaylistEntry[] {
  const entries: PlaylistEntry[] = [];
  let info = {};
  let headers: string[] = [];
  for (const line of lines) {
    const [, directive, value = ''] = /^#\s*(EXTINF|EXTVLCOPT)\s*:(.*)/i.exec(line) ?? [];
    if (directive?.toUpperCase() === 'EXTINF') {
      info = parseInfo(value);
    } else if (directive) {
      const [option = '', ...rest] = value.split('=');
      const header = OPTION_HEADERS.get(option.trim().toLowerCase());
      if (header) headers.push(`${header}=${encodeURIComponent(rest.join('=').trim())}`);
    } else if (!line.startsWith('#')) {
      const addsHeaders = headers.length > 0 && /^https?:[^|]*$/i.test(line);
      entries.push({ location: addsHeaders ? `${line}|${headers.join('&')}` : unquoted(line), ...info });
      info = {};
      headers = [];
    }
  }
  return entries;
}

function parsePls(lines: string[]): PlaylistEntry[] {
  const numbered = new Map<number, Record<string, string>>();
  for (const line of lines) {
    const [, key, number, value = ''] = /^(file|title|length)(\d+)\s*=(.*)/i.exec(line) ?? [];
    if (key)
      numbered.set(Number(number), { ...numbered.get(Number(number)), [key.toLowerCase()]: value.trim() });
  }
  return [...numbered]
    .sort(([a], [b]) => a - b)
    .flatMap(([, { file, title, length }]) =>
      file ? [{ location: unquoted(file), title: title || undefined, duration: durationFrom(length) }] : [],
    );
}

export const isHls = (text: string): boolean => /^#EXT-X-(TARGETDURATION|STREAM-INF|MEDIA)/im.test(text);

/**
 * Reads m3u, pls and strm, told apart by their content since radio stations mix up the extensions.
 * An HLS playlist describes one stream, and is not a list.
 */
export function parsePlaylist(bytes: Buffer): PlaylistEntry[] | 'hls' | 'binary' {
  const text = decodeText(bytes);
  if (text.replace(/\0+$/, '').includes('\0')) return 'binary';
  const lines = text
    // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z, and some players pad it with zeros.
    .split(/[\r\n\0\x1a]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (isHls(text)) return 'hls';
  const isPls = lines.some((line) => /^(\[playlist\]$|file\d+\s*=)/i.test(line));
  return isPls ? parsePls(lines) : parseM3u(lines);
}
