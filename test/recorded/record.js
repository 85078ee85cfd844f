// Writes real Kodi's answers into cases.json: ../shared/oracle/isolated node test/recorded/record.js
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { writeAddon } from '../support/addons.js';
import { ORACLE } from '../support/oracle.js';
import { scratchFolder } from '../support/scratch.js';
import { ADDONS, conform, PROFILES } from './fixtures.js';

const { startKodi } = await import(join(ORACLE, 'kodi.mjs'));

function profileXml({ name, pin }, id) {
  const code = pin ? createHash('md5').update(pin).digest('hex') : '';
  const directory = id === 0 ? 'special://masterprofile/' : `profiles/${name}/`;
  return `<profile><id>${id}</id><name>${name}</name><directory pathversion="1">${directory}</directory>
    <lockmode>${pin ? 1 : 0}</lockmode><lockcode>${code}</lockcode></profile>`;
}

const profiles = [{ name: 'Master user' }, ...PROFILES].map(profileXml).join('');
const home = scratchFolder({
  '.kodi/userdata/profiles.xml': `<profiles><lastloaded>0</lastloaded>${profiles}</profiles>`,
});
for (const addon of ADDONS) writeAddon(join(home, '.kodi/addons'), addon);
const kodi = await startKodi({ home });
try {
  console.log(await conform('record', kodi.url, kodi.tcpPort));
} finally {
  await kodi.stop();
}
