import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type MqttClient } from 'mqtt';
import { Topic } from '../events/topic.js';
import { InputError, messageOf } from '../logging/errors.js';
import type { MqttConfig } from './settings.js';

const RETRY_MS = { first: 1000, longest: 30_000 };
const KEEP_ALIVE_SECONDS = 60;
/** How long a broker that does not answer may hold up the end. */
const FAREWELL_MS = 1500;

export interface Incoming {
  topic: string;
  payload: Buffer;
  /** The broker had stored it, and it may be of any age. */
  retained: boolean;
}

export interface Session {
  clientId: string;
  /** Holds `online` while the connection lasts, and `offline` after it, however it ended. */
  availabilityTopic: string;
  subscriptions: string[];
  /** Hears each new problem once, and undefined when the connection is up. */
  report: (problem: string | undefined) => void;
}

async function readAuthority({ tls, authority }: MqttConfig): Promise<Buffer | undefined> {
  if (!tls || !authority) return undefined;
  const pem = await readFile(authority).catch((error: unknown) => {
    throw new InputError(`the certificate ${authority} cannot be read: ${messageOf(error)}`);
  });
  if (!pem.includes('CERTIFICATE-----'))
    throw new InputError(`${authority} holds no certificate in PEM form`);
  return pem;
}

/** A connection to a broker that mends itself. What is published while it is down is dropped. */
export class Connection {
  readonly connected = new Topic();
  readonly messages = new Topic<Incoming>();
  private problem?: string;

  static async open(config: MqttConfig, session: Session): Promise<Connection> {
    const { host, port, tls, username, password } = config;
    const client = connect({
      protocol: tls ? 'mqtts' : 'mqtt',
      host,
      port,
      ca: await readAuthority(config),
      ...(username && { username, password: password || undefined }),
      clientId: session.clientId,
      keepalive: KEEP_ALIVE_SECONDS,
      will: { topic: session.availabilityTopic, payload: Buffer.from('offline'), qos: 1, retain: true },
      reconnectPeriod: RETRY_MS.first,
      reconnectOnConnackError: true,
      resubscribe: false,
      queueQoSZero: false,
    });
    return new Connection(client, session, `${host}:${port}`);
  }

  private constructor(
    private readonly client: MqttClient,
    private readonly session: Session,
    broker: string,
  ) {
    const { options } = client;
    client.on('connect', () => this.onConnect());
    client.on('message', (topic, payload, { retain }) =>
      this.messages.emit({ topic, payload, retained: retain }),
    );
    client.on('reconnect', () => {
      options.reconnectPeriod = Math.min(2 * (options.reconnectPeriod ?? RETRY_MS.first), RETRY_MS.longest);
    });
    // When each address of a name has failed, the error has only a code.
    client.on('error', (error) =>
      this.fail(`${broker}: ${error.message || ('code' in error ? error.code : '')}`),
    );
    client.on('offline', () => this.problem ?? this.fail(`${broker}: the connection was closed`));
  }

  publish(topic: string, payload: string, { retain = false } = {}): void {
    if (this.client.connected) this.client.publish(topic, payload, { retain });
  }

  /** A broker sends no will for a client that says goodbye. */
  async close(): Promise<void> {
    const { client } = this;
    client.removeAllListeners('message').removeAllListeners('offline');
    this.publish(this.session.availabilityTopic, 'offline', { retain: true });
    await Promise.race([client.endAsync(!client.connected), sleep(FAREWELL_MS, undefined, { ref: false })]);
    client.stream.destroy();
  }

  private onConnect(): void {
    const { client, session } = this;
    client.options.reconnectPeriod = RETRY_MS.first;
    this.problem = undefined;
    session.report(undefined);
    client.subscribe(session.subscriptions, (error) => {
      if (error && client.connected) this.fail(`commands cannot be received: ${error.message}`);
    });
    this.connected.emit();
    this.publish(session.availabilityTopic, 'online', { retain: true });
  }

  private fail(problem: string): void {
    if (problem !== this.problem) this.session.report(problem);
    this.problem = problem;
  }
}
