// An add-on that runs whatever Python a test gives it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reported } from '../../support/addons.js';

const MAIN = `import json, sys, time, traceback, xbmc, xbmcaddon, xbmcgui, xbmcvfs
from probe import report

def until(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline, 'timed out; heard %r' % heard
        xbmc.sleep(10)

def raised(call):
    try:
        call()
    except Exception as error:
        return '%s: %s' % (type(error).__name__, error)

def rpc(method, **params):
    return json.loads(xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method=method, params=params))))

heard = []

def recording(base):
    """An object whose callbacks are noted in heard."""
    note = lambda name: lambda self, *args: heard.append([name, *args])
    return type('Recorder', (base,), {name: note(name) for name in dir(base) if name.startswith('on')})()

def hear(name):
    """Waits for a callback, and gives its arguments."""
    until(lambda: any(event[0] == name for event in heard))
    return heard.pop([event[0] for event in heard].index(name))[1:]

name = sys.argv[1]
DATA = xbmcvfs.translatePath(xbmcaddon.Addon().getAddonInfo('profile'))
try:
    exec(open(DATA + name + '.py').read())
    report(name, {'value': main()})
except Exception:
    report(name, {'error': traceback.format_exc()})
`;

export const consoleAddon = (id = 'script.console', permissions = undefined) => ({
  id,
  permissions,
  files: { 'main.py': MAIN },
});

let runs = 0;

/** `body` is that of a function, indented in any way. Resolves to what it returns. */
export async function python(box, body, id = 'script.console') {
  const name = `run${++runs}`;
  const folder = join(box.home, 'userdata/addon_data', id);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.py`), `def main():\n${body.replace(/^/gm, ' ')}\n`);
  await box.call('Addons.ExecuteAddon', { addonid: id, params: [name] });
  const { value, error } = await reported(box, id, name);
  if (error) throw new Error(error);
  return value;
}
