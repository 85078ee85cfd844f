// An add-on that runs the Python which a test hands it.
import { SCRIPT, reported, startBoxWith } from '../../support/addons.js';

export const ID = 'script.rig';

const MAIN = `import base64, sys, time, xbmc, xbmcaddon, xbmcgui, xbmcvfs, probe
from xbmcgui import *

PATH = xbmcaddon.Addon().getAddonInfo('path')
dialog = Dialog()

def report(name, value=True):
    probe.report(sys.argv[1] + name, value)

def failure(call):
    try:
        call()
    except Exception as error:
        return type(error).__name__

def until(name):
    while not Window(10000).getProperty(sys.argv[1] + name):
        xbmc.sleep(20)

exec(base64.urlsafe_b64decode(sys.argv[2] + '=='))
report('end')
`;

export const rigAddon = ({ id = ID, files, ...rest } = {}) => ({
  id,
  extension: SCRIPT,
  files: { 'main.py': MAIN, ...files },
  ...rest,
});

export const startRig = (addon, options, others = []) => startBoxWith([rigAddon(addon), ...others], options);

let runs = 0;

/** Starts the code. `heard(name)` resolves to what it has reported, and `allow(name)` ends its `until(name)`. */
export async function python(box, code, id = ID) {
  const prefix = `r${++runs}-`;
  const start = (...params) => box.call('Addons.ExecuteAddon', { addonid: id, params });
  await start(prefix, Buffer.from(code).toString('base64url'));
  return {
    heard: (name) => reported(box, id, prefix + name),
    allow: (name) => python(box, `Window(10000).setProperty('${prefix}${name}', 'yes')`, id),
  };
}

export async function act(box, ...actions) {
  for (const action of actions) await box.call('Input.ExecuteAction', { action });
}

export const opened = (box, window) => box.until(`Window.IsActive(${window})`);
export const closed = (box, window) => box.until(`!Window.IsActive(${window})`);

export const square = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${colour}"/></svg>`;
