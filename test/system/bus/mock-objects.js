// Answers on the private bus for any number of services, with replies of several values and with named errors.
import { promisify } from 'node:util';
import { startService } from './private-bus.js';

const [CALL, RETURN, ERROR] = [1, 2, 3];

/** `{ name: [signature, value] }` as a{sv}. */
export const variants = (properties) => Object.entries(properties);

export async function startMockBus() {
  const { bus, stop } = await startService('test.hearth.Mocks');
  const handlers = new Map();
  const send = (message) => bus.connection.message({ ...message, serial: bus.serial++ });
  const others = bus.connection.listeners('message');
  bus.connection.removeAllListeners('message').on('message', (message) => {
    if (message.type !== CALL) return others.forEach((listener) => listener(message));
    const reply = { replySerial: message.serial, destination: message.sender };
    try {
      const [signature, returns, handle] = handlers.get(`${message.interface}.${message.member}`) ?? [];
      if (!handle || signature !== (message.signature ?? ''))
        throw new Error(`no ${message.member}(${message.signature})`);
      const body = handle(message.body ?? [], message.path);
      return send({ ...reply, type: RETURN, ...(returns && { signature: returns, body }) });
    } catch (error) {
      return send({
        ...reply,
        type: ERROR,
        errorName: 'org.freedesktop.DBus.Error.Failed',
        signature: 's',
        body: [error.message],
      });
    }
  });
  return {
    stop,
    own: (name) => promisify(bus.requestName.bind(bus))(name, 0),
    release: (name) => promisify(bus.releaseName.bind(bus))(name),
    /** `handle` takes the arguments and the path, and gives the list of results. */
    answer: (method, signature, returns, handle) => handlers.set(method, [signature, returns, handle]),
    signal: (...signal) => bus.sendSignal(...signal),
    changed: (path, name, properties) =>
      bus.sendSignal(path, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', [
        name,
        variants(properties),
        [],
      ]),
  };
}
