import { mkdir, mkdtemp, open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { workerModule } from '../../system/workers/worker-function.js';
import { WorkerThread } from '../../system/workers/worker-thread.js';
import { ALBUM_JOBS } from './albums.js';
import { ffmpeg } from './ffmpeg.js';
import { FILM_JOBS } from './films.js';
import { PICTURE_JOBS } from './pictures.js';
import { SHOW_JOBS } from './shows.js';
import type { Workshop } from './workshop.js';

const synthesizer = workerModule<typeof import('./synthesizer.js')>(
  new URL('./synthesizer.js', import.meta.url),
);

const JOBS = { movies: FILM_JOBS, tvshows: SHOW_JOBS, music: ALBUM_JOBS, pictures: PICTURE_JOBS };
/** More would be quicker on four cores, but must fit into the memory of a small Pi. */
const AT_ONCE = 2;
const DRAFT_PREFIX = '.unfinished-';

export interface Part {
  content: keyof typeof JOBS;
  name: string;
}

async function sync(path: string): Promise<void> {
  const file = await open(path);
  await file.sync().finally(() => file.close());
}

/** The first failure ends the other jobs too, and is thrown once they have ended. */
async function runJobs(
  parts: Part[],
  draft: string,
  progress: (fraction: number) => void,
  cancel: AbortSignal,
): Promise<void> {
  const jobs = parts.flatMap(({ content, name }) =>
    JOBS[content].map((job) => ({ job, folder: join(draft, name) })),
  );
  const total = jobs.reduce((sum, { job }) => sum + job.weight, 0);
  const failed = new AbortController();
  const signal = AbortSignal.any([cancel, failed.signal]);
  const thread = new WorkerThread();
  const synthesize: Workshop['synthesize'] = (piece) => thread.call(synthesizer('synthesize'), piece);
  let done = 0;
  const work = async () => {
    for (let next = jobs.shift(); next && !signal.aborted; next = jobs.shift()) {
      await next.job.run({ folder: next.folder, scratch: draft, signal, synthesize });
      done += next.job.weight;
      if (jobs.length > 0) progress(done / total);
    }
  };
  await Promise.all(
    Array.from({ length: AT_ONCE }, () => work().catch((error: unknown) => failed.abort(error))),
  );
  await thread.end();
  signal.throwIfAborted();
}

/** Each part appears in `root` whole or not at all. */
export async function produce(
  parts: Part[],
  root: string,
  progress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  await ffmpeg(['-version'], signal);
  await mkdir(root, { recursive: true });
  for (const name of await readdir(root)) {
    if (name.startsWith(DRAFT_PREFIX)) await rm(join(root, name), { recursive: true, force: true });
  }
  const draft = await mkdtemp(join(root, DRAFT_PREFIX));
  try {
    for (const { name } of parts) await mkdir(join(draft, name));
    await runJobs(parts, draft, progress, signal);
    for (const { name } of parts) {
      const folder = join(draft, name);
      for (const file of [...(await readdir(folder, { recursive: true })), '.'])
        await sync(join(folder, file));
      await rename(folder, join(root, name));
    }
    await sync(root);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
