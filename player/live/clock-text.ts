import type { Locale } from '../../system/locale/locale.js';

/** A time of day, as the viewer's clock shows it. Reactive, as is the next. */
export const clockText = (locale: Locale, time: number | undefined, pattern?: string): string =>
  time === undefined ? '' : locale.time(new Date(time), pattern);

export const dayText = (locale: Locale, time: number): string => locale.date(new Date(time), 'ddd d mmm');
