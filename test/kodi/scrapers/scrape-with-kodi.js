// Runs under the oracle's `isolated`, and prints what Kodi makes of a library: node scrape-with-kodi.js PLAN
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { QUESTIONS } from './questions.js';
import { startServices } from './proxy.js';

const { oracle, home, media, scrapers, port } = JSON.parse(process.argv[2]);
const { startKodi } = await import(join(oracle, 'kodi.mjs'));
const { call, connect, waitFor } = await import(join(oracle, 'lib/rpc.mjs'));
// The port is free in this network, and the same one gives the same URLs.
const services = await startServices(port);

/** Kodi starts with an environment of the oracle's choosing, which a script can add to for those that follow it. */
function writeEnvironmentScript() {
  const folder = join(home, '.kodi/addons/script.environment');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'addon.xml'),
    `<addon id="script.environment" name="Environment" version="1.0.0" provider-name="Hearth tests">
      <requires><import addon="xbmc.python" version="3.0.0"/></requires>
      <extension point="xbmc.python.script" library="main.py"/>
      <extension point="xbmc.addon.metadata"/></addon>`,
  );
  const code = `import os\nos.environ.update(${JSON.stringify(services.env)})\nopen('${home}/ready', 'w').close()`;
  writeFileSync(join(folder, 'main.py'), code);
}

/** Kodi keeps a source's scraper only in its video database. */
function chooseScraper(content) {
  const databases = join(home, '.kodi/userdata/Database');
  const database = readdirSync(databases).find((name) => /^MyVideos\d+\.db$/.test(name));
  const values = `'${media}/${content}/', '${content}', '${scrapers[content]}', ${content === 'tvshows' ? 0 : 9}`;
  const insert = `INSERT INTO path (strPath, strContent, strScraper, scanRecursive, useFolderNames, strSettings,
    noUpdate, exclude) VALUES (${values}, ${Number(content === 'movies')}, '', 0, 0)`;
  execFileSync('sqlite3', ['-cmd', '.timeout 5000', join(databases, database), insert]);
}

writeEnvironmentScript();
const kodi = await startKodi({ home, sources: { music: join(media, 'music') } });
try {
  const ask = (method, params) => call(kodi.url, method, params);
  const events = await connect('127.0.0.1', kodi.tcpPort);
  for (const addonid of ['script.environment', ...Object.values(scrapers)])
    await ask('Addons.SetAddonEnabled', { addonid, enabled: true });
  await ask('Addons.ExecuteAddon', { addonid: 'script.environment' });
  await waitFor('the environment', () => existsSync(join(home, 'ready')), 30_000, 100);
  for (const content of ['movies', 'tvshows', 'musicvideos']) if (scrapers[content]) chooseScraper(content);
  await ask('Settings.SetSettingValue', ['musiclibrary.downloadinfo', true]);
  for (const content of ['albums', 'artists'])
    await ask('Settings.SetSettingValue', [`musiclibrary.${content}scraper`, scrapers[content]]);
  for (const [name, params] of [['VideoLibrary'], ['AudioLibrary', { directory: `${media}/music/` }]]) {
    await ask(`${name}.Scan`, params);
    await events.take('the scan', ({ method }) => method === `${name}.OnScanFinished`, 200_000);
  }
  const answers = [];
  for (const question of QUESTIONS) answers.push(await ask(...question));
  console.log(JSON.stringify(answers));
  events.close();
} finally {
  await kodi.stop();
  services.stop();
}
