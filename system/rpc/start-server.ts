import type { Core } from '../core.js';
import type { Prompts } from '../events/notices.js';
import type { Revision } from '../events/revision.js';
import { settingsMethods } from '../settings/rpc.js';
import { Access } from './access/access.js';
import { Devices } from './access/devices.js';
import { Origins } from './access/origins.js';
import { offerPairing } from './access/pairing.js';
import { defineAccessSettings } from './access/settings.js';
import { Dispatcher } from './dispatch.js';
import { HttpConnections } from './http/connections.js';
import { httpPortHandlers, tcpPortHandlers } from './http/handlers.js';
import type { Route } from './http/route.js';
import { jsonRpcMethods } from './methods/jsonrpc.js';
import { Port } from './port.js';
import { receiveOnRawPort } from './stream/raw-port.js';
import { Sessions } from './stream/sessions.js';
import { WebSockets } from './stream/websockets.js';

export interface ServerOptions {
  httpPort: number;
  tcpPort: number;
  /** False asks nobody for a password, and listens on loopback only. */
  auth: boolean;
  routes: Route[];
  prompts: Prompts;
  /** Runs once the server has registered its settings and infos, and before any client can call. */
  beforeListening?: (access: Access) => void | Promise<void>;
  /** Advances when the machine's address may have changed. */
  networkChanges?: Revision;
}

export interface RpcServer {
  /** Where a browser on this machine finds the web remote, and the credentials that it needs, if any. */
  remote: { url: string; username?: string; password?: string };
  ports: number[];
  stop(): Promise<void>;
}

export async function startServer(core: Core, options: ServerOptions): Promise<RpcServer> {
  const { auth, routes, prompts } = options;
  core.rpc.add([...jsonRpcMethods(core.rpc), ...settingsMethods(core)]);

  const settings = defineAccessSettings(core.settings);
  const access = new Access(auth, settings, new Devices(core, prompts));
  const httpPortNumber = (): number => httpPort.number;
  const origins = new Origins(settings, httpPortNumber);
  const dispatcher = new Dispatcher(core.rpc, core.log);
  const sessions = new Sessions(dispatcher);
  const needs = { access, origins, dispatcher, routes, webSockets: new WebSockets(sessions) };

  const web = new HttpConnections(httpPortHandlers(needs), core.log);
  const handshakes = new HttpConnections(tcpPortHandlers(needs), core.log);
  const httpPort = new Port(options.httpPort, '--http-port', core.log, (socket) => web.receive(socket));
  const tcpPort = new Port(options.tcpPort, '--tcp-port', core.log, (socket) =>
    receiveOnRawPort(socket, { access, sessions, handOverToHttp: () => handshakes.receive(socket) }),
  );
  const unsubscribe = core.rpc.notifications.on((notification) => sessions.notify(notification));
  access.revoked.on(() => sessions.endAll());

  async function stop(): Promise<void> {
    unsubscribe();
    access.stop();
    sessions.endAll();
    web.closeIdle();
    await Promise.all([httpPort.close(), tcpPort.close()]);
  }

  const ensurePassword = offerPairing(core, {
    access,
    settings,
    httpPort: httpPortNumber,
    networkChanges: options.networkChanges,
  });
  try {
    await options.beforeListening?.(access);
    // Clients take an answer on the HTTP port to mean that the other is open too.
    await tcpPort.open(auth ? 'network' : 'loopback');
    await httpPort.open(auth ? 'network' : 'loopback');
    core.settings.report('services.webserverport', httpPort.number);
    core.settings.report('services.webserverauthentication', auth);
    core.settings.report('services.esallinterfaces', auth);
    // Only now: a password made by a start that fails would never be shown as new.
    await ensurePassword();
  } catch (error) {
    await stop();
    throw error;
  }
  const credentials = auth ? { username: settings.username.value, password: settings.password.value } : {};
  return {
    remote: { url: `http://127.0.0.1:${httpPort.number}/`, ...credentials },
    ports: [httpPort.number, tcpPort.number],
    stop,
  };
}
