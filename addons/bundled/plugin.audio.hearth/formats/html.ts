import { Parser } from 'htmlparser2';
import { networkAddress } from './addresses.js';

const LONGEST_SUMMARY = 2000;
const HIDDEN = /^(script|style|head)$/;
const BLOCKS = /^(p|div|br|li|ul|ol|tr|h[1-6]|blockquote|pre|hr)$/;
/** Without one of these, a description is plain text in which `<` and line ends mean themselves. */
const MARKUP = /<\/[a-z][\w:]*>|<(br|p|hr|img|li)\b[^<>]*>/i;

/** A description as plain text, with a line for each paragraph. */
export function plainText(description = ''): string {
  const isHtml = MARKUP.test(description);
  let text = '';
  let hidden = 0;
  const parser = new Parser({
    onopentag(name) {
      if (HIDDEN.test(name)) hidden++;
      if (BLOCKS.test(name)) text += name === 'li' ? '\n• ' : '\n';
    },
    onclosetag(name) {
      if (HIDDEN.test(name)) hidden--;
      if (BLOCKS.test(name)) text += '\n';
    },
    ontext(piece) {
      if (hidden === 0) text += isHtml ? piece.replace(/\s+/g, ' ') : piece;
    },
  });
  parser.end(isHtml ? description : description.replaceAll('<', '&lt;'));
  const lines = text.split(/[\r\n]+/).map((line) => line.replace(/\s+/g, ' ').trim());
  const whole = lines.filter(Boolean).join('\n');
  if (whole.length <= LONGEST_SUMMARY) return whole;
  return `${whole.slice(0, LONGEST_SUMMARY).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const plainLine = (text?: string): string => plainText(text).replaceAll('\n', ' ');

/** The feed that a web page names in its head. */
export function feedOfPage(html: string, base: string): string | undefined {
  let found: string | undefined;
  const parser = new Parser({
    onopentag(name, { type = '', href }) {
      if (name === 'link' && /(rss|atom)\+xml/i.test(type)) found ??= networkAddress(href, base);
    },
  });
  parser.end(html);
  return found;
}
