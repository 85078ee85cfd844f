import { InputError } from '../../system/logging/errors.js';

/** As in Kodi, the options begin at a question mark, a semicolon or a hash, and end before a bar. */
const PARTS = /^plugin:\/\/([^/?;#|]+)([^?;#|]*)([^|]*)(.*)$/is;

export function parsePluginUrl(url: string): { id: string; base: string; options: string } {
  const [, id, path = '', options = '', headers = ''] = PARTS.exec(url) ?? [];
  if (!id) throw new InputError('the plugin:// address names no add-on');
  return { id, base: `plugin://${id}/${path.replace(/^\/+/, '')}${headers}`, options };
}

export function argvFor(url: string, handle: number, resume = false): string[] {
  const { base, options } = parsePluginUrl(url);
  return [base, String(handle), options, `resume:${resume}`];
}
