import { workerModule } from '../../system/workers/worker-function.js';
import type { Job } from '../scanner/job.js';
import { parseNfo, type Nfo } from './parse-nfo.js';

const disk = workerModule<typeof import('../../system/files/disk.js')>(
  new URL('../../system/files/disk.js', import.meta.url),
);

const MAX_NFO_BYTES = 4 * 1024 * 1024;

/** Reads an NFO file during a scan. What is wrong with it goes to the report; undefined if it cannot be read. */
export function readNfo(job: Job, path: string, rootName: string): Promise<Nfo | undefined> {
  const warn = (problem: string) => job.report(path, problem);
  return job.attempt(path, async () => {
    const bytes = await job.run(disk('readWhole'), path, MAX_NFO_BYTES);
    const nfo = parseNfo(Buffer.from(bytes), rootName, warn);
    if (nfo.roots.length === 0 && !/https?:\/\/|\btt\d{7}/i.test(nfo.rest))
      warn(`holds neither a <${rootName}> element nor a URL`);
    return nfo;
  });
}
