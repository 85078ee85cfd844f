import type { Job } from '../scanner/job.js';
import { parseNfo, type Nfo } from './parse-nfo.js';

const MAX_NFO_BYTES = 4 * 1024 * 1024;

/** Reads an NFO file during a scan. What is wrong with it goes to the report; undefined if it cannot be read. */
export function readNfo(job: Job, path: string, rootName: string): Promise<Nfo | undefined> {
  const warn = (problem: string) => job.report(path, problem);
  return job.attempt(path, async () => {
    const nfo = parseNfo(await job.files.read(path, MAX_NFO_BYTES), rootName, warn);
    if (nfo.roots.length === 0 && !/https?:\/\/|\btt\d{7}/i.test(nfo.rest))
      warn(`holds neither a <${rootName}> element nor a URL`);
    return nfo;
  });
}
