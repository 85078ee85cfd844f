// xbmcvfs for shares and the box's own schemes. A worker opens local files and the web by itself.
import { buffer } from 'node:stream/consumers';
import { fileNameOf } from '../../library/items/paths.js';
import { isOnServer } from '../../system/files/paths.js';
import { formatSize } from '../../system/locale/format.js';
import { InputError } from '../../system/logging/errors.js';
import { integer, oneOf, string } from '../../system/rpc/schema.js';
import { Refusal } from '../guard/permissions.js';
import type { AddonParts } from '../parts.js';
import { MAX_SHARE_WRITE_BYTES } from '../sandbox/limits.js';
import { hostCall } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';

const MAX_READ_BYTES = 1024 * 1024;

export function addVfsCalls({ calls, guard, files, library }: AddonParts): void {
  const drafts = new WeakMap<Run, Map<string, Buffer[]>>();
  const path = string();

  function file({ addon }: Run, given: string, use: 'read' | 'write' = 'read'): string {
    const allowed = guard.path(addon, given, use);
    if (isOnServer(allowed) ? files.reaches(allowed) : /^resource:/i.test(allowed)) return allowed;
    throw new InputError(`xbmcvfs cannot open ${allowed.replace(/:.*/s, '')}:// addresses`);
  }

  function draftsOf(run: Run): Map<string, Buffer[]> {
    const own = drafts.get(run) ?? new Map<string, Buffer[]>();
    drafts.set(run, own);
    return own;
  }

  calls.add({
    'vfs.explain': hostCall({ path, use: oneOf(['read', 'write']) }, ({ path, use }, { addon }) => {
      try {
        guard.path(addon, path, use, { silent: true });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    'vfs.isSource': hostCall({ path }, ({ path }) => files.reaches(path)),
    'vfs.stat': hostCall({ path }, ({ path }, run) => files.stat(file(run, path))),
    'vfs.list': hostCall({ path }, async ({ path }, run) => {
      if (!/^(plugin|videodb|musicdb|library):/i.test(path)) return files.list(file(run, path));
      const items = await library.list(guard.path(run.addon, path), 'files');
      return items.map((item) => ({ name: fileNameOf(item.path), folder: item.kind === 'folder' }));
    }),
    'vfs.read': hostCall(
      { path, position: integer({ minimum: 0 }), length: integer({ minimum: 1, maximum: MAX_READ_BYTES }) },
      async ({ path, position, length }, run) => {
        const range = { start: position, end: position + length - 1 };
        return (await buffer(files.stream(file(run, path), range))).toString('base64');
      },
    ),
    'vfs.append': hostCall({ path, data: string() }, ({ path, data }, run) => {
      const [own, target, bytes] = [draftsOf(run), file(run, path, 'write'), Buffer.from(data, 'base64')];
      const held = [...own].flat(2).reduce((sum, part) => sum + part.length, bytes.length);
      if (held > MAX_SHARE_WRITE_BYTES) {
        own.delete(target);
        throw new InputError(`a file on a share may have ${formatSize(MAX_SHARE_WRITE_BYTES)} at most`);
      }
      own.set(target, data === '' ? [] : [...(own.get(target) ?? []), bytes]);
    }),
    'vfs.commit': hostCall({ path }, ({ path }, run) => {
      const [own, target] = [draftsOf(run), file(run, path, 'write')];
      const parts = own.get(target);
      if (!parts) throw new InputError(`${target} is not open for writing`);
      own.delete(target);
      return files.write(target, Buffer.concat(parts));
    }),
    'vfs.makeFolder': hostCall({ path }, ({ path }, run) => files.makeFolder(file(run, path, 'write'))),
    'vfs.remove': hostCall({ path }, ({ path }, run) => files.remove(file(run, path, 'write'))),
  });
}
