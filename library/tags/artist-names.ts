// Tells apart the artists that one tag names, with Kodi's separators.

export interface ArtistName {
  name: string;
  musicBrainzId?: string;
  sortName?: string;
}

export const SEPARATOR = ' / ';
const SURE = /;| feat\. | ft\. /i;
/** These also stand within names, so they separate only as many artists as there are MusicBrainz ids. */
const DOUBTFUL = [SURE, /[:|#/]| with /i, /&/, /,/, / and /i];

export function split(values: readonly string[], separator: string | RegExp = SEPARATOR): string[] {
  const parts: string[] = [];
  // This runs dozens of times for each song, and flatMap is slow.
  for (const value of values)
    for (const part of value.split(separator)) if (part.trim()) parts.push(part.trim());
  return parts;
}

function splitInto(names: string[], count: number): string[] {
  let parts = names;
  for (const separator of DOUBTFUL) if (parts.length < count) parts = split(parts, separator);
  return parts;
}

/** `listed` is from the ARTISTS tag, in which Picard repeats the names one by one. */
export function artistNames(tags: Record<'shown' | 'listed' | 'ids' | 'sorted', string[]>): ArtistName[] {
  const ids = split(tags.ids, /[/;,\s]/);
  const shown = split(tags.shown);
  const listed = split(tags.listed);
  const identified = [listed, splitInto(listed, ids.length), splitInto(shown, ids.length)].find(
    ({ length }) => length > 0 && length === ids.length,
  );
  const names = identified ?? (listed.length > shown.length ? listed : split(shown, SURE));
  const sorted = split(split(tags.sorted), /[;|#]/);
  return names.map((name, index) => ({
    name,
    musicBrainzId: identified && ids[index],
    sortName: sorted.length === names.length && sorted[index] !== name ? sorted[index] : undefined,
  }));
}
