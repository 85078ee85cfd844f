import { timeZones } from '../../system/appliance/time-zones.js';
import { zoneLabel } from '../../system/appliance/time-zone-setting.js';
import { textOf } from '../../system/info/registry.js';
import { msg, type Message } from '../../system/locale/message.js';
import { describeLink } from '../../system/network/start-network.js';
import { askAmong } from '../settings/setting-rows.js';
import { row, type ApplianceContext, type Row } from './context.js';
import { WifiDialogs } from './wifi.js';

export function wifiRow(context: ApplianceContext): Row {
  const { core, network } = context;
  const value = () => {
    const { adapter, joined, wired } = network.state.value;
    return (
      joined ??
      core.strings.say(wired ? msg('Using the cable') : adapter ? msg('Not connected') : msg('No adapter'))
    );
  };
  return row(context, msg('Wi-Fi'), msg('Choose a network. With a cable plugged in, you need none.'), {
    value,
    activate: () => new WifiDialogs(context).choose(),
  });
}

/** By region and then by city, since all of them make too long a list for five keys. */
export function timeZoneRow(context: ApplianceContext): Row {
  const { dialogs, timeZone } = context;
  const { label, help } = timeZone.definition;
  const regionOf = (zone: string) => zone.replace(/\/.*/, '');
  const pick = async (values: string[], current: string) => {
    const choices = values.map((value) => ({ value, label: zoneLabel(value.replace(/^\w+\//, '')) }));
    return (await askAmong(dialogs, label, choices, { current: [current], several: false }))?.[0];
  };
  const activate = async (): Promise<void> => {
    const region = await pick([...new Set(timeZones().map(regionOf))], regionOf(timeZone.value));
    if (!region) return;
    const zones = timeZones().filter((zone) => regionOf(zone) === region);
    const zone = zones.length === 1 ? zones[0] : await pick(zones, timeZone.value);
    await (zone ? timeZone.set(zone) : activate());
  };
  return row(context, label, help, { value: () => zoneLabel(timeZone.value), activate });
}

export function networkRows(context: ApplianceContext): Row[] {
  const { core, network } = context;
  const fact = (label: Message, help: Message, info: string) => {
    const read = core.info.labels.compile(info);
    return row(context, label, help, {
      value: () => textOf(read?.({}) ?? ''),
      shown: () => network.state.value.link === 'online',
    });
  };
  return [
    row(context, msg('Connection'), msg('A cable needs no setting up.'), {
      value: () => core.strings.say(describeLink(network.state.value)),
    }),
    wifiRow(context),
    row(context, msg('Forget a network'), msg('Remove a Wi-Fi network and its password from the box.'), {
      shown: () => network.state.value.adapter !== undefined,
      activate: () => new WifiDialogs(context).forgetOne(),
    }),
    fact(msg('Address'), msg('Where apps and browsers find this box.'), 'Network.IPAddress'),
    fact(msg('Router'), msg('The way to the internet.'), 'Network.GatewayAddress'),
    fact(
      msg('Hardware address'),
      msg('By this your router can give the box the same address each time.'),
      'Network.MacAddress',
    ),
    timeZoneRow(context),
  ];
}
