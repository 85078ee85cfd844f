// NetworkManager with one Wi-Fi adapter, among networks that check their passwords.
import { groupsOf } from '#system/bus/variants.js';
import { variants } from '../bus/mock-objects.js';

const NM = 'org.freedesktop.NetworkManager';
const ROOT = '/org/freedesktop/NetworkManager';
const DEVICE = `${ROOT}/Devices/3`;
const [NO_SECRETS, NOT_FOUND] = [7, 53];

/** Each of `air` is `{ ssid, strength, password, hidden, rsn }`. */
export async function mockNetworkManager(bus, air) {
  await bus.own(NM);
  const profiles = new Map();
  let [active, count] = [undefined, 0];
  const isUp = () => active?.state === 2;
  const overall = () => ({ State: ['u', isUp() ? 70 : active ? 40 : 20] });
  const become = (next) => {
    active = next;
    bus.changed(ROOT, NM, overall());
  };
  const pointOf = ({ ssid, hidden, strength, password, rsn = password ? 0x188 : 0 }) => ({
    Ssid: ['ay', Buffer.from(hidden ? '' : ssid)],
    Strength: ['y', strength],
    Flags: ['u', rsn ? 1 : 0],
    WpaFlags: ['u', 0],
    RsnFlags: ['u', rsn],
  });
  function objects() {
    const link = active && {
      Connection: ['o', active.path],
      State: ['u', active.state],
      Type: ['s', '802-11-wireless'],
    };
    return [
      [ROOT, NM, overall()],
      [
        DEVICE,
        `${NM}.Device.Wireless`,
        { ActiveAccessPoint: ['o', isUp() ? `${ROOT}/AccessPoint/${active.index}` : '/'] },
      ],
      ...air.map((network, index) => [
        `${ROOT}/AccessPoint/${index}`,
        `${NM}.AccessPoint`,
        pointOf({ ...network, hidden: network.hidden && active?.index !== index }),
      ]),
      ...[...profiles.keys()].map((path) => [path, `${NM}.Settings.Connection`, {}]),
      ...(link ? [[`${ROOT}/ActiveConnection/1`, `${NM}.Connection.Active`, link]] : []),
    ].map(([path, name, properties]) => [path, [[name, variants(properties)]]]);
  }
  function activate(path) {
    const { ssid, psk, hidden } = profiles.get(path);
    const index = air.findIndex((network) => network.ssid === ssid && (hidden || !network.hidden));
    become({ path, state: 1, index });
    setTimeout(() => {
      if (index >= 0 && air[index].password === psk) return become({ path, state: 2, index });
      bus.signal(DEVICE, `${NM}.Device`, 'StateChanged', 'uuu', [
        120,
        60,
        index < 0 ? NOT_FOUND : NO_SECRETS,
      ]);
      return become(undefined);
    }, 100);
    return `${ROOT}/ActiveConnection/1`;
  }

  bus.answer('org.freedesktop.DBus.ObjectManager.GetManagedObjects', '', 'a{oa{sa{sv}}}', () => [objects()]);
  bus.answer(`${NM}.Device.Wireless.RequestScan`, 'a{sv}', '', () => []);
  bus.answer(`${NM}.ActivateConnection`, 'ooo', 'o', ([path]) => [activate(path)]);
  bus.answer(`${NM}.AddAndActivateConnection`, 'a{sa{sv}}oo', 'oo', ([settings]) => {
    const { '802-11-wireless': wifi, '802-11-wireless-security': security } = groupsOf(settings);
    const path = `${ROOT}/Settings/${++count}`;
    profiles.set(path, { ssid: wifi.ssid.toString(), hidden: wifi.hidden, psk: security?.psk });
    return [path, activate(path)];
  });
  bus.answer(`${NM}.Settings.Connection.GetSettings`, '', 'a{sa{sv}}', (_, path) => [
    [['802-11-wireless', variants({ ssid: ['ay', Buffer.from(profiles.get(path).ssid)] })]],
  ]);
  bus.answer(`${NM}.Settings.Connection.Delete`, '', '', (_, path) => {
    profiles.delete(path);
    if (active?.path === path) become(undefined);
  });
  return {
    saved: () => [...profiles.values()],
    /** As when it joins by itself. */
    join(profile) {
      profiles.set(`${ROOT}/Settings/${++count}`, profile);
      activate(`${ROOT}/Settings/${count}`);
    },
  };
}
