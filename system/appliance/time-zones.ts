import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ZONE_FOLDER = '/usr/share/zoneinfo';

let zones: string[] | undefined;

/** One for each country and region, by today's names. Intl has some under their old ones. */
export function timeZones(): string[] {
  const table = join(ZONE_FOLDER, 'zone.tab');
  zones ??= existsSync(table)
    ? (readFileSync(table, 'utf8').match(/(?<=^[A-Z]{2}\t\S+\t)\S+/gm) ?? [])
    : Intl.supportedValuesOf('timeZone');
  return ['UTC', ...zones].sort();
}

/** Takes any letter case, a space for an underscore, and a city alone. */
export function findTimeZone(typed: string): string | undefined {
  const wanted = typed.trim().replaceAll(' ', '_').replaceAll('\\', '/').toLowerCase();
  const listed = timeZones().find((zone) => `/${zone.toLowerCase()}`.endsWith(`/${wanted}`));
  const isOtherName = /^[A-Z]\w*(\/[\w+-]+)+$/.test(typed) && existsSync(join(ZONE_FOLDER, typed));
  return listed ?? (isOtherName ? typed : undefined);
}
