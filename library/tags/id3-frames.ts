// What the frames of ID3v2.2 to 2.4 mean.
import { fieldName, type Field } from './raw-tags.js';

const TEXT_FRAMES = {
  TITLE: 'TIT2 TT2',
  ARTIST: 'TPE1 TP1',
  ALBUMARTIST: 'TPE2 TP2',
  ALBUM: 'TALB TAL',
  GENRE: 'TCON TCO',
  TRACKNUMBER: 'TRCK TRK',
  DISCNUMBER: 'TPOS TPA',
  DISCSUBTITLE: 'TSST',
  DATE: 'TDRC TYER TYE TDRL',
  DAYANDMONTH: 'TDAT TDA',
  ORIGINALDATE: 'TDOR TORY TOR',
  COMPILATION: 'TCMP TCP',
  ARTISTSORT: 'TSOP XSOP TSP',
  ALBUMARTISTSORT: 'TSO2 TS2',
  COMPOSER: 'TCOM TCM',
  LYRICIST: 'TEXT TXT',
  CONDUCTOR: 'TPE3 TP3',
  REMIXER: 'TPE4 TP4',
  LABEL: 'TPUB TPB',
  MOOD: 'TMOO',
  BPM: 'TBPM TBP',
};

const NAMES = new Map(
  Object.entries(TEXT_FRAMES).flatMap(([name, ids]) => ids.split(' ').map((id) => [id, name] as const)),
);
const CREDIT_LISTS = ['TIPL', 'TMCL', 'IPLS', 'IPL'];

export const isTextFrame = (id: string): boolean =>
  NAMES.has(id) || CREDIT_LISTS.includes(id) || /^(TXXX?|COMM?|USLT|ULT)$/.test(id);

/** `texts` are the frame's strings, of which the first may be a description. */
export function frameFields(id: string, texts: string[]): Field[] {
  const [description = '', ...rest] = texts;
  const fields = (name: string, values: string[]) => values.map((value) => ({ name, value }));
  if (id.startsWith('TXX')) return fields(fieldName(description), rest);
  // Comments with a description are notes that programs leave for themselves.
  if (id.startsWith('COM')) return description ? [] : fields('COMMENT', rest);
  if (id === 'USLT' || id === 'ULT') return fields('LYRICS', rest);
  if (CREDIT_LISTS.includes(id)) {
    const credits = rest.flatMap((name, index) => (index % 2 ? [] : `${name} (${texts[index]})`));
    return fields('PERFORMER', credits);
  }
  const name = NAMES.get(id);
  return name ? fields(name, texts) : [];
}

/** The least popularimeter value for each half star. Players agree only on the whole stars. */
const HALF_STARS = [1, 23, 32, 64, 96, 128, 160, 196, 224, 255];
const ONE_STAR = 1;

/** A POPM frame's value, as a rating out of 100. */
export function ratingField(popularity: number): Field {
  const halves = popularity === ONE_STAR ? 2 : HALF_STARS.filter((least) => popularity >= least).length;
  return { name: 'RATING', value: String(halves * 10) };
}
