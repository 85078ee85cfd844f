import type { Backend, BackendHost } from './backend.js';
import type { ScreenOptions } from './messages.js';

const DEFAULT_SIZE = { width: 1280, height: 720 };

export async function openBackend(options: ScreenOptions, host: BackendHost): Promise<Backend> {
  const { HeadlessBackend } = await import('../headless/headless-backend.js');
  return new HeadlessBackend(host, options.size ?? DEFAULT_SIZE);
}
