// Debian's mosquitto on loopback, and a client that hears all that passes through it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { connectAsync } from 'mqtt';
import { findCommand } from '../../app/setup/commands.js';
import { Daemon, listensOn, serverPackages } from '../system/files/servers/daemon.js';
import { freePorts } from './box.js';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

const packages = serverPackages('mqtt');
export const noBroker = packages.skip ?? (!findCommand('openssl') && 'openssl is not installed');
export const LOGIN = { username: 'box', password: 'pässword #1' };

export async function startBroker() {
  const folder = scratchFolder();
  const [port, tlsPort] = await freePorts(2);
  const [config, logins, key, certificate] = ['conf', 'logins', 'key', 'pem'].map((name) =>
    join(folder, name),
  );
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=broker';
  const names = ['-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', [...request.split(' '), ...names, '-keyout', key, '-out', certificate], {
    stdio: 'ignore',
  });
  const { env, find } = packages;
  execFileSync(find('usr/bin/mosquitto_passwd'), ['-b', '-c', logins, LOGIN.username, LOGIN.password], {
    env,
  });
  const lines = [
    `user ${userInfo().username}`,
    `password_file ${logins}`,
    `listener ${tlsPort} 127.0.0.1`,
    `certfile ${certificate}`,
    `keyfile ${key}`,
    `listener ${port} 127.0.0.1`,
  ];
  writeFileSync(config, `${lines.join('\n')}\n`);
  const daemon = await new Daemon([find('usr/sbin/mosquitto'), '-c', config], env, listensOn(port)).start();
  return { daemon, port, tlsPort, certificate };
}

export async function listenTo({ port }) {
  const client = await connectAsync({ host: '127.0.0.1', port, ...LOGIN, reconnectPeriod: 100 });
  const heard = [];
  client.on('error', () => undefined);
  client.on('message', (topic, payload, { retain }) => heard.push({ topic, text: String(payload), retain }));
  await client.subscribeAsync('#');
  const all = (topic) => heard.filter((message) => message.topic === topic).map(({ text }) => text);
  return {
    client,
    heard,
    all,
    /** Waits until the newest message on a topic passes `test`, and resolves to its text. */
    async latest(topic, test = () => true) {
      const passes = () => all(topic).length > 0 && test(all(topic).at(-1));
      await waitFor(() => `${topic}; it has ${all(topic).at(-1)}`, passes, 60_000);
      return all(topic).at(-1);
    },
  };
}
