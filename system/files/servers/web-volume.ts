import { BlockingThread } from '../../workers/blocking-thread.js';
import { workerModule } from '../../workers/worker-function.js';
import { systemError } from '../file-error.js';
import type { Login } from '../files.js';
import type { Volume } from './volume.js';

const client = workerModule<typeof import('./web-client.js')>(new URL('./web-client.js', import.meta.url));
const thread = new BlockingThread();

/** WebDAV, and HTTP with index pages. */
export function webVolume(login?: Login): Volume {
  return {
    stat: (path) => thread.call(client('stat'), { path, login }),
    list: (path) => thread.call(client('list'), { path, login }),
    open(path) {
      const { folder, size } = this.stat(path);
      if (folder) throw systemError('EISDIR');
      const read = (into: Buffer, position: number) => {
        const bytes = thread.call(client('read'), { path, login }, position, into.length);
        into.set(bytes);
        return bytes.length;
      };
      return { size, read, close: () => undefined };
    },
    write: (path, bytes) => thread.call(client('write'), { path, login }, bytes),
    makeFolder: (path) => thread.call(client('makeFolder'), { path, login }),
    remove(path, folder) {
      // DELETE would take all that is in it.
      if (folder && this.list(path).length > 0) throw systemError('ENOTEMPTY');
      thread.call(client('remove'), { path, login }, folder);
    },
    // fetch replaces broken connections by itself.
    disconnect: () => undefined,
  };
}
