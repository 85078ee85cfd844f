import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { freePorts, startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';
import * as lighttpd from '../system/files/servers/lighttpd.js';
import * as samba from '../system/files/servers/samba.js';

const SECRET = /p(@|%40)ss/;
const loginOf = ({ LOGIN }) => `${LOGIN.user}:${encodeURIComponent(LOGIN.password)}`;

function makeMedia() {
  const folder = scratchFolder({
    'Films/Film #1.de.srt': '1\n00:00:00,000 --> 00:01:00,000\nHallo\n',
    'Films/list.m3u': `FILM #1.MKV\n/etc/hostname\nspecial://profile/passwords.json\n..\\Films\\song.mp3\n`,
    'Films/More/.keep': '',
    'private.txt': 'not in the source',
  });
  ffmpeg('-f lavfi -i testsrc=s=64x64:r=5:d=600 -c:v mpeg4 -g 5', `${folder}/Films/Film #1.mkv`);
  ffmpeg('-f lavfi -i color=red:s=32x32 -frames:v 1', `${folder}/Films/Film #1-poster.png`);
  ffmpeg('-f lavfi -i sine=d=1 -metadata title=Tagged', `${folder}/Films/song.mp3`);
  symlinkSync('..', `${folder}/Films/More/loop`);
  return folder;
}

describe('sources on servers', { skip: samba.skip ?? lighttpd.skip }, () => {
  let smb, web, box, args, sources, film;
  before(async () => {
    const folder = makeMedia();
    [smb, web] = [await samba.startSamba(folder), await lighttpd.startLighttpd(folder)];
    sources = {
      smb: `smb://${smb.host}/My Media/Films/`,
      dav: `dav://${web.host}/digest/Films/`,
      http: `http://${web.host}/basic/Films/`,
    };
    film = `${sources.smb}Film #1.mkv`;
    args = Object.entries(sources).flatMap(([scheme, path]) => [
      '--source',
      `videos=${path.replace('//', `//${loginOf(scheme === 'smb' ? samba : lighttpd)}@`)}`,
    ]);
    const [unused] = await freePorts(1);
    box = await startBox({
      args: [...args, '--log-level', 'debug'],
      env: { http_proxy: `http://127.0.0.1:${unused}` },
    });
  });
  after(() => Promise.all([box?.stop(), smb?.kill(), web?.kill()]));

  const list = async (directory, media) => (await box.call('Files.GetDirectory', [directory, media])).files;
  const get = (route, path, headers) => fetch(`${box.url}/${route}/${encodeURIComponent(path)}`, { headers });
  const playing = (name) => box.call('Player.GetProperties', [1, [name]]).then((answer) => answer[name]);

  async function playFromMinute5(file) {
    await box.call('Player.Open', { item: { file } });
    await box.notification('Player.OnAVStart');
    await box.call('Player.Seek', [1, { time: { minutes: 5 } }]);
    await waitFor('playback after the seek', async () => {
      const { minutes, seconds, milliseconds } = await playing('time');
      return minutes === 5 && seconds + milliseconds > 0;
    });
  }

  async function stopPlaying() {
    await box.call('Player.Stop', [1]);
    await box.notification('Player.OnStop');
  }

  for (const scheme of ['smb', 'dav', 'http']) {
    test(`${scheme}:// is browsed, served, and played with its subtitles`, async () => {
      const root = sources[scheme];
      const entries = await list(root, 'files');
      const pathOf = (label) => entries.find((entry) => entry.label === label).file;
      assert.deepEqual(
        (await list(pathOf('list.m3u'), 'video')).map(({ file }) => file),
        [pathOf('Film #1.mkv'), pathOf('song.mp3')],
      );

      const part = await get('vfs', pathOf('Film #1.de.srt'), { range: 'bytes=-6' });
      assert.deepEqual([part.status, await part.text()], [206, 'Hallo\n']);
      const image = await get('image', `image://${encodeURIComponent(pathOf('Film #1-poster.png'))}/`);
      assert.deepEqual([image.status, image.headers.get('content-type')?.split('/')[0]], [200, 'image']);
      for (const way of ['../', '..\\', '%2e%2e/']) {
        assert.notEqual((await get('vfs', `${root}${way}private.txt`)).status, 200);
      }

      await playFromMinute5(pathOf('Film #1.mkv'));
      assert.deepEqual(
        (await playing('subtitles')).map(({ language }) => language),
        ['ger'],
      );
      const { item } = await box.call('Player.GetItem', [1, ['file', 'art']]);
      assert.equal(item.file, pathOf('Film #1.mkv'));
      assert.match(item.art.poster, /poster\.png/);
      await stopPlaying();
    });
  }

  test('a share is scanned, and is not cleaned away while its server is gone', async (t) => {
    const source = `movies=${sources.smb.replace('//', `//${loginOf(samba)}@`)}`;
    const own = await startBox({ args: ['--source', source, '--no-scan'] });
    t.after(() => own.stop());
    const movies = async () => (await own.call('VideoLibrary.GetMovies', [['file', 'streamdetails']])).movies;
    await own.call('VideoLibrary.Scan');
    await own.notification('VideoLibrary.OnScanFinished');
    const [movie] = await movies();
    assert.deepEqual([movie.file, movie.streamdetails.video[0].width], [film, 64]);
    await smb.kill();
    await own.call('VideoLibrary.Clean', { showdialogs: false });
    await own.notification('VideoLibrary.OnCleanFinished').finally(() => smb.start());
    assert.deepEqual(await movies(), [movie]);
  });

  test('the passwords are in one file, and nowhere else', async () => {
    const typed = film.replace('//', `//${loginOf(samba)}@`);
    const answers = [
      await box.call('Files.GetSources', ['video']),
      await box.request('Files.GetFileDetails', [typed, 'video', ['file']]),
      await box.request('Files.PrepareDownload', [typed]),
      await box.request('Files.GetDirectory', [`${typed}/absent`]),
    ];
    await playFromMinute5(typed);
    answers.push(await box.call('Player.GetItem', [1, ['file']]), await box.label('Player.FilenameAndPath'));
    await stopPlaying();
    assert.deepEqual(
      answers[0].sources.map(({ file }) => file),
      Object.values(sources),
    );
    assert.doesNotMatch(JSON.stringify(answers) + box.output, SECRET);
    const holders = readdirSync(box.home, { recursive: true, withFileTypes: true })
      .filter(
        (entry) => entry.isFile() && SECRET.test(readFileSync(`${entry.parentPath}/${entry.name}`, 'latin1')),
      )
      .map(({ name }) => name);
    assert.deepEqual(holders, ['passwords.json']);
  });

  test('a server that sleeps holds up nothing, and its source and resume point outlast its absence', async () => {
    await playFromMinute5(film);
    smb.signal('SIGSTOP');
    const stuck = box.request('Files.GetDirectory', [sources.smb]).catch(() => undefined);
    assert.ok((await list(sources.dav, 'video')).length > 0);
    assert.equal(await box.stop(), 0);
    await stuck;
    await smb.kill();

    box = await startBox({ args, home: box.home });
    assert.equal((await box.call('Files.GetSources', ['video'])).sources[0].file, sources.smb);
    assert.equal((await get('vfs', film)).status, 504);
    await smb.start();
    const { filedetails } = await box.call('Files.GetFileDetails', [film, 'video', ['resume']]);
    assert.equal(Math.floor(filedetails.resume.position / 60), 5);
  });
});
