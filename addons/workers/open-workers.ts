import type { Workers } from './workers.js';

export function openWorkers(needs: object): Workers {
  return { needs, stop: () => Promise.resolve() } as never;
}
