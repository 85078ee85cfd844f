import { msg, type Message } from '../../system/locale/message.js';
import type { EndFile } from '../mpv/events.js';

/** mpv reports only that loading failed. The reason is in the words of its log. */
const LOGGED_CAUSES: [RegExp, (detail: string) => Message][] = [
  [/HTTP error (\d{3}[ \w]*)/, (status) => msg('The server answered {0}.', status.trim())],
  [/Connection refused/, () => msg('The server refused the connection.')],
  [/Failed to resolve hostname (\S+):/, (host) => msg('The server {0} was not found.', host)],
  [/No route to host|Network is unreachable/, () => msg('The server cannot be reached.')],
  [/timed out/, () => msg('The server did not answer in time.')],
  [/certificate/i, () => msg('The certificate of the server is not trusted.')],
  [/Connection reset|ends prematurely|Will reconnect/, () => msg('The connection was lost.')],
  [/No such file/, () => msg('The file is missing.')],
  [/Permission denied/, () => msg('Hearth is not allowed to read the file.')],
  [/Input\/output error/, () => msg('Its data could not be read.')],
  [/Failed to initialize a decoder for codec '(.+)'/, (codec) => msg('There is no decoder for {0}.', codec)],
];

/** Each copy that the sound tap takes makes mpv warn, which says nothing about the file. */
export const isAboutTap = ({ prefix, text }: { prefix: string; text: string }): boolean =>
  prefix === 'recorder' || /^(matroska: |Cache dumping)/.test(text);

export function loggedCause(complaints: readonly string[]): Message | undefined {
  for (const [pattern, cause] of LOGGED_CAUSES) {
    const match = pattern.exec(complaints.join('\n'));
    if (match) return cause(match[1] ?? '');
  }
  return undefined;
}

export function reportedCause(error: EndFile['error']): Message {
  switch (error) {
    case 'audioOutput':
      return msg('The audio device could not be opened.');
    case 'videoOutput':
      return msg('The picture could not be shown.');
    case 'nothingToPlay':
      return msg('It holds neither sound nor picture.');
    case 'unknownFormat':
      return msg('It is damaged, or its format is unknown.');
    default:
      return msg('It could not be opened.');
  }
}
