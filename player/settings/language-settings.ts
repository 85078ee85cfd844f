import { msg } from '../../system/locale/message.js';
import type { SettingCategory, SettingOption } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';
import { languageNames } from '../tracks/languages.js';
import { SUBTITLES } from './subtitle-style.js';

const LANGUAGE: SettingCategory = { section: 'player', id: 'language', label: msg('Language') };

const CHARSETS = `CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 CP874 ISO-8859-1 ISO-8859-2
  ISO-8859-5 ISO-8859-7 KOI8-R BIG5 GBK SHIFT_JIS CP949`.split(/\s+/);

const plainOptions = (values: string[]): SettingOption[] => values.map((value) => ({ value, label: value }));

const languageOptions = (): SettingOption[] => [
  { value: 'original', label: msg('The original language') },
  { value: 'default', label: msg('The language of the menus') },
  ...plainOptions(languageNames()),
];

/** The settings that decide which tracks a video starts with, and how subtitle files are found and read. */
export function defineLanguageSettings(settings: Settings) {
  return {
    audioLanguage: settings.define({
      id: 'locale.audiolanguage',
      category: LANGUAGE,
      label: msg('Audio language'),
      help: msg('A video starts with the sound in this language when it has it.'),
      default: 'mediadefault',
      options: () => [{ value: 'mediadefault', label: msg('As the video suggests') }, ...languageOptions()],
    }),
    preferDefault: settings.define({
      id: 'videoplayer.preferdefaultflag',
      category: LANGUAGE,
      level: 'standard',
      label: msg('Prefer the suggested audio track'),
      help: msg(
        'Among tracks in the right language, takes the suggested one over the one with most channels.',
      ),
      default: true,
    }),
    subtitleLanguage: settings.define({
      id: 'locale.subtitlelanguage',
      category: LANGUAGE,
      label: msg('Subtitle language'),
      help: msg('A video starts with subtitles in this language when it has them.'),
      default: 'original',
      options: () => [
        { value: 'none', label: msg('None') },
        { value: 'forced_only', label: msg('Only for foreign speech') },
        ...languageOptions(),
      ],
    }),
    audioDescription: settings.define({
      id: 'accessibility.audiovisual',
      category: LANGUAGE,
      label: msg('Audio description'),
      help: msg('Prefers an audio track that describes the picture.'),
      default: false,
    }),
    hardOfHearing: settings.define({
      id: 'accessibility.subhearing',
      category: LANGUAGE,
      label: msg('Subtitles for the hard of hearing'),
      help: msg('Prefers and shows subtitles that describe sounds too.'),
      default: false,
    }),
    subtitleCharset: settings.define({
      id: 'subtitles.charset',
      category: SUBTITLES,
      level: 'standard',
      label: msg('Character set'),
      help: msg('For subtitle files that are not Unicode, should Hearth guess wrong.'),
      default: 'DEFAULT',
      options: () => [{ value: 'DEFAULT', label: msg('Automatic') }, ...plainOptions(CHARSETS)],
    }),
    subtitleFolder: settings.define({
      id: 'subtitles.custompath',
      category: SUBTITLES,
      level: 'advanced',
      label: msg('Extra subtitle folder'),
      help: msg('Hearth also looks here for subtitles that are named after the video.'),
      default: '',
    }),
  };
}

export type LanguageSettings = ReturnType<typeof defineLanguageSettings>;
