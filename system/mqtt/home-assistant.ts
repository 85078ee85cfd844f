// The box as a device of Home Assistant's MQTT discovery. That has no media player, so it is made of plain entities.
import { packageVersion } from '../files/locations.js';
import { KEY_EVENT_TYPES } from './events.js';
import { PLAYBACK_STATES } from './state.js';
import type { Topics } from './topics.js';

/** Home Assistant drops a longer state. */
const MOST_STATE_CHARACTERS = 255;

function componentsOf(topics: Topics): Record<string, object> {
  const shows = (expression: string) => ({
    state_topic: topics.state,
    value_template: `{{ ${expression} }}`,
  });
  const sends = (command: string) => ({ command_topic: topics.command(command) });
  const button = (name: string, icon: string, payload: string) => ({
    platform: 'button',
    name,
    icon,
    ...sends('playback'),
    payload_press: payload,
  });
  return {
    playback: {
      platform: 'sensor',
      name: 'Playback',
      icon: 'mdi:play-circle',
      device_class: 'enum',
      options: PLAYBACK_STATES,
      ...shows('value_json.playback'),
    },
    now_playing: {
      platform: 'sensor',
      name: 'Now playing',
      icon: 'mdi:multimedia',
      // "None" stands for unknown.
      ...shows(`value_json.title[:${MOST_STATE_CHARACTERS}] or 'None'`),
      json_attributes_topic: topics.state,
    },
    volume: {
      platform: 'number',
      name: 'Volume',
      icon: 'mdi:volume-high',
      min: 0,
      max: 100,
      unit_of_measurement: '%',
      ...shows('value_json.volume'),
      ...sends('volume'),
    },
    mute: {
      platform: 'switch',
      name: 'Mute',
      icon: 'mdi:volume-off',
      ...shows("'ON' if value_json.muted else 'OFF'"),
      ...sends('mute'),
    },
    power: {
      platform: 'switch',
      name: 'Power',
      icon: 'mdi:power',
      ...shows("'OFF' if value_json.standby else 'ON'"),
      ...sends('power'),
    },
    tv: {
      platform: 'binary_sensor',
      name: 'TV',
      device_class: 'power',
      ...shows("{'on': 'ON', 'standby': 'OFF'}.get(value_json.tv, 'None')"),
    },
    remote: {
      platform: 'event',
      name: 'Remote',
      device_class: 'button',
      event_types: Object.values(KEY_EVENT_TYPES),
      state_topic: topics.key,
    },
    play_pause: button('Play or pause', 'mdi:play-pause', 'toggle'),
    stop: button('Stop', 'mdi:stop', 'stop'),
    next: button('Next', 'mdi:skip-next', 'next'),
    previous: button('Previous', 'mdi:skip-previous', 'previous'),
    play_url: { platform: 'text', name: 'Play URL', icon: 'mdi:link', ...sends('play') },
    notify: { platform: 'notify', name: 'Notification', ...sends('notify') },
  };
}

export function describeDevice(uuid: string, name: string, topics: Topics): object {
  const version = packageVersion();
  const components = Object.entries(componentsOf(topics)).map(
    ([key, component]) => [key, { ...component, unique_id: `${uuid}_${key}` }] as const,
  );
  return {
    device: { identifiers: [uuid], name, model: 'Hearth', sw_version: version },
    origin: { name: 'Hearth', sw_version: version },
    availability_topic: topics.availability,
    components: Object.fromEntries(components),
  };
}
