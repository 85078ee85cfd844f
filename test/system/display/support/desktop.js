// An X server of the test's own, without a window manager.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { scratchFolder } from '../../../support/scratch.js';

export const missingTools = ['Xvfb', 'xdotool'].filter((tool) => spawnSync(tool, ['-help']).error);

/** Sends what a window manager sends when its close button is clicked. */
function askToClose(display, window) {
  const x11 = koffi.load('libX11.so.6');
  const connection = x11.func('void *XOpenDisplay(str)')(display);
  const atom = (name) => x11.func('ulong XInternAtom(void *, str, int)')(connection, name, 0);
  const [CLIENT_MESSAGE, FORMAT] = [33, 32];
  const event = new BigUint64Array(24);
  event.set(
    [CLIENT_MESSAGE, 0, 0, 0, window, atom('WM_PROTOCOLS'), FORMAT, atom('WM_DELETE_WINDOW')].map(BigInt),
  );
  x11.func('int XSendEvent(void *, ulong, int, long, void *)')(connection, window, 0, 0, event);
  x11.func('int XCloseDisplay(void *)')(connection);
}

/** Xvfb keeps its screen in a file in XWD format: a header, a palette, then rows of BGRX pixels. */
function readPixel(file, x, y) {
  const dump = readFileSync(file);
  const [headerBytes, rowBytes, colours] = [0, 48, 76].map((offset) => dump.readUInt32BE(offset));
  const offset = headerBytes + 12 * colours + y * rowBytes + 4 * x;
  return [dump[offset + 2], dump[offset + 1], dump[offset], 255];
}

export async function startDesktop() {
  const folder = scratchFolder();
  const args = [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '640x480x24',
    '-fbdir',
    folder,
    '-nolisten',
    'tcp',
    '-noreset',
  ];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const display = `:${String(await once(server.stdout, 'data')).trim()}`;
  const env = { ...process.env, DISPLAY: display, LC_ALL: 'C.UTF-8' };
  return {
    display,
    xdotool: (command) =>
      execFileSync('xdotool', command.split(' '), { env, timeout: 20_000 }).toString().trim(),
    pixelAt: (x, y) => readPixel(join(folder, 'Xvfb_screen0'), x, y),
    askToClose: (window) => askToClose(display, window),
    stop: () => server.kill(),
  };
}
