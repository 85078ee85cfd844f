// Runs beside a real Kodi, and leaves it with something to move: node use-kodi.js ORACLE LIBRARY
import { join } from 'node:path';

const [oracle, library] = process.argv.slice(2);
const { call, connect } = await import(join(oracle, 'lib/rpc.mjs'));
const ask = (method, params) => call('http://127.0.0.1:8080/jsonrpc', method, params);
const events = await connect('127.0.0.1', 9090);

for (const [name, params] of [['VideoLibrary'], ['AudioLibrary', { directory: `${library}/music/` }]]) {
  await ask(`${name}.Scan`, params);
  await events.take('the scan', ({ method }) => method === `${name}.OnScanFinished`, 200_000);
}
const lastplayed = '2021-02-03 04:05:06';
await ask('VideoLibrary.SetEpisodeDetails', { episodeid: 1, playcount: 2, lastplayed });
await ask('VideoLibrary.SetMovieDetails', { movieid: 2, resume: { position: 1, total: 2 } });
await ask('AudioLibrary.SetSongDetails', { songid: 1, playcount: 7, lastplayed });
await ask('Favourites.AddFavourite', { title: 'Clip é', type: 'media', path: `${library}/clips/clip.mkv` });
await ask('Favourites.AddFavourite', ['Films', 'window', null, 'videos', 'videodb://movies/titles/']);

const answers = [];
for (const question of JSON.parse(process.env.QUESTIONS)) answers.push(await ask(...question));
console.log(JSON.stringify(answers));
events.close();
