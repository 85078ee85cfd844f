import { InputError } from '../../logging/errors.js';
import type { ScreenState, Size } from '../screen.js';
import { DEFAULT_SIZE, type Backend, type BackendHost } from './backend.js';
import type { ScreenOptions } from './messages.js';

/** Each is loaded on need, so that a machine lacks only the libraries of the back end that it uses. */
async function open(kind: ScreenState['backend'], host: BackendHost, size?: Size): Promise<Backend> {
  switch (kind) {
    case 'drm':
      return new (await import('../kms/kms-backend.js')).KmsBackend(host, size);
    case 'window':
      return new (await import('../window/window-backend.js')).WindowBackend(host, size ?? DEFAULT_SIZE);
    case 'headless':
      return new (await import('../headless/headless-backend.js')).HeadlessBackend(
        host,
        size ?? DEFAULT_SIZE,
      );
  }
}

const REASONS = {
  window: 'a desktop is running',
  drm: 'there is a free graphics card and no desktop',
};

export async function openBackend({ kind, size }: ScreenOptions, host: BackendHost): Promise<Backend> {
  if (kind !== 'auto') return open(kind, host, size);

  const desktop = Boolean(process.env.DISPLAY) || Boolean(process.env.WAYLAND_DISPLAY);
  const obstacles = desktop ? [] : ['There is no desktop'];
  for (const candidate of desktop ? (['window', 'drm'] as const) : (['drm'] as const)) {
    try {
      const backend = await open(candidate, host, size);
      host.log('info', `Using the ${candidate} display, because ${REASONS[candidate]}`);
      return backend;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      obstacles.push(error.message);
    }
  }
  host.log('info', `Using the headless display. ${obstacles.join('. ')}`);
  return open('headless', host, size);
}
