// The properties by which add-ons steer inputstream.adaptive and inputstream.ffmpegdirect. libmpv does their work.
import type { Offer } from '../../library/items/offer.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Options } from '../mpv/options.js';

const ADAPTIVE = 'inputstream.adaptive.';
/** libmpv sends one set of headers with all requests. Of two with one name, the later counts. */
const HEADER_PROPERTIES = ['common_headers', 'stream_headers', 'manifest_headers'];
const SYSTEMS = [
  [/widevine/i, 'Widevine'],
  [/playready/i, 'PlayReady'],
  [/clearkey/i, 'ClearKey'],
  [/wiseplay/i, 'WisePlay'],
] as const;

type Properties = Offer['properties'];

const read = (properties: Properties, name: string): string => properties[ADAPTIVE + name]?.trim() ?? '';

/** The licence key reads `URL|headers|…`. Without a URL it only holds the headers for an HLS stream's AES key. */
const licenceOf = (properties: Properties): string[] => read(properties, 'license_key').split('|');

/** Says why a stream cannot be played, if it is protected. */
export function drmProblem(properties: Properties = {}): Message | undefined {
  const named = ['license_type', 'drm_legacy', 'drm'].map((name) => read(properties, name));
  const signs = [
    ...named.filter((value) => !/^(|none|{\s*}|{\s*"none".*)$/is.test(value)),
    licenceOf(properties)[0],
  ];
  if (!signs.some(Boolean)) return undefined;
  const system = SYSTEMS.find(([pattern]) => pattern.test(signs.join()))?.[1];
  return system
    ? msg('It is protected by {0} DRM, which Hearth cannot play.', system)
    : msg('It is protected by DRM, which Hearth cannot play.');
}

/** Adds the properties' parameters and headers to an address in Kodi's `url|Header=value` form. */
export function adaptiveAddress(address: string, properties: Properties = {}): string {
  if (!/^https?:/i.test(address)) return address;
  const [url = '', ...own] = address.split('|');
  const given = [licenceOf(properties)[1], ...HEADER_PROPERTIES.map((name) => read(properties, name))];
  const parameters = read(properties, 'manifest_params').replaceAll('|', '%7C');
  if (!parameters && !given.some(Boolean)) return address;
  const pairs = [...given, own.join('|')].flatMap((headers) => [...new URLSearchParams(headers)]);
  const headers = new Map(pairs.map((pair) => [pair[0].toLowerCase(), pair]));
  const query = parameters && (url.includes('?') ? '&' : '?') + parameters;
  return `${url}${query}|${new URLSearchParams([...headers.values()]).toString()}`;
}

export function adaptiveOptions(properties: Properties = {}): Options {
  const limit = Number(read(properties, 'chooser_bandwidth_max') || read(properties, 'max_bandwidth'));
  return limit >= 1 ? { 'hls-bitrate': Math.min(Math.floor(limit), 2 ** 31 - 1) } : {};
}
