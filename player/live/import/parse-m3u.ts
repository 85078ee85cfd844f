import { isUrl, localPath } from '../../../library/items/paths.js';
import { parentPath, resolvePath } from '../../../system/files/paths.js';
import { InputError } from '../../../system/logging/errors.js';
import { HOUR, type Channel } from '../types.js';

export type ListedChannel = Omit<Channel, 'id'>;
type Attributes = Map<string, string>;

interface Entry {
  name: string;
  attributes: Attributes;
  headers: Map<string, string>;
}

const ATTRIBUTE = /([\w-]{1,40})\s*=\s*(?:"([^"]*)"|[“”]([^“”"]*)[“”]|'([^']*)'|([^\s,]*))|,/g;
const VLC_HEADERS = new Map([
  ['http-user-agent', 'User-Agent'],
  ['http-referrer', 'Referer'],
  ['http-referer', 'Referer'],
  ['http-origin', 'Origin'],
  ['http-cookie', 'Cookie'],
]);
const HOLDS_PASSWORD = /\/\/[^/]*:[^/]*@|[?&|](pass\w*|pwd|auth\w*)=/i;

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize();
const namesIn = (text = ''): string[] => text.split(';').map(tidy).filter(Boolean);

/** With `named`, the first comma outside quotes ends the attributes and begins the name. */
function readAttributes(text: string, named: boolean): Omit<Entry, 'headers'> {
  const attributes: Attributes = new Map();
  for (const { 0: whole, 1: key, index, ...values } of text.matchAll(ATTRIBUTE)) {
    if (key)
      attributes.set(key.toLowerCase(), (values[2] ?? values[3] ?? values[4] ?? values[5] ?? '').trim());
    else if (named) return { attributes, name: tidy(text.slice(index + whole.length)) };
  }
  return { attributes, name: '' };
}

/** A list from the web can name nothing on this box: to it, a path is one on its own server. */
function located(reference: string, list: string): string {
  const [address = '', ...headers] = reference.split('|');
  const [base = ''] = list.split('|');
  if (!/^https?:/i.test(base)) {
    return isUrl(address)
      ? localPath(reference)
      : resolvePath(parentPath(list), reference.replaceAll('\\', '/'));
  }
  if (/^(https?|ftp|rt[a-z]+|udp|srt|mms[ht]?):/i.test(address)) return reference;
  const isRelative = !/^[a-z][\w+.-]*:/i.test(address) && URL.canParse(address, base);
  return isRelative ? [new URL(address, base).href, ...headers].join('|') : '';
}

/** Images are named to clients and add-ons, so one whose address holds a password is left out. */
export const publicImage = (address: string): string => (HOLDS_PASSWORD.test(address) ? '' : address);

/** The headers in the address itself come first. */
function withHeaders(address: string, headers: Map<string, string>): string {
  const own = [...new URLSearchParams(address.split('|')[1]).keys()].map((name) => name.toLowerCase());
  const added = [...headers].filter(([name]) => !own.includes(name.toLowerCase()));
  if (added.length === 0 || !isUrl(address)) return address;
  return `${address}${own.length > 0 ? '&' : '|'}${new URLSearchParams(added).toString()}`;
}

function channelOf({ name, attributes, headers }: Entry, address: string, list: string): ListedChannel {
  const get = (...keys: string[]) => keys.map((key) => attributes.get(key)).find(Boolean) ?? '';
  const [, number = 0, subNumber = 0] =
    /^(\d{1,9})(?:[.-](\d{1,9}))?/.exec(get('tvg-chno', 'channel-number', 'ch-number')) ?? [];
  const logo = get('tvg-logo');
  return {
    name: name || tidy(get('tvg-name', 'tvg-id')),
    number: Number(number),
    subNumber: Number(subNumber),
    radio: /^(true|yes|1)$/i.test(get('radio')),
    logo: logo && publicImage(located(logo, list)),
    groups: [...new Set(namesIn(get('group-title')))],
    address: withHeaders(address, headers),
    guideId: tidy(get('tvg-id')),
    guideName: tidy(get('tvg-name')),
    shift: Math.round(HOUR * (Number(get('tvg-shift').replace(',', '.').replace('−', '-')) % 48 || 0)),
  };
}

/** A channel without a number gets the first free one after that of the channel before it. */
function numbered(channels: ListedChannel[]): ListedChannel[] {
  const taken = new Set(channels.map(({ radio, number }) => `${radio} ${number}`));
  const last = { tv: 0, radio: 0 };
  return channels.map((channel) => {
    const kind = channel.radio ? 'radio' : 'tv';
    let { number } = channel;
    if (number === 0) for (number = last[kind] + 1; taken.has(`${channel.radio} ${number}`);) number++;
    taken.add(`${channel.radio} ${number}`);
    last[kind] = number;
    return { ...channel, number, name: channel.name || String(number) };
  });
}

/** `list` is where the text came from, for the relative addresses in it. */
export function parseM3u(text: string, list: string): { channels: ListedChannel[]; guides: string[] } {
  const channels: ListedChannel[] = [];
  let header: Attributes = new Map();
  let entry: Omit<Entry, 'headers'> | undefined;
  let headers = new Map<string, string>();
  let group = '';
  let groupIsOwn = false;
  for (const line of text.split(/[\r\n]+/).map((untrimmed) => untrimmed.trim())) {
    const [, directive, rest = ''] = /^#\s*([\w-]*)\s*:?\s*(.*)$/s.exec(line) ?? [];
    const kind = directive?.toUpperCase();
    if (kind?.startsWith('EXT-X-TARGETDURATION') || kind === 'EXT-X-STREAM-INF')
      throw new InputError('it is a single HLS stream, not a list of channels');
    if (kind === 'EXTM3U') header = new Map([...header, ...readAttributes(rest, false).attributes]);
    else if (kind === 'EXTINF') entry = readAttributes(rest, true);
    else if (kind === 'EXTGRP') [group, groupIsOwn] = [rest, entry !== undefined];
    else if (kind === 'EXTVLCOPT') {
      const [, option = '', value = ''] = /^([\w-]+)\s*=\s*"?(.*?)"?$/.exec(rest) ?? [];
      const name = VLC_HEADERS.get(option.toLowerCase());
      if (name) headers.set(name, value);
    } else if (kind === undefined && (entry ? line !== '' : isUrl(line))) {
      const { name = '', attributes = new Map<string, string>() } = entry ?? {};
      const titled = attributes.get('group-title') ?? '';
      // Before an entry, #EXTGRP holds for all that follow without groups of their own. Within one, for that one.
      attributes.set('group-title', groupIsOwn ? `${titled};${group}` : titled || group);
      if (!attributes.get('tvg-shift')) attributes.set('tvg-shift', header.get('tvg-shift') ?? '');
      const address = located(line, list);
      if (address) channels.push(channelOf({ name, attributes, headers }, address, list));
      if (groupIsOwn) [group, groupIsOwn] = ['', false];
      [entry, headers] = [undefined, new Map<string, string>()];
    }
  }
  if (channels.length === 0) throw new InputError('it lists no channel; is it an M3U file?');
  const guides = (header.get('url-tvg') || header.get('x-tvg-url') || header.get('tvg-url') || '')
    .split(/\s*,\s*(?=https?:)/i)
    .map((guide) => guide && located(guide, list));
  return { channels: numbered(channels), guides: guides.filter(Boolean) };
}
