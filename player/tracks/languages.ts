/** The languages that settings offer, by the ISO 639-2/B codes that Kodi reports. */
const CODES =
  `alb ara baq ben bos bul cat chi cze dan dut eng est fin fre geo ger glg gre heb hin hrv hun ice ind
  ita jpn kor lav lit mac mal may nor per pol por rum rus slo slv spa srp swe tam tel tha tur ukr urd vie`.split(
    /\s+/,
  );

let names: Intl.DisplayNames | undefined;

/** The English name for an ISO 639 code of two or three letters, with or without a region. */
export function languageName(code: string): string | undefined {
  const [language = ''] = code.split(/[-_]/);
  if (!/^[a-z]{2,3}$/i.test(language) || language === 'und') return undefined;
  names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  // Bokmål and Nynorsk both answer to Norwegian.
  return names.of(language)?.replace(/^Norwegian .*/, 'Norwegian');
}

export const languageNames = (): string[] => CODES.flatMap((code) => languageName(code) ?? []).sort();

/** The code for a word in a file name, such as `de`, `deu` or `German`. Undefined when it is no language. */
export function languageCode(word: string): string | undefined {
  const name = (languageName(word) ?? word).toLowerCase();
  const listed = CODES.find((code) => languageName(code)?.toLowerCase() === name);
  // Too many ordinary words of three letters are the code of some language.
  return listed ?? (word.length === 2 && languageName(word) ? word.toLowerCase() : undefined);
}
