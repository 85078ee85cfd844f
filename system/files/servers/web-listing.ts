// Reads what web servers say of a folder: WebDAV's multistatus, and the index pages of Apache, nginx and their like.
import { DomUtils, parseDocument, Parser } from 'htmlparser2';
import type { FileEntry } from '../files.js';
import { percentDecode, withSlash } from '../names.js';
import { isPlainName, type Status } from './volume.js';

type Element = ReturnType<typeof DomUtils.findAll>[number];

/** As in `2024-01-31 12:00`, `2024-Jan-31 12:00:00` and `31-Jan-2024 12:00`, with a size such as `1.2M` after it. */
const ROW = /(\d{4}-\w{2,3}-\d\d|\d\d-\w{3}-\d{4})\s+(\d\d:\d\d(?::\d\d)?)(?:\s+([\d.]+) ?([KMGT])?)?/;
const UNITS = ' KMGT';

export const timeFrom = (text: string | null): number => Date.parse(text ?? '') || 0;

/** The name of what `href` points at, if that lies right in the folder. */
function nameIn(folder: URL, href: string): string | undefined {
  if (!URL.canParse(href, folder.href)) return undefined;
  const url = new URL(href, folder);
  const [start, path] = [withSlash(percentDecode(folder.pathname)), percentDecode(url.pathname)];
  const name = path.slice(start.length).replace(/\/$/, '');
  return url.hostname === folder.hostname && !url.search && path.startsWith(start) && isPlainName(name)
    ? name
    : undefined;
}

/** Each server has its own prefix for the DAV namespace. */
const named = (name: string, within: Element[] | Element['children']): Element[] =>
  DomUtils.findAll((element) => element.name.replace(/.*:/, '') === name, within);

/** Undefined when the text is no multistatus. */
export function parseMultistatus(xml: string): { href: string; status: Status }[] | undefined {
  const roots = named('multistatus', parseDocument(xml, { xmlMode: true }).children);
  if (roots.length === 0) return undefined;
  return named('response', roots).map((response) => {
    const text = (name: string) => DomUtils.textContent(named(name, [response]).slice(0, 1)).trim();
    const folder = named('collection', [response]).length > 0;
    const size = folder ? 0 : Number(text('getcontentlength')) || 0;
    return { href: text('href'), status: { folder, size, modified: timeFrom(text('getlastmodified')) } };
  });
}

/** Behind a proxy the server may give its own address, so only the paths count. */
export function davEntries(folder: URL, responses: { href: string; status: Status }[]): FileEntry[] {
  return responses.flatMap(({ href, status }) => {
    const name = nameIn(folder, href.replace(/^https?:\/\/[^/]*/i, ''));
    return name === undefined ? [] : { name, ...status };
  });
}

function statusFromRow(folder: boolean, text: string): Status {
  const [, day, time = '', amount = '0', unit = ' '] = ROW.exec(text) ?? [];
  const size = folder ? 0 : Math.round(Number(amount) * 1024 ** UNITS.indexOf(unit)) || 0;
  return { folder, size, modified: day ? timeFrom(`${day} ${time} UTC`) : 0 };
}

/** Sizes and times are as rough as the page has them, and 0 where it has none. */
export function indexEntries(folder: URL, html: string): FileEntry[] {
  const links: { href: string; after: string }[] = [];
  let isInLink = false;
  const parser = new Parser({
    onopentag(tag, { href }) {
      if (tag !== 'a' || href === undefined) return;
      links.push({ href, after: '' });
      isInLink = true;
    },
    onclosetag(tag) {
      if (tag === 'a') isInLink = false;
    },
    ontext(text) {
      const link = links.at(-1);
      if (link && !isInLink) link.after += ` ${text}`;
    },
  });
  parser.end(html);
  // An icon may link to the same file as the name after it does.
  const entries = new Map<string, FileEntry>();
  for (const { href, after } of links) {
    const name = nameIn(folder, href);
    if (name !== undefined) entries.set(name, { name, ...statusFromRow(href.endsWith('/'), after) });
  }
  return [...entries.values()];
}
