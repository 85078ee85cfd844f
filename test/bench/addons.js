// Times a warm plug-in's listing over Files.GetDirectory, in Hearth and in Kodi.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PLUGIN, startBoxWith, writeAddon } from '../support/addons.js';
import { scratchFolder } from '../support/scratch.js';
import { alone, loadOracle, median, shown, timed } from './beside-kodi.js';

const { startKodi, call, post, request } = await loadOracle();

const ROUNDS = 5;
const LISTINGS = [
  { items: 20, runsARound: 20 },
  { items: 2000, runsARound: 3 },
];
/** As between two presses of a key. Both servers use it to finish one run and get ready for the next. */
const PAUSE_MS = 100;

const ADDON = {
  id: 'plugin.video.bench',
  extension: PLUGIN,
  files: {
    'main.py': `import sys, xbmcgui, xbmcplugin
handle = int(sys.argv[1])
xbmcplugin.setContent(handle, 'movies')
for number in range(int(sys.argv[2][1:])):
    item = xbmcgui.ListItem('Film %d' % number, offscreen=True)
    tag = item.getVideoInfoTag()
    tag.setTitle('Film %d' % number)
    tag.setPlot('What happens in film %d. ' % number * 5)
    tag.setYear(1950 + number % 70)
    item.setArt({'thumb': 'http://127.0.0.1:9/%d.jpg' % number})
    item.setProperty('IsPlayable', 'true')
    xbmcplugin.addDirectoryItem(handle, '%splay?id=%d' % (sys.argv[0], number), item)
xbmcplugin.endOfDirectory(handle, cacheToDisc=False)
`,
  },
};

async function timeListing(servers, { items, runsARound }) {
  const params = {
    directory: `plugin://${ADDON.id}/?${items}`,
    properties: ['title', 'plot', 'year', 'art'],
  };
  const body = JSON.stringify(request('Files.GetDirectory', params));
  const runs = servers.map(() => []);
  for (const { url } of servers) {
    const { total } = (await call(url, 'Files.GetDirectory', params)).limits;
    if (total !== items) throw new Error(`${url} listed ${total} items, not ${items}`);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, server] of servers.entries()) {
      await alone(server, servers, async () => {
        for (let run = 0; run < runsARound; run++) {
          await sleep(PAUSE_MS);
          runs[index].push(await timed(() => post(server.url, body)));
        }
      });
    }
  }
  return runs.map(median);
}

const home = scratchFolder();
writeAddon(join(home, '.kodi/addons'), ADDON);
const kodi = await startKodi({ home });
let box;
try {
  box = await startBoxWith([ADDON]);
  await call(kodi.url, 'Addons.SetAddonEnabled', { addonid: ADDON.id, enabled: true });
  await sleep(2000);
  console.log('| Measure | Kodi | Hearth | Share of Kodi |\n| --- | --- | --- | --- |');
  for (const listing of LISTINGS) {
    const [ours, theirs] = await timeListing(
      [{ url: `${box.url}/jsonrpc`, pid: box.child.pid }, kodi],
      listing,
    );
    const cells = [
      `Warm listing of ${listing.items} items`,
      shown(theirs),
      shown(ours),
      (ours / theirs).toFixed(2),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
} finally {
  await Promise.all([box?.stop(), kodi.stop()]);
}
