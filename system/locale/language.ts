import type { Setting, SettingCategory } from '../settings/setting.js';
import { msg } from './message.js';
import { words } from './words.js';

export const PACK_PREFIX = 'resource.language.';
export const ENGLISH = 'en_gb';

/** The languages that add-ons are translated into, as their folders spell them. */
export const CODES =
  words(`af_za am_et ar_sa ast_es az_az be_by bg_bg bs_ba ca_es cs_cz cy_gb da_dk de_de el_gr en_au
  en_gb en_nz en_us eo es_ar es_es es_mx et_ee eu_es fa_af fa_ir fi_fi fil fo_fo fr_ca fr_fr gl_es he_il hi_in
  hr_hr hu_hu hy_am id_id is_is it_it ja_jp kn_in ko_kr lt_lt lv_lv mi mk_mk ml_in mn_mn ms_my mt_mt my_mm nb_no
  nl_nl pl_pl pt_br pt_pt ro_ro ru_ru si_lk sk_sk sl_si sq_al sr_rs sv_se ta_in te_in tg_tj th_th tr_tr uk_ua
  uz_uz vi_vn zh_cn zh_tw`);

export const REGIONAL_CATEGORY: SettingCategory = {
  section: 'interface',
  id: 'regional',
  label: msg('Regional'),
};

export const withoutRegion = (code: string): string => code.replace(/[_@].*/, '');

/** What `Intl` takes for a code such as `de_de`. An add-on may have any id, and `Intl` throws on most. */
export const languageTag = (code: string): string => /^[a-z]{2,3}(?=$|[_@])/.exec(code)?.[0] ?? 'en';

let names: Intl.DisplayNames | undefined;

/** Such as `German` for `de_de`. With `region`, a language that has several variants says which it is. */
export function englishName(code: string, { region = false } = {}): string {
  names ??= new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const language = withoutRegion(code);
  if (language !== languageTag(code)) return code;
  const told =
    region &&
    CODES.includes(code) &&
    CODES.some((other) => other !== code && withoutRegion(other) === language);
  return names.of(told ? code.replace('_', '-') : language) ?? code;
}

/** Such as `German – Deutsch`, so that a viewer finds their own whatever the box speaks. */
export function nameInBoth(code: string): string {
  const [english, tag] = [englishName(code, { region: true }), languageTag(code)];
  const own = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? '';
  return english.startsWith(own) ? english : `${english} – ${own}`;
}

/** The box's language as a code in lower case, such as `en_gb`. It reads a signal. */
export function boxLanguage(settings: { find(id: string): Setting | undefined }): string {
  const chosen = settings.find('locale.language')?.value;
  return typeof chosen === 'string' ? chosen.slice(PACK_PREFIX.length) : ENGLISH;
}
