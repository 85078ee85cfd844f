import { codeOf, InputError, messageOf } from '../logging/errors.js';
import { readableName } from './names.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'is not a folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read by Hearth',
  EPERM: 'may not be read by Hearth',
  ELOOP: 'is a loop of symbolic links',
  ENAMETOOLONG: 'has too long a name',
  EINVAL: 'is not an absolute path',
  ENXIO: 'is a device, pipe or socket, not a file',
  EIO: 'cannot be read: its drive or share reports an error',
  ETIMEDOUT: 'cannot be reached: its drive or share does not answer',
  EHOSTUNREACH: 'cannot be reached',
};

/** ESTALE and those after it come from kernel mounts. */
const AWAY = new Set(['ETIMEDOUT', 'EHOSTUNREACH', 'ESTALE', 'EHOSTDOWN', 'ENOTCONN', 'ENODEV', 'EIO']);

/** Whether the drive or server is away, so that nothing is known of the file itself. */
export const isUnreachable = (error: unknown): boolean => AWAY.has(codeOf(error) ?? '');

export const systemError = (code: string): Error => Object.assign(new Error(code), { code });

/** Names the path and the cause, and keeps the system's code for `codeOf`. */
export function fileError(path: string, error: unknown): InputError {
  const code = codeOf(error);
  const cause = CAUSES[code ?? ''] ?? `cannot be read: ${messageOf(error)}`;
  return Object.assign(new InputError(`${readableName(path)} ${cause}`), { code });
}
