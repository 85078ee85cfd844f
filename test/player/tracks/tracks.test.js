import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { decodeSubtitles, factsOf } from '#player/tracks/subtitle-files.js';
import { chooseAudio, chooseSubtitle } from '#player/tracks/track-choice.js';

const PLAIN = { external: false, isDefault: false, forced: false, impaired: false, channels: 2 };
const numbered = (...tracks) => tracks.map((track, index) => ({ ...PLAIN, ...track, index }));

for (const [file, facts] of [
  ['Film.srt', {}],
  ['FILM.DE.Forced.SRT', { language: 'ger', forced: true }],
  ['film.fra.srt', { language: 'fre' }],
  ['Film - Russian (SDH).ass', { language: 'rus', impaired: true }],
  ['Film.Director.en.default.srt', { language: 'eng', name: 'Director', isDefault: true }],
  ['the end.srt', { name: 'the end' }],
]) {
  test(`the name ${file}`, () => {
    const nothing = { name: '', language: '', forced: false, isDefault: false, impaired: false };
    assert.deepEqual(factsOf(`/a/${file}`, '/a/Film.mkv'), { ...nothing, ...facts });
  });
}

for (const [encoding, line] of [
  ['win1251', 'Добрый вечер. Как дела?'],
  ['win1251', 'Здравей, как си?'],
  ['win1251', 'ЩО ТИ ТУТ РОБИШ? Я НЕ ЗНАЮ.'],
  ['koi8-r', 'Я не знаю, что он здесь делает, но нам надо идти домой, пока не стало совсем темно.'],
  ['win1252', 'Où étais-tu hier ? Je suis déjà allé à la fenêtre.'],
  ['win1253', 'Δεν ξέρω τι κάνει εδώ, αλλά πρέπει να πάμε στο σπίτι πριν να είναι πολύ αργά για το τρένο.'],
  ['win1255', 'אני לא יודע מה הוא עושה כאן, אבל אנחנו צריכים ללכת הביתה לפני שיהיה מאוחר מדי.'],
  ['utf8', 'Добрый вечер. Как дела?'],
  ['utf16-be', 'Добрый вечер. Как дела?'],
]) {
  test(`subtitles in ${encoding}: ${line.slice(0, 12)}`, () => {
    const text = `1\n00:00:01,000 --> 00:00:02,000\n${line}\n`;
    assert.equal(decodeSubtitles(iconv.encode(text.replaceAll('\n', '\r\n'), encoding)), text);
  });
}

const AUDIO = numbered(
  { language: 'jpn' },
  { language: 'eng', isDefault: true },
  { language: 'en', channels: 6 },
  { language: 'deu' },
  { language: 'eng', impaired: true },
);
for (const [wishes, index] of [
  [{ language: 'mediadefault' }, 1],
  [{ language: 'original' }, 0],
  [{ language: 'German' }, 3],
  [{ language: 'Polish' }, 1],
  [{ language: 'English', preferDefault: false }, 2],
  [{ language: 'default', described: true }, 4],
]) {
  test(`audio for ${JSON.stringify(wishes)}`, () =>
    assert.equal(chooseAudio(AUDIO, { described: false, preferDefault: true, ...wishes }).index, index));
}

const [english, french] = [{ language: 'eng' }, { language: 'fre' }];
for (const [name, tracks, language, index, shown] of [
  ['an ordinary track stays hidden', [french, english], 'original', 1, false],
  ['a file beside the video is shown', [english, { language: '', external: true }], 'original', 1, true],
  ['the wanted language is shown', [english, french], 'French', 1, true],
  ['foreign speech is translated', [english, { ...english, forced: true }], 'forced_only', 1, true],
  ['a full track beats a forced one', [{ ...english, forced: true }, english], 'English', 1, true],
  ['none means none', [{ ...english, external: true }], 'none', 0, false],
]) {
  test(`subtitles: ${name}`, () => {
    const choice = chooseSubtitle(numbered(...tracks), {
      language,
      forHardOfHearing: false,
      audioLanguage: 'eng',
    });
    assert.deepEqual([choice.track.index, choice.shown], [index, shown]);
  });
}
