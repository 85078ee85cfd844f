import { codeOf, InputError, messageOf } from '../logging/errors.js';
import { readableName } from './names.js';
import { isOnServer, normalPath } from './paths.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'is not a folder',
  EISDIR: 'is a folder, not a file',
  ELOOP: 'is a loop of symbolic links',
  ENAMETOOLONG: 'has too long a name',
  EINVAL: 'is not an absolute path',
  ENXIO: 'is a device, pipe or socket, not a file',
  EIO: 'cannot be read: its drive or share reports an error',
  ETIMEDOUT: 'cannot be reached: its drive or share does not answer',
  EROFS: 'is on a drive or share that is read-only',
  ENOSPC: 'is on a drive or share that is full',
  ENOTEMPTY: 'is a folder that is not empty',
};

/** ESTALE and those after it come from kernel mounts. */
const AWAY = new Set(['ETIMEDOUT', 'EHOSTUNREACH', 'ESTALE', 'EHOSTDOWN', 'ENOTCONN', 'ENODEV', 'EIO']);

/** Whether the drive or server is away, so that nothing is known of the file itself. */
export const isUnreachable = (error: unknown): boolean => AWAY.has(codeOf(error) ?? '');

export const systemError = (code: string): Error => Object.assign(new Error(code), { code });

export const unreachable = (cause: string): Error =>
  Object.assign(new Error(cause), { code: 'EHOSTUNREACH' });

function causeOf(path: string, error: unknown, verb: string): string {
  const code = codeOf(error) ?? '';
  if (code === 'EHOSTUNREACH') return `cannot be reached: ${messageOf(error)}`;
  if (code === 'EACCES' && isOnServer(path))
    return `cannot be ${verb} without the right user name and password`;
  if (code === 'EACCES' || code === 'EPERM') return `may not be ${verb} by Hearth`;
  return CAUSES[code] ?? `cannot be ${verb}: ${messageOf(error)}`;
}

/** Names the path and the cause, and keeps the system's code for `codeOf`. */
export function fileError(path: string, error: unknown, verb: 'read' | 'written' = 'read'): InputError {
  const shown = readableName(isOnServer(path) ? normalPath(path) : path);
  return Object.assign(new InputError(`${shown} ${causeOf(path, error, verb)}`), { code: codeOf(error) });
}
