// What the import process runs. Its errors reach the log and the screen, so they name no address.
import { codeOf, InputError, messageOf } from '../../../system/logging/errors.js';
import { serversOnly } from '../paths.js';
import { importList } from './channel-store.js';
import { importGuide } from './import-guide.js';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'Hearth may not read it'],
  ['ECONNREFUSED', 'the server refused the connection'],
  ['ENOTFOUND', 'the server was not found'],
  ['UND_ERR_SOCKET', 'the connection was lost'],
  ['Z_BUF_ERROR', 'the gzip file breaks off before its end'],
  ['Z_DATA_ERROR', 'the gzip file is damaged'],
]);

const explained =
  <A extends unknown[], R>(task: (...args: A) => Promise<R>) =>
  (...args: A): Promise<R> =>
    task(...args).catch((error: unknown) => {
      const cause = error instanceof Error && error.cause ? error.cause : error;
      throw new InputError(CAUSES.get(codeOf(cause) ?? '') ?? serversOnly(messageOf(cause)));
    });

export const readList = explained(importList);
export const readGuide = explained(importGuide);
export { storedList } from './channel-store.js';
