import { workerModule } from '../../system/workers/worker-function.js';

/** Tasks for `Files.run`. */
export const tagReader = workerModule<typeof import('./read-tags.js')>(
  new URL('./read-tags.js', import.meta.url),
);
