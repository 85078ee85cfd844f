// A plug-in whose folders and streams are Python functions of the test, named by the path of the URL.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLUGIN } from '../../support/addons.js';
import { waitFor } from '../../support/wait.js';

export const ID = 'plugin.video.shop';
export const URL = `plugin://${ID}/`;

const HEAD = `import json, os, sys, time, xbmc, xbmcgui, xbmcplugin, xbmcvfs
from urllib.parse import parse_qsl
from xbmcgui import ListItem
from probe import report
H, URL, Q = int(sys.argv[1]), '${URL}', dict(parse_qsl(sys.argv[2][1:]))
DATA = xbmcvfs.translatePath('special://profile/addon_data/${ID}/')

def add(label, route, folder=False, playable=False, video=None, music=None, **properties):
    item = ListItem(label)
    if video: item.setInfo('video', video)
    if music: item.setInfo('music', music)
    item.setProperties({**properties, **({'IsPlayable': 'true'} if playable else {})})
    xbmcplugin.addDirectoryItem(H, route if '/' in route[:8] else URL + route, item, folder)

def end(**options):
    xbmcplugin.endOfDirectory(H, **options)
`;

const TAIL = `
with open(DATA + 'runs', 'a') as runs:
    print(json.dumps(sys.argv), file=runs)
globals()[sys.argv[0][len(URL):].split('/')[0] or 'root']()
`;

export const shop = (code, rest = {}) => ({
  id: ID,
  name: 'Shop',
  extension: PLUGIN,
  ...rest,
  files: { 'main.py': HEAD + code + TAIL, ...rest.files },
});

/** The `sys.argv` of each run of a route so far. */
export function runsOf(box, route) {
  const path = join(box.home, 'userdata/addon_data', ID, 'runs');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line) => JSON.parse(line)).filter(([base]) => base === URL + route);
}

export const ran = (box, route, times = 1) =>
  waitFor(`${times} runs of ${route}`, () => runsOf(box, route)[times - 1]);

export const logged = (box, pattern) =>
  waitFor(
    () => `${pattern} in:\n${box.output}`,
    () => pattern.test(box.output),
  );
