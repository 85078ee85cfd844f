export const two = (value: number): string => String(value).padStart(2, '0');

/** `pattern` is one of Kodi's, such as `hh:mm:ss` or `mm`. Without one, hours appear from the first hour on. */
export function formatDuration(seconds: number, pattern?: string): string {
  const whole = Math.max(0, Math.floor(seconds));
  const hours = Math.floor(whole / 3600);
  const fields: Record<string, string> = {
    hours: String(hours),
    mins: String(Math.floor(whole / 60)),
    secs: String(whole),
    hh: two(hours),
    h: String(hours),
    mm: two(Math.floor(whole / 60) % 60),
    m: String(Math.floor(whole / 60) % 60),
    ss: two(whole % 60),
  };
  const chosen = pattern?.toLowerCase() || (hours > 0 ? 'hh:mm:ss' : 'mm:ss');
  return chosen.replace(/hours|mins|secs|hh?|mm?|ss/g, (field) => fields[field] ?? field);
}

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'];

/** Three significant digits in steps of 1024: 1.00kB, 10.0kB, 100kB. */
export function formatSize(bytes: number): string {
  let value = bytes;
  let unit = 0;
  for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1024;
  const decimals = unit === 0 || value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2;
  return `${value.toFixed(decimals)}${SIZE_UNITS[unit] ?? ''}`;
}

/** Local time as Kodi's JSON-RPC writes it: `2024-03-09 18:05:00`. */
export function formatTimestamp(date: Date): string {
  const day = `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  return `${day} ${two(date.getHours())}:${two(date.getMinutes())}:${two(date.getSeconds())}`;
}

/** Takes milliseconds since 1970. What never happened is empty, as in Kodi. */
export const timestamp = (time?: number | null): string => (time ? formatTimestamp(new Date(time)) : '');
