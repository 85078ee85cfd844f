import { Parser } from 'htmlparser2';
import { InputError } from '../logging/errors.js';
import { decodeText } from './text.js';

/** Element and attribute names are in lower case. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** The element's own text, trimmed. */
  text: string;
  file: string;
  line: number;
}

export const MAX_XML_DEPTH = 100;

export const placeOf = ({ file, line }: XmlElement): string => `${file}:${line}`;

export const childrenNamed = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter((child) => child.name === name);

export const childNamed = (element: XmlElement, name: string): XmlElement | undefined =>
  element.children.find((child) => child.name === name);

/** Returns a function from an offset to its line. Offsets must not decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
}

/** The text of an XML file, with `\n` for every line end. */
export function decodeXml(bytes: Buffer): string {
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  return decodeText(bytes, declared).replace(/\r\n?/g, '\n');
}

/**
 * Reads XML as people save it: in any encoding and letter case, with bare ampersands or trailing text.
 * Returns the root element. An element that is never closed goes to `warn`, and the rest still counts.
 */
export function parseXml(bytes: Buffer, file: string, warn: (problem: string) => void): XmlElement {
  const source = decodeXml(bytes);
  const lineAt = lineCounter(source);
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = { name, attributes, children: [], text: '', file, line: lineAt(parser.startIndex) };
        (open.at(-1)?.children ?? roots).push(element);
        if (open.push(element) > MAX_XML_DEPTH) {
          throw new InputError(`${placeOf(element)}: elements nest deeper than ${MAX_XML_DEPTH} levels`);
        }
      },
      ontext(text) {
        const element = open.at(-1);
        if (element) element.text += text;
      },
      onclosetag(name, implied) {
        const element = open.pop();
        if (!element) return;
        element.text = element.text.trim();
        const closesItself = source.startsWith('/>', parser.endIndex - 1);
        if (implied && !closesItself) warn(`${placeOf(element)}: <${name}> is never closed`);
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(source);
  if (!roots[0]) throw new InputError(`${file}: holds no XML element`);
  return roots[0];
}
