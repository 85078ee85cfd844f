import type { ActionHandler } from '../../system/commands/actions.js';

/** Makes actions pass to the next handler unless `applies` holds. */
export function when(
  applies: () => boolean,
  handlers: Record<string, () => unknown>,
): Record<string, ActionHandler> {
  const guard = (handler: () => unknown) => () => {
    if (!applies()) return false;
    handler();
    return true;
  };
  return Object.fromEntries(Object.entries(handlers).map(([name, handler]) => [name, guard(handler)]));
}
