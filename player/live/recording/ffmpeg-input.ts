import { isUrl } from '../../../library/items/paths.js';
import { parseAddress } from '../../playback/address.js';

/** Without `file`, so that a playlist from the network cannot have a file of this box recorded. */
const NETWORK = 'http,https,httpproxy,tcp,tls,crypto,udp,rtp,srtp,srt,ftp,mmsh,mmst,rtmp,rtmps,rtmpt,rtmpe';

/** The arguments with which ffmpeg opens a channel as the player does. */
export function inputArguments(address: string): string[] {
  const { url, options } = parseAddress(address);
  if (!isUrl(url)) return ['-i', `file:${url}`];
  const headers = options['http-header-fields-append'];
  // ffmpeg refuses an option that the protocol does not have.
  return [
    ...['-protocol_whitelist', NETWORK],
    ...(url.startsWith('http') ? ['-user_agent', String(options['user-agent'] ?? 'Hearth')] : []),
    ...(url.startsWith('http') && headers ? ['-headers', `${String(headers)}\r\n`] : []),
    ...(url.startsWith('https') ? ['-tls_verify', options['tls-verify'] === false ? '0' : '1'] : []),
    ...['-i', url],
  ];
}

/** Such a stream is one channel with all its languages. An HLS or DASH one has it in every quality, too. */
export const isPlainTransportStream = (address: string): boolean =>
  /^(udp|rtp):|^[^?|]*\.ts($|[?|])/i.test(address);
