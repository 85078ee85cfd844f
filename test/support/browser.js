// Chromium, which can reach one box and nothing else.
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findCommand } from '../../app/setup/commands.js';
import { ffmpeg } from './ffmpeg.js';
import { scratchFolder } from './scratch.js';

const executablePath = findCommand('chromium');
export const noBrowser = !executablePath && 'Chromium is not installed';
export const PHONE = { viewport: { width: 390, height: 750 }, isMobile: true, hasTouch: true };

/** A browser trusts loopback more than a box in the home, and sends it more headers, so the box goes by its name. */
const HOST = 'hearth.lan';

export async function openBrowser(box) {
  const rules = [`${HOST}:9090 127.0.0.1:${box.tcpPort}`, `${HOST} 127.0.0.1`, '* ~NOTFOUND'];
  const browser = await chromium.launch({
    executablePath,
    args: [
      ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--no-proxy-server'],
      `--host-resolver-rules=${rules.map((rule) => `MAP ${rule}`).join(',')}`,
    ],
  });
  const errors = [];
  return {
    /** Whatever a script has thrown, or the page's policy has refused. */
    errors,
    close: () => browser.close(),
    async open(path, options) {
      const page = await browser.newPage({ baseURL: `http://${HOST}:${box.httpPort}`, ...options });
      page.setDefaultTimeout(30_000);
      page.on('pageerror', (error) => errors.push(error.stack || error.message));
      page.on(
        'console',
        (line) => line.text().includes('Content Security Policy') && errors.push(line.text()),
      );
      await page.goto(path);
      return page;
    },
  };
}

/** Keeps a picture of the page in the folder that SCREENSHOTS names, if it is set. */
export async function photograph(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

export const FILM = '<img src=x onerror=alert(1)> & "Sons"';
export const SONGS = [
  'Morning',
  'Noon, with a title that is far too long for the screen of any phone',
  'Night',
];

/** A film with a poster, a show and an album. Gives the flags that make them the box's sources. */
export function smallLibrary() {
  const root = scratchFolder({
    'films/Sons/Sons.nfo': `<movie><title>${FILM.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title><year>2001</year></movie>`,
    'shows/Harbour/tvshow.nfo': '<tvshow><title>Harbour</title></tvshow>',
    'shows/Harbour/Harbour S01E02.nfo':
      '<episodedetails><title>Low Tide</title><season>1</season><episode>2</episode></episodedetails>',
    'music/Days/notes.txt': '',
  });
  for (const path of ['films/Sons/Sons.mp4', 'shows/Harbour/Harbour S01E02.mp4'])
    ffmpeg('-f lavfi -i color=teal:size=64x36:rate=1 -t 900 -c:v mpeg4', join(root, path));
  ffmpeg('-f lavfi -i mandelbrot=size=200x300 -frames:v 1', join(root, 'films/Sons/poster.jpg'));
  for (const [index, title] of SONGS.entries()) {
    const tags = [`title=${title}`, 'artist=The Band', 'album=Days', `track=${index + 1}`];
    const recipe = '-f lavfi -i anullsrc=r=8000:cl=mono -t 900'.split(' ');
    ffmpeg([...recipe, ...tags.flatMap((tag) => ['-metadata', tag])], join(root, `music/Days/${index}.flac`));
  }
  const sources = { movies: 'films', tvshows: 'shows', music: 'music' };
  return {
    root,
    args: Object.entries(sources).flatMap(([content, name]) => [
      '--source',
      `${content}=${join(root, name)}`,
    ]),
  };
}

export const untilScanned = (box) =>
  box.until(
    'Library.HasContent(movies) + Library.HasContent(tvshows) + Library.HasContent(music) + !Library.IsScanning',
  );
