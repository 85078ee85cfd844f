import { HOUR, MINUTE } from '../types.js';

/** The zone names that XMLTV files use in place of an offset, in hours. */
const ZONES = new Map(
  Object.entries({
    ...{
      Z: 0,
      UT: 0,
      UTC: 0,
      GMT: 0,
      WET: 0,
      WEST: 1,
      BST: 1,
      CET: 1,
      MET: 1,
      CEST: 2,
      MEST: 2,
      EET: 2,
      EEST: 3,
    },
    ...{ MSK: 3, JST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
    ...{ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
  }),
);

const TIME =
  /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d)(?:\.\d+)?)?)?)?\s*([A-Z]+)?\s*(?:([-+−])(\d\d?):?(\d\d)?)?$/;

/** `20240331013000 +0200`, cut short anywhere after the day, or ISO 8601. Without a zone it is UTC. */
export function parseXmltvTime(text = ''): number | undefined {
  const match = TIME.exec(text.trim().toUpperCase());
  if (!match) return undefined;
  const field = (index: number) => Number(match[index] ?? 0);
  const zone = ZONES.get(match[7] ?? 'UTC');
  const day = new Date(Date.UTC(field(1), field(2) - 1, field(3)));
  const isReal = day.getUTCMonth() === field(2) - 1 && field(4) <= 24 && field(5) < 60;
  if (zone === undefined || !isReal) return undefined;
  const offset = match[8]
    ? (match[8] === '+' ? 1 : -1) * (field(9) * HOUR + field(10) * MINUTE)
    : zone * HOUR;
  return day.getTime() + field(4) * HOUR + field(5) * MINUTE + field(6) * 1000 - offset;
}
