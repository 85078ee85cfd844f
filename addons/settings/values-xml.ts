// The text of userdata/addon_data/ID/settings.xml.
import { Parser } from 'htmlparser2';
import { decodeXml } from '../../system/files/xml.js';
import { InputError } from '../../system/logging/errors.js';

export interface StoredValue {
  id: string;
  text: string;
  /** The viewer has not changed it. */
  isDefault: boolean;
}

export const VALUES_VERSION = 2;

/**
 * Reads both versions: the first has each value in an attribute, and the second in the element. `damage` says why
 * `values` may not be all there were. It does without `parseXml`, which would trim the spaces around a value.
 */
export function parseValues(bytes: Buffer): { values: StoredValue[]; version: number; damage?: string } {
  const source = decodeXml(bytes);
  const values: StoredValue[] = [];
  let version: number | undefined;
  let damage: string | undefined;
  let open: StoredValue | undefined;
  const parser: Parser = new Parser(
    {
      onopentag(name, { id, value = '', default: isDefault, version: given }) {
        if (name === 'settings') version ??= Number(given) || 1;
        open = name === 'setting' && id ? { id, text: value, isDefault: isDefault === 'true' } : undefined;
      },
      ontext(text) {
        if (open && (version !== 1 || text.trim() !== '')) open.text += text;
      },
      onclosetag(name, implied) {
        if (implied && !source.startsWith('/>', parser.endIndex - 1)) damage ??= `<${name}> is never closed`;
        else if (open) values.push(open);
        open = undefined;
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(source);
  if (version === undefined) return { values: [], version: VALUES_VERSION, damage: 'it holds no <settings>' };
  return { values, version, damage };
}

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  if (text.includes('\0')) throw new InputError('a setting cannot hold a NUL character');
  return text.replace(/[&<>"]|[^ -\u{10ffff}]/gu, (mark) => NAMED[mark] ?? `&#${mark.charCodeAt(0)};`);
}

export function formatValues(values: readonly StoredValue[]): string {
  const lines = values.map(({ id, text, isDefault }) => {
    const start = `    <setting id="${escape(id)}"${isDefault ? ' default="true"' : ''}`;
    return text === '' ? `${start} />\n` : `${start}>${escape(text)}</setting>\n`;
  });
  return `<settings version="${VALUES_VERSION}">\n${lines.join('')}</settings>\n`;
}
