import { createHash } from 'node:crypto';

const STREAM_SCHEMES = /^(rtsp|rtmps?|mms[ht]?):/i;
/** What "subscribe" links put in place of http, or before it. */
const FEED_SCHEMES = /^(?:feed|itpc|pcast|podcast):(?:\/\/)?(https?:\/\/)?/i;

export const isWeb = (address: string): boolean => /^https?:/i.test(address);

export const isOtherStream = (address: string): boolean => STREAM_SCHEMES.test(address);

/** A file in the viewer's sources. */
export const isFile = (address: string): boolean => /^(\/|(special|smb|nfs):\/\/)/i.test(address);

export const keyOf = (text: string): string => createHash('sha1').update(text).digest('hex').slice(0, 12);

/** Undefined unless it is on the network: no feed or list may point at the box's files or plug-ins. */
export function networkAddress(given: string | undefined, base?: string): string | undefined {
  const text = given?.trim().replace(FEED_SCHEMES, (_, inner?: string) => inner ?? 'http://');
  const from = base && isWeb(base) ? base : undefined;
  if (!text || !URL.canParse(text, from)) return undefined;
  // To the player, a bar is where the address ends and its headers begin.
  const address = new URL(text, from).href.replaceAll('|', '%7C');
  return isWeb(address) || isOtherStream(address) ? address : undefined;
}

/** Reads what someone typed, with or without its https://. */
export function typedAddress(typed: string): string | undefined {
  const text = typed.trim();
  if (isFile(text)) return text;
  const hasScheme = text.includes('://');
  return !hasScheme && /\s/.test(text) ? undefined : networkAddress(hasScheme ? text : `https://${text}`);
}

/** For what has no title: the name of its file, or its host. */
export function nameFrom(address: string): string {
  if (!isFile(address)) return new URL(address).host;
  return address.slice(address.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
}
