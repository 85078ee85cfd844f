import type { Manager } from '../../addons/store/add-manager.js';
import type { Core } from '../../system/core.js';
import type { Screen } from '../../system/display/screen.js';
import type { Route } from '../../system/rpc/http/route.js';
import { changesRoute } from './changes.js';
import { installMethods } from './install-methods.js';
import { webRemoteRoutes } from './routes.js';
import { webInterfaceRoutes } from './web-interface.js';

/** The routes have to come last, because a web-interface add-on gets every path that nothing else serves. */
export function startWebRemote(core: Core, screen: Screen, { store, installer }: Manager): Route[] {
  core.rpc.add(installMethods(core, installer));
  return [...webRemoteRoutes(screen), changesRoute(core), ...webInterfaceRoutes(core, store)];
}
