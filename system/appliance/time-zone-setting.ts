import { effect } from '@preact/signals-core';
import { SystemBus, type Endpoint } from '../bus/system-bus.js';
import type { Core } from '../core.js';
import { msg } from '../locale/message.js';
import { messageOf } from '../logging/errors.js';
import type { Setting } from '../settings/setting.js';
import { findTimeZone, timeZones } from './time-zones.js';

const TIMEDATED: Endpoint = {
  destination: 'org.freedesktop.timedate1',
  path: '/org/freedesktop/timedate1',
  interface: 'org.freedesktop.timedate1',
};
const ID = 'locale.timezone';

export const zoneLabel = (zone: string): string => zone.replaceAll('_', ' ').replaceAll('/', ' / ');

/** Hearth's clock follows the setting at once, whether or not the system takes it. */
export function defineTimeZone({ settings, log }: Core): Setting<string> {
  let systemZone = String(settings.fact(ID) ?? 'UTC').replace(/^Etc\/UTC$/, 'UTC');
  const setting = settings.define({
    id: ID,
    category: { section: 'interface', id: 'regional', label: msg('Regional') },
    label: msg('Time zone'),
    help: msg('The clock is set from the internet, and shown for this place.'),
    default: systemZone,
    shared: true,
    open: true,
    options: () => timeZones().map((zone) => ({ value: zone, label: zoneLabel(zone) })),
    refuse: (zone: string) => (findTimeZone(zone) === zone ? undefined : msg('There is no such time zone.')),
  });
  const bus = new SystemBus([]);
  effect(() => {
    const zone = setting.value;
    if (zone === systemZone) return;
    process.env.TZ = systemZone = zone;
    const interactive = false;
    bus
      .call(TIMEDATED, { member: 'SetTimezone', signature: 'sb', body: [zone, interactive] })
      .catch((error: unknown) => log.warn(`the system's time zone stays as it was: ${messageOf(error)}`));
  });
  return setting;
}
