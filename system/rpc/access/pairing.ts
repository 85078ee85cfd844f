import { networkInterfaces } from 'node:os';
import { signal } from '@preact/signals-core';
import { renderSVG } from 'uqr';
import type { Core } from '../../core.js';
import type { Revision } from '../../events/revision.js';
import type { Provider } from '../../info/registry.js';
import { PAIRING_PATH } from '../http/route.js';
import type { Access } from './access.js';
import { randomPassword } from './password.js';
import type { AccessSettings } from './settings.js';

const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|tun|tap|wg|tailscale)/;
/** In modules: the blank margin that the standard asks for. */
const QR_MARGIN = 4;

/** The address under which others in the home most likely reach this machine. */
function networkAddress(): string {
  const candidates = Object.entries(networkInterfaces())
    .flatMap(([name, addresses = []]) => addresses.map((address) => ({ name, ...address })))
    .filter(({ internal, address }) => !internal && !address.startsWith('fe80:'));
  const rank = ({ name, family }: (typeof candidates)[number]) =>
    (VIRTUAL_INTERFACE.test(name) ? 2 : 0) + (family === 'IPv4' ? 0 : 1);
  return candidates.sort((first, second) => rank(first) - rank(second))[0]?.address ?? '127.0.0.1';
}

/** Clients, add-ons and their windows must not learn what only the TV may show. */
const onScreenOnly =
  (read: () => string): Provider<string> =>
  (_, scope) =>
    scope.trusted ? read() : '';

interface PairingNeeds {
  access: Access;
  settings: AccessSettings;
  httpPort: () => number;
  networkChanges?: Revision;
}

/** Gives the GUI what it needs to show a viewer how to connect. Returns what makes the first password. */
export function offerPairing(
  core: Core,
  { access, settings, httpPort, networkChanges }: PairingNeeds,
): () => Promise<void> {
  const passwordIsNew = signal(false);
  async function makePassword(): Promise<void> {
    await settings.password.set(randomPassword());
    passwordIsNew.value = true;
  }
  const password = () => (access.needsPassword ? settings.password.value : '');
  function currentAddress(): string {
    networkChanges?.follow();
    return networkAddress();
  }
  function url(): string {
    const address = access.needsPassword ? currentAddress() : '127.0.0.1';
    return `http://${address.includes(':') ? `[${address}]` : address}:${httpPort()}`;
  }
  function qrCode(): string {
    const credentials = [settings.username.value, password()].map(encodeURIComponent).join(':');
    const link = access.needsPassword ? `${url()}${PAIRING_PATH}#${credentials}` : url();
    return `data:image/svg+xml,${encodeURIComponent(renderSVG(link, { border: QR_MARGIN, ecc: 'M' }))}`;
  }

  core.info.labels.add({
    'Network.IPAddress': currentAddress,
    'System.FriendlyName': () => settings.deviceName.value,
    'Hearth.Remote.Url': url,
    'Hearth.Remote.Username': () => settings.username.value,
    'Hearth.Remote.Password': onScreenOnly(password),
    'Hearth.Remote.QrCode': onScreenOnly(qrCode),
  });
  core.info.booleans.add({
    'Hearth.Remote.NeedsPassword': () => access.needsPassword,
    'Hearth.Remote.PasswordIsNew': () => passwordIsNew.value,
  });
  core.builtins.add({
    'Hearth.NewPassword': makePassword,
    'Hearth.ForgetDevices': () => access.forgetDevices(),
  });
  return async () => {
    if (access.needsPassword && !settings.password.value) await makePassword();
  };
}
