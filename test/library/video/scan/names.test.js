import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseEpisodeName } from '#library/video/scan/episode-names.js';
import { parseMovieName, parseMusicVideoName } from '#library/video/scan/names.js';

test('titles and years come from names', () => {
  for (const [name, title, year, folder] of [
    ['Slow Tide (2004)', 'Slow Tide', 2004],
    ['Slow.Tide.2004.1080p.BluRay.x264-GRP', 'Slow Tide', 2004],
    ['Slow_Tide_[2004]_{tmdb-1}', 'Slow Tide', 2004],
    ['Slow.Tide.DVDRip.XviD', 'Slow Tide', undefined],
    ['Slow.Tide.H.264', 'Slow Tide', undefined],
    ['Dr. Tide - Part II (2004) [remux]', 'Dr. Tide - Part II', 2004],
    ['1984', '1984', undefined],
    ['1984.2004.720p', '1984', 2004],
    ['Summer 1999 (2004)', 'Summer 1999', 2004],
    ['Summer.1999.2004', 'Summer 1999', 2004],
    ['Signal 2099', 'Signal 2099', undefined],
    ['Caf\udce9 (2004)', 'Café', 2004],
    ['title00', 'Slow Tide', 2004, 'Slow Tide (2004)'],
    ['Slow Tide (2004)', 'Slow Tide', 2004, 'Drama'],
  ]) {
    const named = parseMovieName(name, folder);
    assert.deepEqual([named.title, named.year], [title, year], name);
  }
  assert.deepEqual(parseMusicVideoName('The Tones - Hum (2010)'), {
    title: 'Hum',
    year: 2010,
    artists: ['The Tones'],
  });
});

test('episode numbers come from names', () => {
  for (const [path, numbers, title = ''] of [
    ['Unit 101 S01E02', '1x2'],
    ['Unit.101.s01.e02.Low.Water.720p.HDTV.x264-GRP', '1x2', 'Low Water'],
    ['S01_E02 - Low Water', '1x2', 'Low Water'],
    ['Unit 101 - 1x02 - 10 Boats', '1x2', '10 Boats'],
    ['Season 1 Episode 2', '1x2'],
    ['S00E03', '0x3'],
    ['S01E01E02', '1x1 1x2'],
    ['S01E01-E03 Flood', '1x1 1x2 1x3', 'Flood'],
    ['S01E01-02', '1x1 1x2'],
    ['S01E01-720p', '1x1'],
    ['s01e09.s02e01', '1x9 2x1'],
    ['1x01x02', '1x1 1x2'],
    ['1x01-1x02', '1x1 1x2'],
    ['Unit 101 2010-03-04 1920x1080', '2010x304', '1920x1080'],
    ['Unit 101 03.04.2010', '2010x304', '2010-03-04'],
    ['Unit.101.203.x264', '2x3'],
    ['Unit 101 ep_04', '1x4'],
    ['Unit 101 Part IV', '1x4'],
    ['Season 2/03 - Low Water', '2x3', 'Low Water'],
    ['Staffel 2/Episode 3', '2x3'],
    ['Specials/E01', '0x1'],
    ['[grp] Unit 101 - 07 [1080p]', '1x7'],
    ['Unit.101.S03E04.720p/abc', '3x4'],
    ['Unit 101', undefined],
    ['Unit 101 (2010) Making Of 720p', undefined],
  ]) {
    const steps = path.split('/');
    const name = parseEpisodeName(steps.at(-1), steps.slice(0, -1), 'Unit 101');
    const found = name?.numbers.map(({ season, episode }) => `${season}x${episode}`).join(' ');
    assert.deepEqual([found, name?.title ?? ''], [numbers, title], path);
  }
});
