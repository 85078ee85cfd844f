// Keeps pages from other origins out. Browsers send Sec-Fetch-* only to HTTPS and loopback addresses, and a
// page can hold back Referer, so no single header is relied on.
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { AccessSettings } from './settings.js';

/** Domains that home routers and mDNS use, and in which nobody on the internet can make a name. */
const HOME_DOMAIN = /\.(local|lan|home|home\.arpa|internal|localdomain|fritz\.box)$/;

/** `unknown` is a request that does not say where it comes from: an app's, or that of a page which hides it. */
export type Provenance = 'own' | 'foreign' | 'unknown';

const nameIn = (host: string) => host.replace(/:\d*$/, '').replace(/\.$/, '').toLowerCase();

export class Origins {
  constructor(
    private readonly settings: Pick<AccessSettings, 'deviceName' | 'hostNames'>,
    private readonly httpPort: () => number,
  ) {}

  /** A page that points its own domain at the box (DNS rebinding) is given away by this header alone. */
  isOwnHost(host: string | undefined): boolean {
    if (host === undefined) return true;
    const name = nameIn(host);
    if (isIP(name.replace(/^\[(.*)\]$/, '$1'))) return true;
    const { deviceName, hostNames } = this.settings;
    const machine = hostname().toLowerCase();
    const labels = ['localhost', machine.split('.')[0], deviceName.value.toLowerCase().replaceAll(' ', '-')];
    const listed = hostNames.value
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(nameIn);
    return labels.includes(name.replace(HOME_DOMAIN, '')) || name === machine || listed.includes(name);
  }

  provenanceOf(headers: IncomingHttpHeaders): Provenance {
    const site = headers['sec-fetch-site'];
    const page = headers.origin ?? headers.referer;
    if (page !== undefined && !this.isOwnPage(page, headers.host ?? '')) return 'foreign';
    // A page on the HTTP port that opens a WebSocket on the TCP port is only `same-site`.
    if (headers.origin !== undefined) return 'own';
    if (site !== undefined) return site === 'same-origin' || site === 'none' ? 'own' : 'foreign';
    return page === undefined ? 'unknown' : 'own';
  }

  private isOwnPage(page: string, host: string): boolean {
    if (!/^(https?|wss?):/.test(page) || !URL.canParse(page)) return false;
    const url = new URL(page);
    if (url.host === host.toLowerCase()) return true;
    return url.origin === URL.parse(`http://${nameIn(host)}:${this.httpPort()}`)?.origin;
  }
}

/** A page cannot change this header without a preflight, which carries Origin and is refused. */
export const isBrowser = (headers: IncomingHttpHeaders): boolean =>
  headers['user-agent']?.startsWith('Mozilla/') ?? false;
