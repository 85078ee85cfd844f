export type Value = string | number | boolean | undefined;

export interface Tag {
  name: string;
  content: Value | Tag[];
  attributes?: Record<string, Value>;
}

const INDENT = '    ';
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const tag = (name: string, content: Tag['content'], attributes?: Tag['attributes']): Tag => ({
  name,
  content,
  attributes,
});

/** One tag for each value of each field. */
export const tags = (fields: Record<string, Value | Value[]>): Tag[] =>
  Object.entries(fields).flatMap(([name, values]) => [values].flat().map((value) => tag(name, value)));

/** XML has no way to write most control characters. */
const escaped = (value: Value): string =>
  String(value)
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '');

function render({ name, content, attributes = {} }: Tag, indent: string): string {
  const inner = Array.isArray(content) && content.map((child) => render(child, indent + INDENT)).join('');
  const text = inner === false ? escaped((content as Value) ?? '') : inner && `\n${inner}${indent}`;
  const set = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const opening = [name, ...set.map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ');
  return text && `${indent}<${opening}>${text}</${name}>\n`;
}

/** Tags without content are left out. */
export const nfoText = (...roots: Tag[]): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${roots.map((root) => render(root, '')).join('')}`;
