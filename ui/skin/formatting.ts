import type { Colour, Span } from '../../system/graphics/text/text-block.js';
import type { Formatted } from '../../system/info/registry.js';

/** A Unicode noncharacter, which stands for "[" until the tags have been read. */
const BRACKET = '\ufdd0';

/** Keeps a file name such as "[B] side.mp3" from being read as formatting. */
export const protectFromFormatting = (text: string): string => text.replaceAll('[', BRACKET);

/** A plain string is shown as it is. */
export const markupOf = (text: string | Formatted): string =>
  typeof text === 'string' ? protectFromFormatting(text) : text.markup;

export const unprotected = (label: string): string => label.replaceAll(BRACKET, '[');

const TAG =
  /\[(?:(\/?)(B|I|LIGHT|UPPERCASE|LOWERCASE|CAPITALIZE)|(CR)|COLOR[ =]([^\][]*)|(\/COLOR)|TABS](\d{1,2})\[\/TABS)]/g;

function recase(text: string, styles: Set<string>): string {
  if (styles.has('UPPERCASE')) return text.toUpperCase();
  const lowered = styles.has('LOWERCASE') ? text.toLowerCase() : text;
  return styles.has('CAPITALIZE')
    ? lowered.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase())
    : lowered;
}

/** Reads Kodi's formatting tags: B, I, LIGHT, UPPERCASE, LOWERCASE, CAPITALIZE, COLOR, CR and TABS. */
export function parseFormatting(label: string, colourOf: (name: string) => Colour | undefined): Span[] {
  const spans: Span[] = [];
  const styles = new Set<string>();
  const colours: (Colour | undefined)[] = [];
  const add = (text: string) => {
    if (text === '') return;
    spans.push({
      text: recase(unprotected(text), styles),
      weight: styles.has('B') ? 'bold' : styles.has('LIGHT') ? 'light' : undefined,
      italic: styles.has('I') || undefined,
      colour: colours.at(-1),
    });
  };
  let done = 0;
  for (const {
    0: tag,
    1: closing,
    2: style,
    3: lineBreak,
    4: colour,
    5: colourEnd,
    6: tabs,
    index,
  } of label.matchAll(TAG)) {
    add(label.slice(done, index));
    done = index + tag.length;
    if (style && closing) styles.delete(style);
    else if (style) styles.add(style);
    else if (lineBreak) add('\n');
    else if (tabs) add('\t'.repeat(Number(tabs)));
    else if (colourEnd) colours.pop();
    else colours.push(colourOf(colour?.trim() ?? '') ?? colours.at(-1));
  }
  add(label.slice(done));
  return spans;
}

export function withoutFormatting(label: string): string {
  const spans = parseFormatting(label, () => undefined);
  return spans.map(({ text }) => text).join('');
}

/** Those after the `most` give way to an ellipsis. */
export function paragraphsOf(spans: readonly Span[], most = Infinity): Span[][] {
  const paragraphs: Span[][] = [[]];
  for (const span of spans) {
    for (const [index, text] of span.text.split('\n').entries()) {
      if (index > 0 && paragraphs.length >= most) return [...paragraphs, [{ text: '…' }]];
      if (index > 0) paragraphs.push([]);
      paragraphs.at(-1)?.push({ ...span, text });
    }
  }
  return paragraphs;
}
