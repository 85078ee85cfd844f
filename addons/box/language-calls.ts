import { boxLanguageName } from '../../system/info/system-infos.js';
import { boxLanguage } from '../../system/locale/language.js';
import { boolean, integer, oneOf, string, withDefault } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import { convertLanguage, LANGUAGE_FORMS, type LanguageForm } from './language-codes.js';
import { regionAnswers } from './region.js';
import { warn } from './warn.js';

const form = oneOf(LANGUAGE_FORMS);

/** The box's language and region, and Kodi's numbered strings. */
export function languageCalls(parts: AddonParts): Record<string, HostCall> {
  const { core, calls } = parts;

  function language(wanted: LanguageForm, withRegion: boolean): string {
    if (wanted === 'name') {
      const name = boxLanguageName(core.settings);
      return withRegion ? `${name}-${core.locale.region.name}` : name;
    }
    const [code = '', country] = boxLanguage(core.settings).split(/[_@]/);
    // Most add-ons ask for this form, and it needs no table of names.
    const spelt = wanted === 'twoLetters' && code.length === 2 ? code : convertLanguage(code, wanted);
    return withRegion && country ? `${spelt}-${country.toUpperCase()}` : spelt;
  }

  return {
    'box.string': hostCall({ id: integer() }, ({ id }, run) => {
      const text = core.strings.byId(id);
      if (text === '') warn(calls, run, `Hearth has no string ${id}; a language pack may bring it`);
      return text;
    }),
    'box.language': hostCall({ form, region: withDefault(boolean(), false) }, (asked) =>
      language(asked.form, asked.region),
    ),
    'box.convertLanguage': hostCall({ language: string(), form }, (asked) =>
      convertLanguage(asked.language, asked.form),
    ),
    'box.region': hostCall({}, () => regionAnswers(core.locale)),
  };
}
