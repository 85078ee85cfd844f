// A small IPTV provider on loopback: a channel list, a guide around the present hour, and streams without end.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

const HOUR = 3_600_000;

export const xmltvTime = (time) => `${new Date(time).toISOString().replace(/\D/g, '').slice(0, 14)} +0000`;

export const programme = (channel, start, end, title, more = '') =>
  `<programme start="${xmltvTime(start)}" stop="${xmltvTime(end)}" channel="${channel}"><title>${title}</title>${more}</programme>\n`;

const channelList = (url) => `#EXTM3U
#EXTINF:-1 tvg-id="one.example" tvg-chno="1" tvg-logo="http://logos.invalid/one.png" group-title="News;Favourites",One
${url}/tv/1.ts
#EXTINF:-1 tvg-id="two.example" tvg-chno="2" group-title="Films",Two
#EXTVLCOPT:http-user-agent=Set-top
${url}/tv/2.ts
#EXTINF:-1 tvg-chno="12" group-title="News",Another
${url}/tv/12.ts
#EXTINF:-1 tvg-id="wave.example" tvg-chno="50" radio="true" group-title="Music",Wave
${url}/radio/50.aac
`;

const DETAILS = `<sub-title>The Flood</sub-title><desc>Water rises in the valley.</desc>
<credits><director>Ada Reel</director><actor>Ben Stage</actor><actor>Cy Light</actor><writer>Di Page</writer></credits>
<date>20190304</date><category>Drama</category><category>Nature</category><icon src="http://logos.invalid/valley.png"/>
<episode-num system="xmltv_ns">1.4.0/1</episode-num><star-rating><value>4/5</value></star-rating>`;

/** What is on now began two hours before the present hour and ends two after it, so that a test never sees it end. */
export function guideAround(now, more = '') {
  const at = (hours) => Math.floor(now / HOUR) * HOUR + hours * HOUR;
  const programmes = [
    programme('one.example', at(-3), at(-2), 'Morning News'),
    programme('one.example', at(-2), at(2), 'Valley', DETAILS),
    programme('one.example', at(2), at(3), 'Evening News'),
    programme('one.example', at(26), at(27), 'Evening News'),
    programme('two.example', at(-2), at(2), 'Long Film'),
    programme('wave.example', at(-2), at(2), 'Night Tunes'),
  ];
  const channels = Object.entries({ one: 'One', two: 'Two', wave: 'Wave' }).map(
    ([id, name]) => `<channel id="${id}.example"><display-name>${name}</display-name></channel>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<tv>\n${channels.join('')}${programmes.join('')}${more}</tv>\n`;
}

export const untilRefreshed = (box) =>
  waitFor(
    'the list and the guide',
    async () => (await box.request('PVR.GetProperties', [['scanning']])).result?.scanning === false,
  );

function makeClip() {
  const clip = join(scratchFolder(), 'clip.mkv');
  const inputs = '-f lavfi -i testsrc2=size=160x90:rate=10 -f lavfi -i sine';
  const codecs = '-t 10 -c:v libx264 -preset ultrafast -g 5 -pix_fmt yuv420p -c:a aac';
  execFileSync('ffmpeg', [...`-v error ${inputs} ${codecs}`.split(' '), clip]);
  return clip;
}

/** `files` may be changed, and `requests` holds the path and the headers of each request. */
export async function startProvider() {
  const clip = makeClip();
  const [files, requests, streams] = [{}, [], new Set()];
  const server = createServer(({ url, method, headers }, response) => {
    const path = url.replace(/\?.*/, '');
    requests.push({ path, headers });
    if (!/^\/(tv|radio)\//.test(path)) return response.writeHead(files[path] ? 200 : 404).end(files[path]);
    response.setHeader('content-type', path.startsWith('/tv') ? 'video/mp2t' : 'audio/aac');
    if (method === 'HEAD') return response.end();
    const format = path.startsWith('/tv') ? ['-f', 'mpegts'] : ['-vn', '-f', 'adts'];
    const input = ['-v', 'quiet', '-readrate', '1.5', '-stream_loop', '-1', '-i', clip];
    const ffmpeg = spawn('ffmpeg', [...input, '-c', 'copy', '-flush_packets', '1', ...format, '-'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    streams.add(response);
    ffmpeg.stdout.pipe(response.writeHead(200));
    return response.on('close', () => streams.delete(response) && ffmpeg.kill('SIGKILL'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  files['/list.m3u'] = channelList(url);
  files['/guide.xml.gz'] = gzipSync(guideAround(Date.now()));
  return {
    url,
    files,
    requests,
    streams,
    settings: ['--set', `pvr.m3u=${url}/list.m3u`, '--set', `pvr.xmltv=${url}/guide.xml.gz`],
    stop: () => server.close().closeAllConnections(),
  };
}
