import { isUrl } from '../../library/items/paths.js';
import { InputError } from '../../system/logging/errors.js';
import type { Options } from '../mpv/options.js';

/** mpv's other schemes open devices, descriptors and filter graphs. */
const STREAM_SCHEME = /^(https?|ftp|rtsps?|rtmp[est]?|rtp|udp|srt|mms[ht]?):/i;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const CONTROL_CHARACTER = /\p{Cc}/u;

/** Options of Kodi's HTTP client, which share the place of the headers but are not sent. */
const CLIENT_OPTIONS = new Set(
  `acceptencoding active-remote auth connection-timeout customrequest encoding failonerror noshout postdata
  redirect-limit seekable sslcipherlist verifypeer`.split(/\s+/),
);

function headerOptions(pairs: URLSearchParams): Options {
  const options: Record<string, string | boolean> = {};
  const lines: string[] = [];
  for (const [written, value] of pairs) {
    const name = written.trim().replace(/^!/, '');
    if (!HEADER_NAME.test(name)) throw new InputError(`${JSON.stringify(name)} is not the name of a header`);
    if (CONTROL_CHARACTER.test(value)) throw new InputError(`the header ${name} holds a control character`);
    const known = name.toLowerCase();
    if (known === 'user-agent') options['user-agent'] = value;
    else if (known === 'verifypeer') options['tls-verify'] = value.toLowerCase() !== 'false';
    else if (!CLIENT_OPTIONS.has(known)) lines.push(`${name}: ${value}`);
  }
  // One appended item, because mpv's list syntax cannot carry every mix of commas and backslashes.
  return lines.length > 0 ? { ...options, 'http-header-fields-append': lines.join('\r\n') } : options;
}

/** Splits Kodi's `url|Header=value&Other=value` into what mpv opens, and options for that one file. */
export function parseAddress(address: string): { url: string; options: Options } {
  if (!isUrl(address)) {
    if (!address.startsWith('/')) throw new InputError('it is neither an absolute path nor a URL');
    return { url: address, options: {} };
  }
  const [url = '', ...headers] = address.split('|');
  if (!STREAM_SCHEME.test(url))
    throw new InputError(`${url.replace(/:.*/s, '')}:// addresses are not supported`);
  if (CONTROL_CHARACTER.test(url)) throw new InputError('its address holds a control character');
  return {
    url: url.replace(STREAM_SCHEME, (scheme) => scheme.toLowerCase()).replaceAll(' ', '%20'),
    options: headerOptions(new URLSearchParams(headers.join('|'))),
  };
}

/** Takes credentials, queries and headers out of the URLs in a text that is shown or logged. */
export const withoutSecrets = (text: string): string =>
  text.replace(/(:\/\/)[^\s/]*@/g, '$1').replace(/(:\/\/[^\s?|]*)[?|]\S*/g, '$1');
