import { DomUtils, parseDocument, Parser } from 'htmlparser2';
import type { Programme } from '../types.js';
import { publicImage } from './parse-m3u.js';

type Attributes = Record<string, string | undefined>;

/** An element at any depth within a channel or a programme. */
interface Field {
  name: string;
  parent: string;
  attributes: Attributes;
  text: string;
}

export interface GuideListener {
  channel(id: string, names: string[], logo: string): void;
  /** `read` does the work that a programme which is not wanted can do without. */
  programme(attributes: Attributes, read: () => Programme): void;
}

/** These bound what one broken element can cost. */
const MAX_TEXT = 8000;
const MAX_FIELDS = 300;
/** HTML's entities, which scraped guides are full of. XML's own have been decoded by then. */
const HTML_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)[a-z]\w{1,10};/gi;
const FORMATTING = /^(br|p|b|i|em|strong|span|a)$/;

const tidy = (text: string): string =>
  text
    .replace(HTML_ENTITY, (entity) => DomUtils.textContent(parseDocument(entity)))
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();

function textsOf(fields: Field[], name: string, parent?: string): string[] {
  const found = fields.filter((field) => field.name === name && field.parent === (parent ?? field.parent));
  return found.map(({ text }) => tidy(text)).filter(Boolean);
}

function imageOf(fields: Field[]): string {
  const icon = fields.find(({ name, parent }) => name === 'icon' && parent === '');
  const address = icon?.attributes.src?.trim() ?? textsOf(fields, 'image', '')[0] ?? '';
  return /^https?:\/\//i.test(address) ? publicImage(address) : '';
}

/** `xmltv_ns` counts from 0, as in `1.4.0/2`. Any other system is tried as `S02E05`. */
function numbersOf(fields: Field[]): Pick<Programme, 'season' | 'episode' | 'part'> {
  const given = fields.filter(({ name }) => name === 'episode-num');
  const counted = given.find(({ attributes }) => attributes.system?.trim().toLowerCase() === 'xmltv_ns');
  if (counted) {
    const [season, episode, part] = counted.text.split('.').map((text) => parseInt(text) + 1 || undefined);
    return { season, episode, part };
  }
  const written = given.map(({ text }) => /^\s*(?:S(\d+)\W*)?EP?\s*(\d{1,5})\b/i.exec(text)).find(Boolean);
  return { season: Number(written?.[1]) || undefined, episode: Number(written?.[2]) || undefined };
}

function programmeOf(fields: Field[]): Programme {
  const first = (name: string, parent?: string): string | undefined => textsOf(fields, name, parent)[0];
  const all = (name: string) => (first(name) ? textsOf(fields, name) : undefined);
  const [, year, month, day] = /^(\d{4})(?:-?(\d\d)-?(\d\d))?/.exec(first('date') ?? '') ?? [];
  const [stars = NaN, outOf = 10] = (first('value', 'star-rating') ?? '')
    .split('/')
    .map((text) => parseFloat(text.replace(',', '.')));
  return {
    title: first('title') ?? '',
    episodeName: first('sub-title'),
    plot: first('desc'),
    genres: all('category'),
    ...numbersOf(fields),
    year: Number(year) || undefined,
    firstAired: year && month && day ? `${year}-${month}-${day}` : undefined,
    image: imageOf(fields) || undefined,
    rating: outOf > 0 ? Math.min(10, Math.round((10 * stars) / outOf)) || undefined : undefined,
    leastAge: Number(/\d{1,2}/.exec(first('value', 'rating') ?? '')?.[0]) || undefined,
    cast: all('actor'),
    directors: all('director'),
    writers: all('writer'),
  };
}

/** Reads a guide piece by piece, in any letter case, with bare ampersands and with elements left open. */
export async function parseXmltv(pieces: AsyncIterable<string>, listener: GuideListener): Promise<void> {
  let record: { name: string; attributes: Attributes; fields: Field[] } | undefined;
  let open: Field[] = [];
  const finish = () => {
    if (!record) return;
    const { name, attributes, fields } = record;
    if (name === 'programme') listener.programme(attributes, () => programmeOf(fields));
    else listener.channel(attributes.id ?? '', textsOf(fields, 'display-name'), imageOf(fields));
    [record, open] = [undefined, []];
  };
  const addText = (text: string) => {
    const field = open.at(-1);
    if (field && field.text.length < MAX_TEXT) field.text += text.slice(0, MAX_TEXT);
  };
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (name === 'programme' || name === 'channel') {
          finish();
          record = { name, attributes, fields: [] };
        } else if (name === 'br' || name === 'p') addText(' ');
        else if (record && record.fields.length < MAX_FIELDS && !FORMATTING.test(name)) {
          const field = { name, parent: open.at(-1)?.name ?? '', attributes, text: '' };
          record.fields.push(field);
          open.push(field);
        }
      },
      ontext: addText,
      onclosetag(name) {
        if (name === record?.name) finish();
        else if (name === open.at(-1)?.name) open.pop();
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  for await (const piece of pieces) parser.write(piece);
  parser.end();
}
