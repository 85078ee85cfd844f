import { Problem } from '../texts.js';
import { networkAddress } from './addresses.js';
import type { Station, StationList } from './content.js';

const VLC_HEADERS: Record<string, string | undefined> = { 'user-agent': 'User-Agent', referrer: 'Referer' };

type Details = Partial<Omit<Station, 'url'>>;

/** Lists written for Kodi put headers after a bar. */
function toStation(line: string, base: string, details: Details): Station | [] {
  const [given = '', options] = line.split('|');
  const url = networkAddress(given, base);
  if (!url) return [];
  const { host, pathname } = new URL(url);
  return {
    title: details.title || (host + pathname).replace(/\/$/, ''),
    url,
    image: networkAddress(details.image, base),
    groups: details.groups ?? [],
    headers: { ...details.headers, ...Object.fromEntries(new URLSearchParams(options)) },
  };
}

function toList(title: string, stations: (Station | [])[]): StationList {
  if (stations.flat().length === 0) throw new Problem('emptyList');
  return { kind: 'list', title, stations: stations.flat() };
}

const linesOf = (text: string): string[] =>
  text.split(/[\r\n]+/).map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim());

const groupsIn = (text = ''): string[] => text.split(';').flatMap((group) => group.trim() || []);

/** `-1 tvg-logo="a,b.png" group-title="News",The title, with a comma` */
function readInfo(info: string): Details {
  const attributes = new Map<string, string>();
  const rest = info.replace(
    /\s([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')|,.*/g,
    (whole, name?: string, ...values: unknown[]) => {
      if (name) attributes.set(name.toLowerCase(), String(values[0] ?? values[1]));
      return name ? '' : whole;
    },
  );
  const groups = groupsIn(attributes.get('group-title'));
  return {
    title: /,(.*)/.exec(rest)?.[1]?.trim() || attributes.get('tvg-name'),
    image: attributes.get('tvg-logo') ?? attributes.get('logo'),
    groups: groups.length > 0 ? groups : undefined,
  };
}

export function readM3u(text: string, base: string): StationList {
  const stations: (Station | [])[] = [];
  let title = '';
  let next: Details = {};
  // #EXTGRP lasts until the next one.
  let groups: string[] = [];
  for (const line of linesOf(text).filter(Boolean)) {
    const [, directive = '', value = ''] = /^#(\w+)\s*:\s*(.*)/.exec(line) ?? [];
    const name = directive.toUpperCase();
    if (name === 'PLAYLIST') title = value;
    if (name === 'EXTGRP') groups = groupsIn(value);
    if (name === 'EXTINF') next = { ...next, ...readInfo(value) };
    if (name === 'EXTIMG') next.image = value;
    const [, option = '', setting = ''] = /^http-([\w-]+)=(.*)/i.exec(value) ?? [];
    const header = VLC_HEADERS[option.toLowerCase()];
    if (name === 'EXTVLCOPT' && header) next.headers = { ...next.headers, [header]: setting };
    if (line.startsWith('#')) continue;
    stations.push(toStation(line, base, { ...next, groups: next.groups ?? groups }));
    next = {};
  }
  return toList(title, stations);
}

export function readPls(text: string, base: string): StationList {
  const entries = new Map<number, Record<string, string | undefined>>();
  for (const line of linesOf(text)) {
    const [, field, number, value = ''] = /^(file|title)(\d+)\s*=\s*(.*)/i.exec(line) ?? [];
    if (field) entries.set(Number(number), { ...entries.get(Number(number)), [field.toLowerCase()]: value });
  }
  const inOrder = [...entries].sort(([a], [b]) => a - b);
  return toList(
    '',
    inOrder.map(([, { file = '', title }]) => toStation(file, base, { title })),
  );
}
