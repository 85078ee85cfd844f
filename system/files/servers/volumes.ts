// Runs in a process that serves one server. libsmbclient keeps global state and allows one call at a time in a
// whole process, so on threads a dead server would hold up the others. A process can also be ended in mid-call.
import { constants } from 'node:os';
import { invoke, type WorkerFunction } from '../../workers/worker-function.js';
import { isUnreachable } from '../file-error.js';
import type { Login, Place } from '../files.js';
import type { FileHandle, Volume } from './volume.js';

/** Parsers make many small reads, and each would be a round trip. */
const BLOCK_BYTES = 64 * 1024;

const volumes = new Map<string, Volume>();
const connected = new Set<Volume>();

const keyOf = ({ mount, login }: Place): string => JSON.stringify([mount, login]);

async function volumeFor(server: string, login?: Login): Promise<Volume> {
  if (server.startsWith('smb:')) return new (await import('./smb-volume.js')).SmbVolume(login);
  if (server.startsWith('nfs:')) return new (await import('./nfs-volume.js')).NfsVolume(server);
  return (await import('./web-volume.js')).webVolume(login);
}

/** While it waits for a server, this process would not notice that its parent was killed. */
async function endWithParent(): Promise<void> {
  const { prctl, PR_SET_PDEATHSIG } = await import('./prctl.js');
  prctl(PR_SET_PDEATHSIG, constants.signals.SIGKILL);
}

export async function runOnServer(place: Place, task: WorkerFunction, args: unknown[]): Promise<unknown> {
  if (volumes.size === 0) await endWithParent();
  if (!volumes.has(keyOf(place))) volumes.set(keyOf(place), await volumeFor(place.mount, place.login));
  return invoke(task, [place, ...args]);
}

/** A server that has restarted since the last call shows as a broken connection, so that gets a second try. */
export function onVolume<T>(place: Place, work: (volume: Volume) => T): T {
  const volume = volumes.get(keyOf(place));
  if (!volume) throw new Error('a task may touch only the server that it was started for');
  const wasConnected = connected.has(volume);
  connected.add(volume);
  try {
    return work(volume);
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    connected.delete(volume);
    volume.disconnect();
    if (wasConnected) return onVolume(place, work);
    throw error;
  }
}

export function openOnVolume(place: Place): FileHandle {
  const handle = onVolume(place, (volume) => volume.open(place.path));
  let block = { start: 0, bytes: Buffer.alloc(0) };
  const read = (into: Buffer, position: number) => {
    if (position < block.start || position >= block.start + block.bytes.length) {
      if (into.length >= BLOCK_BYTES) return handle.read(into, position);
      const bytes = Buffer.alloc(Math.min(BLOCK_BYTES, handle.size - position));
      block = { start: position, bytes: bytes.subarray(0, handle.read(bytes, position)) };
    }
    return block.bytes.copy(into, 0, position - block.start);
  };
  return { ...handle, read };
}
