import { computed } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Closer } from '../events/keep-open.js';
import { messageOf } from '../logging/errors.js';
import { Commands } from './commands.js';
import { Connection, type Incoming, type Session } from './connection.js';
import { isPublicNotification, keyEventOf } from './events.js';
import { describeDevice } from './home-assistant.js';
import { localCalls } from './local-calls.js';
import type { MqttNeeds } from './needs.js';
import type { MqttConfig } from './settings.js';
import { watchState } from './state.js';
import { topicsUnder } from './topics.js';

/** Changes that come together, such as the tags of a new song or the steps of a held key, make one message. */
const SETTLE_MS = 50;

/** Publishes what the box does, and carries out commands, until it is closed. */
export async function openBridge(
  core: Core,
  needs: MqttNeeds,
  config: MqttConfig,
  report: Session['report'],
): Promise<Closer<MqttConfig>> {
  const uuid = await needs.identity.uuid();
  const id = uuid.replace(/[^a-z\d]/gi, '');
  const topics = topicsUnder(config.prefix || `hearth/${id.slice(0, 8)}`);
  const { discoveryPrefix } = config;
  const birthTopic = discoveryPrefix && `${discoveryPrefix}/status`;
  const deviceTopic = discoveryPrefix && `${discoveryPrefix}/device/hearth_${id}/config`;

  const call = localCalls(core);
  const commands = new Commands(core, needs.tv, call);
  const level = await call('Application.GetProperties', [['volume', 'muted']]);
  const connection = await Connection.open(config, {
    // A broker need not take more than 23 characters.
    clientId: `hearth${id.slice(0, 17)}`,
    availabilityTopic: topics.availability,
    subscriptions: [topics.command('+'), ...(birthTopic ? [birthTopic] : [])],
    report,
  });
  const { state, unwatch } = watchState(core, needs.tv, level);
  const device = computed(() => JSON.stringify(describeDevice(uuid, needs.identity.name, topics)));

  const publishState = () => connection.publish(topics.state, state.peek(), { retain: true });
  function publishDevice(): void {
    if (deviceTopic) connection.publish(deviceTopic, device.peek(), { retain: true });
  }
  function publishAll(): void {
    publishDevice();
    publishState();
  }
  let settling: NodeJS.Timeout | undefined;
  function publishStateSoon(): void {
    settling ??= setTimeout(() => {
      settling = undefined;
      publishState();
    }, SETTLE_MS);
  }

  function receive({ topic, payload, retained }: Incoming): void {
    if (topic === birthTopic) {
      if (payload.toString() === 'online') publishAll();
      return;
    }
    // A stored command would run again at every connection.
    if (retained) {
      core.log.warn(`MQTT: the retained message on ${topic} is ignored`);
      return;
    }
    const command = topic.slice(topics.command('').length);
    commands.run(command, payload).catch((error: unknown) => {
      core.log.warn(`MQTT: the command ${command} failed: ${messageOf(error)}`);
      connection.publish(topics.error, JSON.stringify({ command, error: messageOf(error) }));
    });
  }

  const watchers = [
    unwatch,
    connection.connected.on(publishAll),
    connection.messages.on(receive),
    state.subscribe(publishStateSoon),
    device.subscribe(publishDevice),
    needs.presses.on((press) => {
      const event = keyEventOf(core, needs, press);
      if (event) connection.publish(topics.key, JSON.stringify(event));
    }),
    core.rpc.notifications.on((notification) => {
      if (isPublicNotification(notification))
        connection.publish(topics.event(notification.method), JSON.stringify(notification.data ?? null));
    }),
  ];

  return async (next) => {
    for (const stop of watchers) stop();
    clearTimeout(settling);
    // An empty description removes the device. A box that merely goes away keeps its place.
    if (deviceTopic && next && next.discoveryPrefix !== discoveryPrefix)
      connection.publish(deviceTopic, '', { retain: true });
    await connection.close();
  };
}
