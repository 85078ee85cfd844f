// A proxy on loopback that answers for the scrapers' services itself. It opens no connection of its own.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.js';
import { answerTo, ART, HOSTS } from './services.js';

/** It signs itself, and so is its own authority. */
function makeCertificate() {
  const folder = scratchFolder();
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const names = `subjectAltName=${HOSTS.map((host) => `DNS:${host}`).join()}`;
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=stand-in';
  execFileSync('openssl', [...request.split(' '), '-addext', names, '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  });
  return { key, cert };
}

/** `env` points Python at it, and `art` is the URL of its images. While `down` is set, every request fails. */
export async function startServices(port = 0) {
  const { key, cert } = makeCertificate();
  const services = { down: false };
  const answer = (request, response) => {
    const body = services.down
      ? undefined
      : answerTo(new URL(request.url, `https://${request.headers.host}`));
    response.writeHead(services.down ? 503 : body ? 200 : 404, { 'content-type': 'application/json' });
    response.end(JSON.stringify(body ?? {}).replaceAll(ART, services.art));
  };
  const secure = createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, answer);
  const proxy = createServer(answer).listen(port, '127.0.0.1');
  proxy.on('connect', (_request, socket) => {
    socket.on('error', () => socket.destroy());
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    secure.emit('connection', socket);
  });
  await once(proxy, 'listening');
  const url = `http://127.0.0.1:${proxy.address().port}`;
  const proxies = { http_proxy: url, https_proxy: url, no_proxy: '127.0.0.1' };
  const capitals = Object.entries(proxies).map(([name, value]) => [name.toUpperCase(), value]);
  return Object.assign(services, {
    port: proxy.address().port,
    art: `${url}/`,
    env: { ...proxies, ...Object.fromEntries(capitals), SSL_CERT_FILE: cert },
    stop: () => proxy.close(),
  });
}
