import { localize, type FormatValue } from 'hearth-tv/sdk';

/** The ids in strings.po. */
const IDS = {
  latest: 30100,
  latestHelp: 30101,
  radio: 30102,
  radioHelp: 30103,
  add: 30104,
  addHelp: 30105,
  importFile: 30106,
  importHelp: 30107,
  address: 30108,
  name: 30109,
  rename: 30110,
  remove: 30111,
  refresh: 30112,
  confirmRemove: 30113,
  added: 30114,
  addedAlready: 30115,
  removed: 30116,
  imported: 30117,
  fetching: 30118,
  notAdded: 30119,
  savedCopy: 30120,
  notUpdated: 30121,
  noEpisodes: 30122,
  noEpisodesHelp: 30123,
  stations: 30124,
  badAddress: 30125,
  unreachable: 30126,
  tooSlow: 30127,
  refusedBy: 30128,
  notFound: 30129,
  needsLogin: 30130,
  tooLarge: 30131,
  webPage: 30132,
  unknownFormat: 30133,
  damaged: 30134,
  noMedia: 30135,
  emptyList: 30136,
  changedKind: 30137,
  gone: 30138,
  notes: 30139,
};

export type TextName = keyof typeof IDS;

export const say = (name: TextName, ...values: FormatValue[]): Promise<string> =>
  localize(IDS[name], ...values);

/** Something is wrong with an address, or with what is there. */
export class Problem extends Error {
  private readonly values: FormatValue[];

  constructor(
    readonly text: TextName,
    ...values: FormatValue[]
  ) {
    super(text);
    this.values = values;
  }

  explain(): Promise<string> {
    return say(this.text, ...this.values);
  }
}

/** For the viewer. */
export async function explain(error: unknown): Promise<string> {
  if (error instanceof Problem) return error.explain();
  return error instanceof Error ? error.message : String(error);
}
