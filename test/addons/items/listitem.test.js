import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { reported, startBoxWith } from '../../support/addons.js';
import { ID, shop, URL } from '../plugins/shop.js';

/** Statements on `item` and its tags `video` and `music`, an expression, and its value. */
const CASES = [
  [
    "item.setInfo('video', {'Title': b'caf\\xc3\\xa9', 'year': '1999 AD'})",
    '[video.getTitle(), video.getYear()]',
    ['café', 1999],
  ],
  [
    "item.setInfo('video', {'genre': 'A / B', 'plot': None, 'rating': float('nan')})",
    '[video.getGenres(), video.getPlot(), video.getRating()]',
    [['A', 'B'], '', 0],
  ],
  [
    "video.setDirectors(['A', 'B']); item.setInfo(type='video', infoLabels={'credits': 'W'})",
    '[video.getDirector(), video.getWriters()]',
    ['A / B', ['W']],
  ],
  ["item.setInfo('video', {'cast': ['A', ('B', 'R')]})", 'video.getCast()', 'A\nB as R'],
  ["item.setCast([{'name': 'A', 'order': '2'}])", 'video.getActors()[0].getOrder()', 2],
  [
    "item.setRating('a', 1.5, 10); item.setRating('b', 2.5, defaultt=True)",
    "[video.getRating(), item.getVotes('a')]",
    [2.5, 10],
  ],
  [
    "item.setUniqueIDs({'imdb': 'tt1', 'tmdb': 5}, 'tmdb')",
    "[video.getIMDBNumber(), item.getUniqueID('imdb')]",
    ['5', 'tt1'],
  ],
  [
    "item.setProperty('TotalTime', 9); item.setProperty('ResumeTime', '3')",
    "[video.getResumeTimeTotal(), item.getProperty('resumetime')]",
    [9, '3.000000'],
  ],
  [
    "item.setProperties({'Key': 1, 'fanart_image': 'f'})",
    "[item.getProperty('KEY'), item.getArt('fanart')]",
    ['1', 'f'],
  ],
  [
    "video.setPremiered('2001-02-03'); video.setLastPlayed('2020-01-02 15:04:05')",
    '[video.getYear(), video.getPremiered(), video.getLastPlayedAsW3C()]',
    [2001, '02/03/2001', '2020-01-02T15:04:05+00:00'],
  ],
  [
    "item.setInfo('music', {'tracknumber': '3'}); music.setDbId(dbId=4, type='song')",
    '[music.getTrack(), music.getDbId()]',
    [3, 4],
  ],
  ['pass', '[video.getSeason(), video.getDbId(), video.getTitle(), music.getYear()]', [-1, -1, '', 0]],
  [
    "item = ListItem('a', 'b', 'icon', 'thumb', 'path')",
    "[item.getArt('icon'), item.getArt('thumb'), item.getPath()]",
    ['icon', 'thumb', 'path'],
  ],
  [
    "item = type('Mine', (ListItem,), {'__init__': lambda *_: None})('a'); item.setLabel2(None)",
    '[item.getLabel(), item.getLabel2()]',
    ['a', ''],
  ],
];

const CODE = `
def cases():
    values = []
    for statements, expression in json.loads(Q['cases']):
        item = ListItem()
        names = {**globals(), 'item': item, 'video': item.getVideoInfoTag(), 'music': item.getMusicInfoTag()}
        exec(statements, names)
        values.append(eval(expression, names))
    report('values', values)
    end()

def everything():
    item = ListItem(label='Label', label2='Second', offscreen=True)
    item.setArt({'thumb': 'thumb.png', 'clearart': 'clearart.png'})
    item.addStreamInfo('video', {'codec': 'h264', 'duration': 1200})
    item.addStreamInfo('audio', {'codec': 'ac3', 'language': 'en'})
    item.setInfo('video', {'genre': 'Comedy', 'year': 2005})
    item.addContextMenuItems([('Entry', 'Action(Info)')])
    item.setProperty('IsPlayable', 'true')
    item.setSubtitles([DATA + 'words.en.srt'])
    item.setMimeType('video/mp4')
    item.setContentLookup(False)
    item.setUniqueIDs({'imdb': 'tt1'})
    item.setRating(**{'type': 'imdb', 'rating': 6.5, 'votes': 12, 'defaultt': True})
    xbmcplugin.addDirectoryItem(H, URL + '?action=play', item)
    end()

def older():
    import inspect
    from collections import MutableMapping
    report('older', [inspect.getargspec(add).keywords, isinstance({}, MutableMapping)])
    end()
`;

let box;
before(async () => (box = await startBoxWith([shop(CODE)])));
after(() => box.stop());

test('setInfo and the tags share one store, and take what Kodi takes', async () => {
  const cases = JSON.stringify(CASES.map((one) => one.slice(0, 2)));
  await box.call('Files.GetDirectory', { directory: `${URL}cases?${new URLSearchParams({ cases })}` });
  const values = await reported(box, ID, 'values');
  for (const [index, [statements, , expected]] of CASES.entries())
    assert.deepEqual(values[index], expected, statements);
});

test('an item with all that a virtual folder can say reaches a client', async () => {
  const properties = [
    'art',
    'genre',
    'year',
    'runtime',
    'mimetype',
    'uniqueid',
    'rating',
    'votes',
    'streamdetails',
  ];
  const { files } = await box.call('Files.GetDirectory', { directory: `${URL}everything`, properties });
  const [{ streamdetails, ...item }] = files;
  assert.deepEqual(item, {
    file: `${URL}?action=play`,
    filetype: 'file',
    type: 'unknown',
    label: 'Label',
    art: { thumb: 'image://thumb.png/', clearart: 'image://clearart.png/' },
    genre: ['Comedy'],
    year: 2005,
    runtime: 1200,
    mimetype: 'video/mp4',
    uniqueid: { imdb: 'tt1' },
    rating: 6.5,
    votes: '12',
  });
  assert.deepEqual([streamdetails.video[0].codec, streamdetails.audio[0].language], ['h264', 'en']);
});

test('code for Python 3.8 finds the names that later versions dropped', async () => {
  await box.call('Files.GetDirectory', { directory: `${URL}older` });
  assert.deepEqual(await reported(box, ID, 'older'), ['properties', true]);
});
