import { formatDate, formatTime } from '../../system/locale/clock.js';
import type { Settings } from '../../system/settings/settings.js';

/** A time of day, as the viewer's clock shows it. Reactive. */
export function clockText(settings: Settings, time: number | undefined, pattern?: string): string {
  if (time === undefined) return '';
  const twelveHours = settings.find('locale.use24hourclock')?.value !== '24hours';
  return formatTime(new Date(time), pattern ?? (twelveHours ? 'h:mm xx' : 'hh:mm'), twelveHours);
}

export const dayText = (time: number): string => formatDate(new Date(time), 'ddd d mmm');
