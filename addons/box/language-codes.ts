import { words } from '../../system/locale/words.js';

export const LANGUAGE_FORMS = ['twoLetters', 'threeLetters', 'name'] as const;
export type LanguageForm = (typeof LANGUAGE_FORMS)[number];
type Language = Record<LanguageForm, string>;

/** Each is a code of ISO 639-1, followed by its bibliographic code in ISO 639-2. */
const CODES = `
  aaaar ababk aeave afafr akaka amamh anarg arara asasm avava ayaym azaze babak bebel bgbul bhbih bibis
  bmbam bnben botib brbre bsbos cacat ceche chcha cocos crcre cscze cuchu cvchv cywel dadan deger dvdiv
  dzdzo eeewe elgre eneng eoepo esspa etest eubaq faper ffful fifin fjfij fofao frfre fyfry gagle gdgla
  glglg gngrn guguj gvglv hahau heheb hihin hohmo hrhrv hthat huhun hyarm hzher iaina idind ieile igibo
  iiiii ikipk ioido isice itita iuiku jajpn jvjav kageo kgkon kikik kjkua kkkaz klkal kmkhm knkan kokor
  krkau kskas kukur kvkom kwcor kykir lalat lbltz lglug lilim lnlin lolao ltlit lulub lvlav mgmlg mhmah
  mimao mkmac mlmal mnmon mrmar msmay mtmlt mybur nanau nbnob ndnde nenep ngndo nldut nnnno nonor nrnbl
  nvnav nynya ococi ojoji omorm orori ososs papan pipli plpol pspus ptpor quque rmroh rnrun rorum rurus
  rwkin sasan scsrd sdsnd sesme sgsag sisin skslo slslv smsmo snsna sosom sqalb srsrp ssssw stsot susun
  svswe swswa tatam tetel tgtgk ththa titir tktuk tltgl tntsn toton trtur tstso tttat twtwi tytah uguig
  ukukr ururd uzuzb veven vivie vovol wawln wowol xhxho yiyid yoyor zazha zhchi zuzul`;

/** Subtitle sites made these codes up, and Kodi knows them. */
const BRAZILIAN: Language = { twoLetters: 'pb', threeLetters: 'pob', name: 'Portuguese (Brazil)' };

/** Where Intl has another name than the standard, by which add-ons know the language. */
const ISO_NAMES: Record<string, string> = { bn: 'Bengali', tl: 'Tagalog', tw: 'Twi' };

let known: { names: Intl.DisplayNames; languages: Language[] } | undefined;

function load(): NonNullable<typeof known> {
  const names = new Intl.DisplayNames('en', {
    type: 'language',
    fallback: 'none',
    languageDisplay: 'standard',
  });
  const languages = words(CODES).map((pair) => ({
    twoLetters: pair.slice(0, 2),
    threeLetters: pair.slice(2),
    name: ISO_NAMES[pair.slice(0, 2)] ?? names.of(pair.slice(0, 2)) ?? '',
  }));
  return { names, languages: [...languages, BRAZILIAN] };
}

/** Takes an English name or a code, with or without a region. Empty when the language has no such form. */
export function convertLanguage(given: string, form: LanguageForm): string {
  const { names, languages } = (known ??= load());
  const find = (text: string) =>
    languages.find((language) => LANGUAGE_FORMS.some((key) => language[key].toLowerCase() === text));
  const wanted = given.trim().toLowerCase();
  const listed = wanted ? find(wanted) : undefined;
  if (listed) return listed[form];
  const [, code, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/.exec(wanted) ?? [];
  if (!code || code === 'und')
    return code ? { twoLetters: '', threeLetters: code, name: 'Undetermined' }[form] : '';
  if (form === 'name') return names.of(code === 'pt' && region ? `pt-${region}` : code) ?? '';
  // A code such as "deu" is the other spelling of a listed one, and "ast" has no shorter one.
  if (form === 'threeLetters' && code.length === 3) return names.of(code) ? code : '';
  return find(new Intl.Locale(code).language)?.[form] ?? '';
}
