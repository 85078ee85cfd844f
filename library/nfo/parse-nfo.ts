import { Parser } from 'htmlparser2';
import { decodeXml, lineCounter, MAX_XML_DEPTH, type XmlElement } from '../../system/files/xml.js';
import { InputError } from '../../system/logging/errors.js';
import { Fields } from './fields.js';

export interface Nfo {
  /** The elements of the wanted name. An episode file may have several, and one that holds only a URL none. */
  roots: Fields[];
  /** Whatever stands outside them, such as a URL. */
  rest: string;
  /** The whole file, for a scraper. */
  text: string;
}

/** Elements that hold others. Every other one holds text, so it ends where the next begins. */
const CONTAINERS = new Set(
  `actor albumartistcredits album art artist audio episodebookmark episodeguide fanart fileinfo rating ratings resume
   set streamdetails subtitle track video`.split(/\s+/),
);
/** Markup that people paste into a plot. Its text stays. */
const INLINE_TAG = /<\/?(?:a|b|i|u|em|strong|span|font|p|br)(?:\s[^<>]*)?\/?>/gi;
const VERBATIM = /(<!\[CDATA\[.*?\]\]>|<!--.*?-->)/is;
/** A `<` that starts no tag, as in "a < b" or "<3". */
const BARE_BRACKET = /<(?![?!]|\/?[a-z_][\w:.-]*(?:\s[^<>]*)?\/?>)/gi;

/** HTML's names, such as `&eacute;`, which XML lacks. */
function decodeEntity(entity: string): string {
  let text = '';
  new Parser({ ontext: (piece) => (text += piece) }).end(entity);
  return text.length > 2 ? entity : text.replace(/./gsu, (letter) => `&#${letter.codePointAt(0)};`);
}

function mend(source: string): string {
  const mendPiece = (piece: string) =>
    piece
      .replace(INLINE_TAG, (tag) => (/^<(br|\/p)/i.test(tag) ? '&#10;' : ''))
      .replace(BARE_BRACKET, '&lt;')
      .replace(/&(?!(?:amp|lt|gt|quot|apos);)[a-z]\w+;/gi, decodeEntity);
  return source
    .replace(/[^\P{Cc}\t\n\x7f-\x9f]/gu, '')
    .split(VERBATIM)
    .map((piece, index) => (index % 2 ? piece : mendPiece(piece)))
    .join('');
}

/** Gives back to the parent what an element that was never closed has swallowed. */
function release(element: XmlElement, parent: XmlElement): void {
  if (CONTAINERS.has(element.name) && element.text === '') return;
  parent.children = parent.children.concat(element.children.splice(0));
}

/**
 * Reads an NFO file in any encoding and letter case, and mends what people get wrong in XML. `rootName` is in lower
 * case, such as `movie` or `album`. Values that cannot be read go to `warn` when they are asked for.
 */
export function parseNfo(bytes: Buffer, rootName: string, warn: (problem: string) => void): Nfo {
  const original = decodeXml(bytes);
  const source = mend(original);
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  const lineAt = lineCounter(source);
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (open.length === 0 && name !== rootName) return;
        const line = lineAt(parser.startIndex);
        const element = { name, attributes, children: [], text: '', file: '', line };
        (name === rootName && open.length <= 1 ? roots : (open.at(-1)?.children ?? roots)).push(element);
        if (open.push(element) > MAX_XML_DEPTH)
          throw new InputError(`nests deeper than ${MAX_XML_DEPTH} levels`);
      },
      ontext(text) {
        const element = open.at(-1);
        if (element) element.text += text;
      },
      onclosetag(name, implied) {
        const element = open.pop();
        if (!element) return;
        element.text = element.text.trim();
        const parent = open.at(-1);
        if (!implied || source.startsWith('/>', parser.endIndex - 1)) return;
        if (parent) release(element, parent);
        else if (!source.trimEnd().endsWith('>')) warn(`is cut off before </${name}>`);
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(source);
  const end = original.toLowerCase().lastIndexOf(`</${rootName}>`);
  const rest = roots.length === 0 ? original : end < 0 ? '' : original.slice(end + `</${rootName}>`.length);
  return { roots: roots.map((root) => new Fields(root, warn)), rest: rest.trim(), text: original };
}
