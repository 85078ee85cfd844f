// A music folder with the cases that are hard to get right.
import sharp from 'sharp';
import { encoded, mp3, mp3WithId3v1 } from './tagged-files.js';

const id = (digit) => `${digit}`.repeat(8) + '-0000-4000-8000-000000000000';
export const PICTURE = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

export const ALBUM_NFO = `<?xml version="1.0" encoding="UTF-8"?>
<album>
  <title>Salt Marsh</title>
  <review>Recorded in a café by the sea &amp; mixed at night.</review>
  <style>Chamber Pop</style>
  <style>Baroque</style>
  <mood>Wistful</mood>
  <theme>Rain</theme>
  <type>album</type>
  <label>Weir Records</label>
  <releasedate>1999-03-14</releasedate>
  <rating max="10">7.5</rating>
  <userrating>8</userrating>
  <votes>1234</votes>
  <thumb aspect="thumb" preview="http://127.0.0.1:1/small.jpg">http://127.0.0.1:1/large.jpg</thumb>
  <thumb aspect="back">http://127.0.0.1:1/back.jpg</thumb>
</album>
`;

export const ARTIST_NFO = `<artist>
  <name>The Herons</name>
  <sortname>Herons, The</sortname>
  <type>Group</type>
  <disambiguation>Estuary band</disambiguation>
  <genre>Folk</genre>
  <genre>Pop</genre>
  <style>Sea Shanty</style>
  <mood>Calm</mood>
  <instruments>Fiddle</instruments>
  <yearsactive>1990s</yearsactive>
  <formed>1991</formed>
  <disbanded>2004</disbanded>
  <biography>Four friends from Århus.</biography>
</artist>
`;

const heron = { TPE1: 'The Herons', TPE2: 'The Herons', TALB: 'Salt Marsh', TDRC: '1999', TCON: 'Folk' };
const duet = {
  TPE2: 'Ada Reed & Bo Sedge',
  'TXXX:ALBUMARTISTS': ['Ada Reed', 'Bo Sedge'],
  'TXXX:MusicBrainz Album Artist Id': [id(1), id(2)],
  'TXXX:MusicBrainz Album Id': id(3),
  'TXXX:MusicBrainz Release Group Id': id(4),
  'TXXX:MusicBrainz Album Type': 'album',
  'TXXX:MusicBrainz Album Status': 'official',
  TALB: 'Two Voices',
  TSO2: 'Reed, Ada & Sedge, Bo',
  TPUB: 'Sluice',
  TDRC: '2011-05-06',
  TDOR: '1987',
};
const box = {
  TPE1: 'Öresund Quartet',
  TPE2: 'Öresund Quartet',
  TALB: 'Complete Tides',
  TDRC: '2005',
  TCON: 'Classical',
};
const twin = { TPE1: 'Dune 9', TPE2: 'Dune 9', TALB: 'Twin', TDRC: '2015', TCON: 'Rock', TRCK: 1 };
const formats = { artist: 'dune 10', album: 'Formats', date: '2020', genre: 'Ambient' };

export const hardLibrary = () => ({
  'The Herons/artist.nfo': ARTIST_NFO,
  'The Herons/folder.png': PICTURE,
  'The Herons/fanart.png': PICTURE,
  'The Herons/Salt Marsh/album.nfo': ALBUM_NFO,
  'The Herons/Salt Marsh/folder.jpg': PICTURE,
  'The Herons/Salt Marsh/discart.png': PICTURE,
  'The Herons/Salt Marsh/01.mp3': mp3({
    ...heron,
    TIT2: 'The Low Tide',
    TRCK: '1/3',
    TMOO: 'Calm',
    TBPM: 96,
    POPM: 196,
    COMM: 'First take',
    USLT: 'La la',
  }),
  'The Herons/Salt Marsh/02.mp3': mp3({
    ...heron,
    TIT2: 'Eel 10',
    TRCK: 2,
    TPE1: 'The Herons feat. Ada Reed',
    TCON: 'Folk / Pop',
  }),
  'The Herons/Salt Marsh/03.mp3': mp3({
    ...heron,
    TIT2: 'Eel 9',
    TRCK: 3,
    TPE1: 'The Herons / Cy Marram',
    TCON: 'folk;Sea',
    TCOM: 'Cy Marram; Di Samphire',
    TPE3: 'Ed Thrift',
    TEXT: 'Di Samphire',
  }),
  'Duets/Two Voices/1.mp3': mp3({
    ...duet,
    TIT2: 'Écho',
    TRCK: 1,
    TPE1: 'Ada Reed & Bo Sedge',
    'TXXX:MusicBrainz Artist Id': [id(1), id(2)],
    UFID: id(5),
    TSOP: 'Reed, Ada & Sedge, Bo',
    TCON: ['Jazz', 'Pop'],
    APIC: PICTURE,
  }),
  'Duets/Two Voices/2.mp3': mp3({
    ...duet,
    TIT2: 'answer',
    TRCK: 2,
    TPE1: 'Bo Sedge',
    'TXXX:MusicBrainz Artist Id': id(2),
    TSOP: 'Sedge, Bo',
    TCON: '(8)',
    TIPL: ['producer', 'Ed Thrift', 'mix', 'Flo Tern'],
    TMCL: ['guitar', 'Cy Marram', 'orchestra', 'Harbour Players'],
    TPE4: 'Flo Tern',
    APIC: PICTURE,
  }),
  ...Object.fromEntries(
    ['Ebb', 'Flood', 'Slack'].map((name, index) => [
      `Öresund Quartet/Complete Tides/CD${index + 1}/1.mp3`,
      mp3({
        ...box,
        TIT2: `${name} Suite`,
        TRCK: 1,
        TPOS: `${index + 1}/3`,
        TSST: name,
        TCOM: 'Di Samphire',
      }),
    ]),
  ),
  'Öresund Quartet/Complete Tides/cover.jpg': PICTURE,
  'Öresund Quartet/Complete Tides/CD2/folder.jpg': PICTURE,
  'Dune 9/Twin/Disc 1/a.mp3': mp3({ ...twin, TIT2: 'Left', TPOS: 1 }),
  'Dune 9/Twin/Disc 2/a.mp3': mp3({ ...twin, TIT2: 'Right', TPOS: 2 }),
  'Mixes/Flagged/1.mp3': mp3({
    TIT2: 'One',
    TPE1: 'Gil Plover',
    TALB: 'Flagged',
    TCMP: 1,
    TRCK: 1,
    TDRC: '2001',
  }),
  'Mixes/Flagged/2.mp3': mp3({
    TIT2: 'Two',
    TPE1: 'Dune 9',
    TALB: 'Flagged',
    TCMP: 1,
    TRCK: 2,
    TDRC: '2002',
  }),
  'Mixes/Unflagged/1.mp3': mp3({
    TIT2: 'Three',
    TPE1: 'Gil Plover',
    TALB: 'Unflagged',
    TRCK: 1,
    TCON: 'Rock',
  }),
  'Mixes/Unflagged/2.mp3': mp3({ TIT2: 'Four', TPE1: 'Hal Knot', TALB: 'Unflagged', TRCK: 2, TCON: 'Pop' }),
  'Loose/single.mp3': mp3({ TIT2: '100% Alone', TPE1: 'Hal Knot', TDRC: '2019', TCON: 'Pop', APIC: PICTURE }),
  'Loose/nobody.mp3': mp3({ TIT2: "Nobody's", TALB: 'Anonymous', TRCK: 1 }),
  'Loose/old.mp3': mp3WithId3v1({
    title: 'Old Tag',
    artist: 'Ivy Stint',
    album: 'Attic',
    year: '1996',
    track: 7,
    genre: 17,
  }),
  'Formats/1.flac': encoded('flac', {
    ...formats,
    title: 'In FLAC',
    track: 1,
    RATING: 80,
    MOOD: 'Dark',
    PERFORMER: 'Cy Marram (piano)',
    ENSEMBLE: 'Harbour Players',
    LABEL: 'Sluice',
    ARTISTSORT: 'Ten, Dune',
  }),
  'Formats/2.ogg': encoded('ogg', { ...formats, title: 'In Vorbis', track: 2 }),
  'Formats/3.m4a': encoded('m4a', { ...formats, title: 'In MP4', track: 3, composer: 'Di Samphire' }),
  'Formats/4.wv': encoded('wv', { ...formats, title: 'In APE', track: 4 }),
});
