/** One value of a tag. */
export interface Field {
  /** As `fieldName` spells it. Every format's tags go by their names in Vorbis comments. */
  name: string;
  value: string;
  /** The value is bytes of an unknown code page, one to a character. */
  legacy?: boolean;
}

export interface Sound {
  /** In seconds. */
  duration?: number;
  /** In kilobits per second. */
  bitrate?: number;
  sampleRate?: number;
  channels?: number;
}

/** What a file holds, before its text is decoded and its names are told apart. */
export interface RawTags {
  fields: Field[];
  sound: Sound;
  /** Of the embedded cover. It is enough to tell two covers apart. */
  coverBytes?: number;
}

const SYNONYMS = new Map([
  ['TRACK', 'TRACKNUMBER'],
  ['DISC', 'DISCNUMBER'],
  ['YEAR', 'DATE'],
  ['ORIGINALYEAR', 'ORIGINALDATE'],
  ['SETSUBTITLE', 'DISCSUBTITLE'],
  ['DISCTOTAL', 'TOTALDISCS'],
  ['MIXARTIST', 'REMIXER'],
  ['UNSYNCEDLYRICS', 'LYRICS'],
  ['MUSICBRAINZALBUMTYPE', 'RELEASETYPE'],
  ['MUSICBRAINZALBUMSTATUS', 'RELEASESTATUS'],
]);

/** `Album Artist`, `ALBUM_ARTIST` and `albumartist` are one tag. */
export function fieldName(spelt: string): string {
  const name = spelt.toUpperCase().replace(/[ _-]/g, '');
  return SYNONYMS.get(name) ?? name;
}

/** Each tag comes from the first list that has it. */
export function firstOf(...lists: Field[][]): Field[] {
  return lists.reduce((fields, list) => {
    const known = new Set(fields.map(({ name }) => name));
    return [...fields, ...list.filter(({ name, value }) => !known.has(name) && value.trim() !== '')];
  }, []);
}
