import module from 'node:module';
import { MessageChannel } from 'node:worker_threads';
import * as hooks from './hooks.js';

/** Node has this from 22.15 on. Before that, hooks need a thread of their own. */
const { registerHooks } = module as { registerHooks?: (inThread: object) => void };

/** Teaches `import` about add-ons. Resolves to a function that says which add-on it is. */
export async function installLoader(): Promise<(places: hooks.Places) => void> {
  const { port1, port2 } = new MessageChannel();
  if (registerHooks) {
    hooks.initialize(port2);
    registerHooks({ resolve: hooks.resolve, load: hooks.load });
  } else {
    module.register('./hooks.js', import.meta.url, { data: port2, transferList: [port2] });
  }
  // The first import through the hooks is the slowest.
  await import('../index.js');
  return (places) => port1.postMessage(places);
}
