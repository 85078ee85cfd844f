import type { Core } from '../core.js';
import { firstFrame } from '../display/first-frame.js';
import { keepOpen } from '../events/keep-open.js';
import { msg } from '../locale/message.js';
import { messageOf } from '../logging/errors.js';
import type { MqttNeeds } from './needs.js';
import { defineMqttSettings, type MqttConfig } from './settings.js';

export interface Mqtt {
  /** To be called once every feature has registered its methods and infos. */
  start(): void;
  stop(): Promise<void>;
}

/** Connects the box with an MQTT broker while the settings ask for it. Until then none of that code is loaded. */
export function startMqtt(core: Core, needs: MqttNeeds): Mqtt {
  const wanted = defineMqttSettings(core.settings);
  let atStart: string | undefined;
  let end: (() => Promise<void>) | undefined;

  /** Whoever has just changed a setting wants to know how it went. At start the network may merely be late. */
  function report(problem: string | undefined): void {
    if (problem) core.log.warn(`MQTT: ${problem}`);
    else core.log.info('MQTT: connected');
    if (JSON.stringify(wanted()) === atStart) return;
    if (problem)
      core.notices.emit({ icon: 'warning', title: msg('No connection to the MQTT broker'), text: problem });
    else core.notices.emit({ icon: 'info', title: msg('Connected to the MQTT broker') });
  }

  async function open(config: MqttConfig) {
    await firstFrame(needs.screen);
    const { openBridge } = await import('./bridge.js');
    return openBridge(core, needs, config, report);
  }

  return {
    start() {
      atStart = JSON.stringify(wanted());
      end = keepOpen(wanted, open, (error) => report(messageOf(error)));
    },
    stop: async () => end?.(),
  };
}
