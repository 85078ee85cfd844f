import { msg } from '../locale/message.js';
import type { SettingCategory } from '../settings/setting.js';
import type { Settings } from '../settings/settings.js';

const category: SettingCategory = { section: 'services', id: 'mqtt', label: msg('MQTT') };

/** A host name, an IPv4 address or an IPv6 address in brackets, with the scheme and the port if one likes. */
const BROKER = /^(?:(mqtts?|tcp|ssl):\/\/)?(?:([\w.-]+)|\[([\da-f:.]+)\])(?::(\d{1,5}))?\/?$/i;
const PORTS = { plain: 1883, tls: 8883 };

export interface MqttConfig {
  host: string;
  port: number;
  tls: boolean;
  /** The path of the certificate to trust in place of the system's, or empty. */
  authority: string;
  username: string;
  password: string;
  /** Empty stands for one that is made of the box's uuid. */
  prefix: string;
  /** Undefined while Home Assistant is not to be told. */
  discoveryPrefix: string | undefined;
}

function parseBroker(text: string, wantsTls: boolean): Pick<MqttConfig, 'host' | 'port' | 'tls'> | undefined {
  const [, scheme = '', name, address, digits] = BROKER.exec(text.trim()) ?? [];
  const host = name ?? address;
  const tls = wantsTls || /^(mqtts|ssl)$/i.test(scheme);
  const port = Number(digits ?? PORTS[tls ? 'tls' : 'plain']);
  return host && port > 0 && port <= 0xffff ? { host, port, tls } : undefined;
}

const tidyTopic = (text: string): string => text.trim().replace(/\/+$/, '');

const refuseTopic = (text: string) =>
  /[#+\p{Cc}]|^\s*\$/u.test(text) ? msg('A topic cannot contain # or +, or start with $.') : undefined;

/** Every id starts with `services.`, which keeps add-ons from changing it. */
export function defineMqttSettings(settings: Settings) {
  const on = settings.define<boolean>({
    id: 'services.mqtt',
    category,
    label: msg('Connect to an MQTT broker'),
    help: msg(
      'Tells home automation what plays, and takes its commands. Whoever can use the broker can control this box.',
    ),
    default: false,
  });
  const shared = { category, enabled: () => on.value };
  const broker = settings.define({
    ...shared,
    id: 'services.mqttbroker',
    label: msg('Broker'),
    help: msg('Its name or address, followed by a colon and the port unless that is the usual one.'),
    default: '',
    refuse: (text: string) =>
      !text.trim() || parseBroker(text, false)
        ? undefined
        : msg('It must look like broker.local or 192.168.1.5:1883, without a login.'),
  });
  const username = settings.define({
    ...shared,
    id: 'services.mqttusername',
    label: msg('User name'),
    help: msg('The name with which this box signs in to the broker.'),
    default: '',
  });
  const password = settings.define({
    ...shared,
    id: 'services.mqttpassword',
    label: msg('Password'),
    help: msg('The password with which this box signs in to the broker.'),
    default: '',
    secret: true,
  });
  const tls = settings.define<boolean>({
    ...shared,
    id: 'services.mqtttls',
    label: msg('Encrypt the connection'),
    help: msg("Uses TLS, and checks the broker's certificate."),
    default: false,
  });
  const authority = settings.define({
    ...shared,
    id: 'services.mqttcafile',
    level: 'advanced',
    label: msg('Certificate to trust'),
    help: msg('The path of a PEM file on this box, for a broker with a home-made certificate.'),
    default: '',
  });
  const prefix = settings.define({
    ...shared,
    id: 'services.mqttprefix',
    level: 'standard',
    label: msg('Topic prefix'),
    help: msg('What all topics of this box start with. Left empty, it is hearth/ and an id of this box.'),
    default: '',
    refuse: refuseTopic,
  });
  const homeAssistant = settings.define<boolean>({
    ...shared,
    id: 'services.mqtthomeassistant',
    label: msg('Appear in Home Assistant'),
    help: msg('Describes this box to Home Assistant, which then lists it as a device.'),
    default: true,
  });
  const discoveryPrefix = settings.define({
    ...shared,
    id: 'services.mqttdiscoveryprefix',
    level: 'advanced',
    label: msg("Home Assistant's discovery prefix"),
    help: msg('Change it only if you have changed it in Home Assistant.'),
    default: 'homeassistant',
    refuse: (text: string) => (tidyTopic(text) ? refuseTopic(text) : msg('It cannot be empty.')),
  });

  /** Reads signals. Undefined while there is nothing to connect to. */
  return (): MqttConfig | undefined => {
    const address = on.value ? parseBroker(broker.value, tls.value) : undefined;
    return (
      address && {
        ...address,
        authority: authority.value.trim(),
        username: username.value,
        password: password.value,
        prefix: tidyTopic(prefix.value),
        discoveryPrefix: homeAssistant.value ? tidyTopic(discoveryPrefix.value) : undefined,
      }
    );
  };
}
