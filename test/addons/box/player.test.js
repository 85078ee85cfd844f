import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { PLUGIN, startBoxWith } from '../../support/addons.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import { consoleAddon, python } from './console.js';

const chapter = (start, end) => `[CHAPTER]\nTIMEBASE=1/1\nSTART=${start}\nEND=${end}\n`;
const media = scratchFolder({
  'chapters.txt': `;FFMETADATA1\n${chapter(0, 100)}${chapter(100, 200)}`,
  'words.srt': '1\n00:00:00,000 --> 00:00:20,000\nHello\n',
  'songs.m3u': 'one.mp3\ntwo.mp3\n',
  'damaged.mkv': 'no film',
});
const at = (name) => join(media, name);
const RESOLVER = {
  id: 'plugin.video.resolver',
  extension: PLUGIN,
  files: {
    'main.py': `import sys, xbmc, xbmcgui, xbmcplugin
assert not xbmc.Player().isPlaying()
xbmc.Player().stop()
item = xbmcgui.ListItem(path='${at('film.mkv')}')
item.setProperty('token', 'secret')
xbmcplugin.setResolvedUrl(int(sys.argv[1]), True, item)`,
  },
};

let box;
before(async () => {
  ffmpeg(
    `-f lavfi -i color=d=200:s=32x18:r=1 -f lavfi -i anullsrc=r=8000:cl=mono:d=200 -i ${at('chapters.txt')} -map 0
    -map 1 -map 1 -map_chapters 2 -c:a flac -metadata:s:a:0 language=eng -metadata:s:a:1 language=ger`,
    at('film.mkv'),
  );
  copyFileSync(ffmpeg('-f lavfi -i sine=d=2', at('one.mp3')), at('two.mp3'));
  const args = ['--source', `videos=${media}`, '--no-scan'];
  box = await startBoxWith([consoleAddon(), RESOLVER], { args });
});
afterEach(() => box.call('Input.ExecuteAction', ['stop']));
after(() => box.stop());

const withPlayer = (body) => python(box, `MEDIA = '${media}/'\nplayer = recording(xbmc.Player)\n${body}`);

test('while nothing plays, the getters raise and the rest do not', async () => {
  const answers = await withPlayer(`player.stop(), player.pause(), player.playnext()
getters = (player.getPlayingFile, player.getTime, player.getVideoInfoTag, lambda: player.seekTime(1))
kinds = {raised(getter).split(':')[0] for getter in getters}
return [*kinds, player.isPlaying(), player.getSubtitles(), player.getAvailableVideoStreams()]`);
  assert.deepEqual(answers, ['RuntimeError', false, '', []]);
});

test('a video plays with its ListItem, and each control is heard', async () => {
  const seen = await withPlayer(`item = xbmcgui.ListItem('Label')
item.setInfo('video', {'title': 'Title', 'plot': 'Plot'})
item.setProperties({'mine': 'yes', 'StartOffset': '30'})
player.play(MEDIA + 'film.mkv', item)
until(lambda: ['onAVStarted'] in heard)
seen = {'first': heard[:3], 'file': player.getPlayingFile(), 'late': player.getTime() >= 30}
tag = player.getVideoInfoTag()
seen['item'] = tag.getTitle(), tag.getPlot(), player.getPlayingItem().getProperty('mine')
seen['state'] = round(player.getTotalTime()), player.isPlayingVideo(), player.isPlayingAudio()
player.pause(), hear('onPlayBackPaused')
player.seekTime(10)
seen['seek'] = hear('onPlayBackSeek')[0]
player.seekTime(100)
seen['chapter'] = hear('onPlayBackSeekChapter')
player.pause(), hear('onPlayBackResumed')
rpc('Player.SetSpeed', playerid=1, speed=2)
seen['speed'] = hear('onPlayBackSpeedChanged')
player.setAudioStream(1)
until(lambda: xbmc.getInfoLabel('VideoPlayer.AudioLanguage') == 'ger')
player.setSubtitles(MEDIA + 'words.srt')
until(player.getSubtitles)
player.showSubtitles(False)
seen['streams'] = player.getAvailableAudioStreams(), len(player.getAvailableSubtitleStreams())
seen['shown'] = xbmc.getCondVisibility('VideoPlayer.SubtitlesEnabled')
item.setInfo('video', {'title': 'Later'})
player.updateInfoTag(item)
seen['updated'] = player.getVideoInfoTag().getTitle()
player.stop(), hear('onPlayBackStopped')
return seen`);
  assert.deepEqual(seen, {
    first: [['onPlayBackStarted'], ['onAVChange'], ['onAVStarted']],
    file: at('film.mkv'),
    late: true,
    item: ['Title', 'Plot', 'yes'],
    state: [200, true, false],
    seek: 10_000,
    chapter: [2],
    speed: [2],
    streams: [['eng', 'ger'], 1],
    shown: false,
    updated: 'Later',
  });
});

test('a windowed video stays behind the menus, and the next does not', async () => {
  const isFullScreen = await withPlayer(`seen = []
for windowed in (True, False):
  player.play(MEDIA + 'film.mkv', windowed=windowed), hear('onAVStarted')
  seen.append(xbmc.getCondVisibility('VideoPlayer.IsFullscreen'))
return seen`);
  assert.deepEqual(isFullScreen, [false, true]);
});

test('a damaged file is an error, and one outside the sources is refused', async () => {
  const outside = join(scratchFolder({ 'private.mkv': '' }), 'private.mkv');
  const [heard, ...refusals] = await withPlayer(`player.play(MEDIA + 'damaged.mkv')
until(lambda: ['onPlayBackStopped'] in heard)
calls = (player.play, xbmc.PlayList(1).add, player.setSubtitles)
return [heard, *(raised(lambda: call('${outside}')).split(':')[0] for call in calls)]`);
  assert.deepEqual(heard, [['onPlayBackError'], ['onPlayBackStopped']]);
  assert.deepEqual(refusals, Array(3).fill('PermissionError'));
});

test('a plug-in may stop the player as it resolves, and what it resolved is its own', async () => {
  const seen = await withPlayer(`player.play('plugin://plugin.video.resolver/?id=1'), hear('onAVStarted')
return player.getPlayingFile(), player.getPlayingItem().getProperty('token')`);
  assert.deepEqual(seen, ['plugin://plugin.video.resolver/?id=1', '']);
});

test('a loaded playlist plays through, with the callbacks of Kodi', async () => {
  const [loaded, heard] = await withPlayer(`songs = xbmc.PlayList(xbmc.PLAYLIST_MUSIC)
loaded = songs.load(MEDIA + 'gone.m3u'), songs.load(MEDIA + 'songs.m3u'), len(songs), songs[-1].getPath()
player.play(songs)
until(lambda: ['onPlayBackEnded'] in heard)
return loaded, [event[0] for event in heard]`);
  assert.deepEqual(loaded, [false, true, 2, at('two.mp3')]);
  const start = ['onPlayBackStarted', 'onAVStarted'];
  assert.deepEqual(heard, [...start, 'onQueueNextItem', ...start, 'onPlayBackEnded']);
});

test('a playlist is edited, shuffled and played from a position', async () => {
  const seen = await withPlayer(`videos = xbmc.PlayList(xbmc.PLAYLIST_VIDEO)
labels = lambda: ''.join(item.getLabel() for item in videos)
videos.clear()
for label in 'bcdefghijklmnop':
  videos.add(MEDIA + 'film.mkv', xbmcgui.ListItem(label))
videos.add(MEDIA + 'one.mp3', xbmcgui.ListItem('?'), index=3)
videos.add(url=MEDIA + 'film.mkv', listitem=xbmcgui.ListItem('a'), index=0)
seen = [labels()]
videos.remove(MEDIA + 'one.mp3')
videos.shuffle()
seen.append(labels() != ''.join(sorted(labels())))
videos.unshuffle()
seen.append(labels())
for move in (lambda: player.play(videos, startpos=2), player.playnext, player.playprevious, lambda: player.playselected(7)):
  move(), hear('onAVStarted')
  seen.append(videos.getposition())
return seen + [raised(lambda: videos[99]), raised(lambda: xbmc.PlayList(5))]`);
  assert.deepEqual(seen, [
    'abcd?efghijklmnop',
    true,
    'abcdefghijklmnop',
    ...[2, 3, 2, 7],
    'RuntimeError: the playlist has no item 99',
    'RuntimeError: there is no playlist 5',
  ]);
});

test('what an add-on can leave in a playlist is limited', async () => {
  const [size, problem] = await withPlayer(`videos = xbmc.PlayList(xbmc.PLAYLIST_VIDEO)
videos.clear()
item = xbmcgui.ListItem('heavy')
item.setProperty('ballast', 'x' * 3_000_000)
problem = raised(lambda: [videos.add(MEDIA + 'film.mkv', item) for _ in range(10)])
return len(videos), problem`);
  assert.equal(size, 5);
  assert.match(problem, /cannot hold more than/);
});
