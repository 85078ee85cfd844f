import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { withNames } from '#library/music/scan/names.js';
import { readRawTags, readTags } from '#library/tags/read-tags.js';
import { songTags } from '#library/tags/song-tags.js';
import { scratchFolder } from '../../support/scratch.js';
import { bareMp3, encoded, mp3, mp3WithId3v1 } from './tagged-files.js';

const placeOf = (bytes, name = 'song.mp3') => ({ path: `${scratchFolder({ [name]: bytes })}/${name}` });
const tagsOf = async (bytes, name) => (await readTags(placeOf(bytes, name))).tags;
const pick = (object, like) => Object.fromEntries(Object.keys(like).map((name) => [name, object[name]]));

/** A version 2.2 or 2.3 tag, from frames whose bodies are given as bytes. */
function oldTag(version, frames, { unsynchronised = false } = {}) {
  const parts = Object.entries(frames).map(([id, body]) => {
    const header = Buffer.alloc(version === 2 ? 6 : 10);
    header.write(id);
    header.writeUIntBE(body.length, id.length, id.length);
    return Buffer.concat([header, body]).toString('latin1');
  });
  const tag = Buffer.from(
    unsynchronised ? parts.join('').replaceAll('\xff', '\xff\0') : parts.join(''),
    'latin1',
  );
  const header = Buffer.of(
    0x49,
    0x44,
    0x33,
    version,
    0,
    unsynchronised ? 0x80 : 0,
    0,
    0,
    tag.length >> 7,
    tag.length & 127,
  );
  return Buffer.concat([header, tag, bareMp3()]);
}
const latin = (text) => Buffer.from(`\0${text}`, 'latin1');
const wide = (text, encoding = 'utf-16le') =>
  Buffer.concat([Buffer.of(1), iconv.encode(text, encoding, { addBOM: true })]);

test('artists are told apart as Kodi does', async () => {
  const cases = [
    [{ TPE1: 'A / B' }, ['A', 'B']],
    [{ TPE1: ['A', 'B'] }, ['A', 'B']],
    [{ TPE1: 'A feat. B; C' }, ['A', 'B', 'C']],
    [{ TPE1: 'AC/DC' }, ['AC/DC']],
    [{ TPE1: 'Earth, Wind & Fire' }, ['Earth, Wind & Fire']],
    [{ TPE1: 'A & B', 'TXXX:MusicBrainz Artist Id': '1/2' }, ['A', 'B']],
    [{ TPE1: 'A & B', 'TXXX:MusicBrainz Artist Id': '1' }, ['A & B']],
    [{ TPE1: 'A meets B', 'TXXX:Artists': ['A', 'B'] }, ['A', 'B']],
  ];
  for (const [frames, artists] of cases)
    assert.deepEqual((await tagsOf(mp3({ TIT2: 'T', ...frames }))).artists, artists, JSON.stringify(frames));
});

test('every kind of ID3 tag gives the same song', async () => {
  const wanted = {
    title: 'Señor ÿ',
    artists: ['AC/DC'],
    genres: ['Rock'],
    year: 1996,
    track: 7,
    bitrate: 65,
  };
  const v3 = { TPE1: latin('AC/DC'), TCON: latin('Rock'), TYER: latin('1996'), TRCK: latin('07/12') };
  const files = {
    1: mp3WithId3v1({
      title: Buffer.from('Señor ÿ', 'latin1'),
      artist: 'AC/DC',
      album: '',
      year: '1996',
      track: 7,
      genre: 17,
    }),
    2.2: oldTag(2, {
      TT2: latin('Señor ÿ'),
      TP1: latin('AC/DC'),
      TCO: latin('(17)'),
      TYE: latin('1996'),
      TRK: latin('7'),
    }),
    '2.3 in UTF-16': oldTag(3, { TIT2: wide('Señor ÿ'), ...v3 }),
    '2.3 in big-endian UTF-16': oldTag(3, { TIT2: wide('Señor ÿ', 'utf-16be'), ...v3 }),
    '2.3, unsynchronised': oldTag(3, { TIT2: wide('Señor ÿ'), ...v3 }, { unsynchronised: true }),
    '2.3 with UTF-8 for Latin-1': oldTag(3, { TIT2: Buffer.from('\0Señor ÿ'), ...v3 }),
    2.4: mp3({ TIT2: 'Señor ÿ', TPE1: 'AC/DC', TCON: '17', TDRC: '1996', TRCK: 7 }),
  };
  for (const [kind, bytes] of Object.entries(files))
    assert.deepEqual(pick(await tagsOf(bytes), wanted), wanted, kind);
});

test('text in an old code page is decoded', async () => {
  const texts = {
    'windows-1251': ['Тихая гавань', 'Северный ветер'],
    'windows-1252': ['Café “Müller”', 'Zoë'],
    shift_jis: ['静かな港のうたをもういちど', 'きたかぜオーケストラ'],
  };
  for (const [encoding, [title, artist]] of Object.entries(texts)) {
    const tags = await tagsOf(
      mp3({ TIT2: iconv.encode(title, encoding), TPE1: iconv.encode(artist, encoding) }),
    );
    assert.deepEqual([tags.title, ...tags.artists], [title, artist], encoding);
  }
});

test('the other formats give their tags and their length', async () => {
  for (const extension of ['flac', 'ogg', 'opus', 'm4a', 'wv', 'wma']) {
    const bytes = encoded(extension, {
      title: 'Ünï',
      artist: 'A / B',
      album_artist: 'C',
      album: 'D',
      track: 4,
    });
    const tags = await tagsOf(bytes, `song.${extension}`);
    const wanted = { title: 'Ünï', artists: ['A', 'B'], albumArtists: ['C'], album: 'D', track: 4 };
    assert.deepEqual(pick(tags, wanted), wanted, extension);
    assert.equal(Math.floor(tags.duration), 2, extension);
  }
});

test('a tag that is cut off or scrambled anywhere ends in tags or in an error of the parser', async () => {
  const whole = mp3({ TIT2: 'Title', TPE1: 'Artist', COMM: 'Text', POPM: 128, 'TXXX:MOOD': 'Calm' });
  for (let at = 3; at < 100; at++) {
    const scrambled = Buffer.from(whole).fill(0xff, at, at + 1);
    for (const bytes of [whole.subarray(0, at), scrambled]) {
      const outcome = await readRawTags(placeOf(bytes)).then(songTags, (error) => error);
      assert.doesNotMatch(outcome.stack ?? '', /^.*\n.*library\/tags\//, `at byte ${at}`);
    }
  }
});

test('names stand in for missing tags', () => {
  const cases = {
    'Ada Reed/Tides (1999)/03 - Low Water.mp3': ['Ada Reed', 'Tides', '1999', undefined, 3, 'Low Water'],
    'Ada Reed/1999 - Tides/CD 2/03. Low Water.mp3': ['Ada Reed', 'Tides', '1999', 2, 3, 'Low Water'],
    'Ada_Reed_-_Tides/2-03_Low_Water.mp3': ['Ada Reed', 'Tides', undefined, 2, 3, 'Low Water'],
    'Mix/07 Bo Sedge - Echo.mp3': ['Bo Sedge', 'Mix', undefined, undefined, 7, 'Echo'],
    'Ada Reed/1984/7 Seas.mp3': ['Ada Reed', '1984', undefined, undefined, undefined, '7 Seas'],
    'Bo Sedge - Echo.mp3': ['Bo Sedge', '', undefined, undefined, undefined, 'Echo'],
  };
  for (const [path, wanted] of Object.entries(cases)) {
    const folders = path.split('/');
    const { byline, tags } = withNames(
      songTags({ fields: [], sound: {} }),
      folders.slice(0, -1),
      folders.at(-1),
    );
    assert.deepEqual(
      [byline.shown, tags.album, tags.releaseDate, tags.disc, tags.track, tags.title],
      wanted,
      path,
    );
  }
});
