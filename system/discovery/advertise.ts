import { hostname, networkInterfaces } from 'node:os';
import type { Protocol, Responder } from '@homebridge/ciao';
import { messageOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';

export interface Ports {
  http: number;
  tcp: number;
  events: number;
}

export interface Advertisement {
  name: string;
  uuid: string;
  ports: Ports;
  interfaces: string[];
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a package's const enum has no value to import
const UDP = 'udp' as Protocol;
/** A DNS label has 63 bytes, and a name that is taken gets a number. */
const MOST_NAME_BYTES = 57;
const HOST_LABEL = /^[a-z\d][a-z\d-]{0,56}$/i;

/** ciao would take a dot for the end of the label, and fails on the number 0 as a suffix. */
function instanceName(name: string): string {
  const label = name.replace(/[.\p{Cc}]+/gu, ' ').replace(/\((0+)\)/g, '$1');
  const bytes = new Uint8Array(MOST_NAME_BYTES);
  const { read } = new TextEncoder().encodeInto(label, bytes);
  return label.slice(0, read).trim() || 'Hearth';
}

/** Either is a name under which the HTTP port answers. */
function hostLabel(name: string): string {
  const label = name.trim().replaceAll(' ', '-');
  return HOST_LABEL.test(label) ? label : hostname().replace(/\..*/, '');
}

/** Loading ciao installs a formatter for every stack trace of the process, which reads whole source files. */
async function loadCiao() {
  const formatter = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const ciao = await import('@homebridge/ciao');
  if (formatter) Object.defineProperty(Error, 'prepareStackTrace', formatter);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  return ciao;
}

const isOwnAddress = (address: string): boolean =>
  Object.values(networkInterfaces()).some((all) => all?.some((own) => own.address === address));

/**
 * ciao renames a service whose host name another answers for, even another of ours, and it hears its own answers
 * on each further interface. All four must have the one name that the HTTP port knows, as may the system's Avahi.
 */
function shareHostName(responder: Responder): void {
  const handleResponse = responder.handleResponse.bind(responder);
  responder.handleResponse = (packet, sender) => {
    if (!isOwnAddress(sender.address)) handleResponse(packet, sender);
  };
  responder.getAnnouncedServices = () => [].values();
}

/** Announces Kodi's four services. Resolves to what takes them back. */
export async function advertise(
  { name, uuid, ports, interfaces }: Advertisement,
  log: Log,
): Promise<() => Promise<void>> {
  // Without a list of interfaces, ciao would start the program `ip` every 15 s.
  const responder = (await loadCiao()).getResponder({ interface: [...interfaces] });
  shareHostName(responder);
  const txt = { txtvers: '1', uuid };
  const services = [
    { type: 'xbmc-jsonrpc-h', port: ports.http, txt },
    { type: 'http', port: ports.http, txt },
    { type: 'xbmc-jsonrpc', port: ports.tcp, txt },
    { type: 'xbmc-events', port: ports.events, protocol: UDP },
  ];
  for (const options of services) {
    const service = responder.createService({
      ...options,
      name: instanceName(name),
      hostname: hostLabel(name),
    });
    service.on('name-change', (given) => log.info(`mDNS: the name is taken, so this box is "${given}"`));
    service.on('hostname-change', (given) => log.debug(`mDNS: this box's host name is ${given}`));
    service.advertise().catch((error: unknown) => log.warn(`mDNS: ${messageOf(error)}`));
  }
  return () => responder.shutdown();
}
