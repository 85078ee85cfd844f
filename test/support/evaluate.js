// An add-on that runs whatever Python a test hands it, through the real sandbox.
import { reported } from './addons.js';

const MAIN = `import json, os, socket, subprocess, sys, threading, time, xbmc, xbmcvfs
from probe import report

def rpc(method, **params):
    answer = json.loads(xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method=method, params=params))))
    return answer['error'] if 'error' in answer else answer['result']

*statements, last = bytes.fromhex(sys.argv[2]).decode().split('\\n')
try:
    exec('\\n'.join(statements))
    result = eval(last)
except Exception as error:
    result = type(error).__name__
report(sys.argv[1], result)
`;

export const evaluator = (id, more = {}) => ({ id, ...more, files: { 'main.py': MAIN, ...more.files } });

let count = 0;

/** Starts the code without waiting for it. Resolves to the name under which it reports. */
export async function launch(box, addonid, code) {
  const name = `result${count++}`;
  await box.call('Addons.ExecuteAddon', { addonid, params: [name, Buffer.from(code).toString('hex')] });
  return name;
}

/** Resolves to the value of the code's last line, or to the name of the exception that it raised. */
export const evaluate = async (box, addonid, code) =>
  reported(box, addonid, await launch(box, addonid, code));
