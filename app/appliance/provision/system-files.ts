// The part of hearth.toml that needs root: files in /data/system, which the image links or applies.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Provisioning, Wifi } from '../../../system/appliance/provisioning.js';
import { ZONE_FOLDER } from '../../../system/appliance/time-zones.js';
import { Folder } from './folder.js';

const PROFILE_PREFIX = 'provisioned-';
const PUBLIC = 0o644;

export function hostNameOf(name: string): string {
  const letters = name
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '');
  return (letters.match(/[a-z\d]+/g)?.join('-') ?? 'hearth').slice(0, 63).replace(/-$/, '');
}

/** GLib's key files drop the blanks around a value, and give a meaning to backslashes. */
const escaped = (text: string): string =>
  text
    .replaceAll('\\', '\\\\')
    .replace(/\p{Cc}/gu, '?')
    .replace(/^ | $/g, '\\s');

function profileOf({ ssid, password, hidden }: Wifi): [name: string, content: string] {
  const hash = createHash('sha256').update(ssid).digest('hex');
  const uuid = hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
  // NetworkManager takes a name as text or as a list of bytes, and guesses which it is.
  const name = /^[a-z][\w .-]*\w$/i.test(ssid) ? ssid : `${Buffer.from(ssid).join(';')};`;
  const groups = [
    ['[connection]', `id=${escaped(ssid)}`, `uuid=${uuid}`, 'type=wifi', 'autoconnect-retries=0'],
    ['[wifi]', 'mode=infrastructure', `ssid=${name}`, `hidden=${hidden}`],
    ...(password ? [['[wifi-security]', 'key-mgmt=wpa-psk', `psk=${escaped(password)}`]] : []),
    ['[ipv4]', 'method=auto'],
    ['[ipv6]', 'method=auto'],
  ];
  return [
    `${PROFILE_PREFIX}${hash.slice(0, 12)}.nmconnection`,
    groups.map((lines) => `${lines.join('\n')}\n`).join('\n'),
  ];
}

/** Keys and networks that have left the file go too, but only if it is `flawless`: a slip must lock nobody out. */
export function writeSystemFiles(system: Folder, wanted: Provisioning, flawless: boolean): void {
  const { name, timeZone, country, sshKeys, wifi } = wanted;
  if (name) system.write('hostname', `${hostNameOf(name)}\n`, PUBLIC);
  if (timeZone) system.link('localtime', join(ZONE_FOLDER, timeZone));
  if (country) system.write('wifi-country', `${country}\n`, PUBLIC);
  if (sshKeys.length > 0) system.write('authorized_keys', `${sshKeys.join('\n')}\n`, PUBLIC);
  else if (flawless) system.remove('authorized_keys');

  const network = new Folder(join(system.path, 'network'), 0o700);
  const profiles = new Map(wifi.map(profileOf));
  for (const [file, content] of profiles) network.write(file, content);
  for (const file of flawless ? network.names() : [])
    if (file.startsWith(PROFILE_PREFIX) && !profiles.has(file)) network.remove(file);
}
