import { freemem, machine, release, totalmem, uptime } from 'node:os';
import { addBoxBuiltins } from '../commands/box-builtins.js';
import type { Core } from '../core.js';
import { packageVersion } from '../files/locations.js';
import { formatDate, formatTime, ticking } from '../locale/clock.js';
import { boxLanguage, ENGLISH, englishName } from '../locale/language.js';
import { msg } from '../locale/message.js';
import type { Settings } from '../settings/settings.js';
import { addAbsentFeatures } from './absent-features.js';
import { addComparisons } from './comparisons.js';
import { addMachineInfos } from './machine-infos.js';
import { infoMethods } from './rpc.js';

/** Add-ons and clients choose their code paths by this version, so it is that of the Kodi that Hearth speaks like. */
export const KODI_RELEASE = { major: 20, minor: 1 };
export const KODI_VERSION = `${KODI_RELEASE.major}.${KODI_RELEASE.minor}`;

export function boxLanguageName(settings: Settings): string {
  const code = boxLanguage(settings);
  return code === ENGLISH ? 'English' : englishName(code, { region: true });
}

/** For `hh:mm` and `mm-dd` alike: a number that grows with the time of day, or with the date. */
const ordinalOf = (text = ''): number =>
  text.split(/[:-]/, 2).reduce((sum, part) => sum * 100 + Number(part), 0);

/** The end is not part of the span, which may reach over midnight or the new year. */
const liesIn = (now: number, start: number, end: number): boolean =>
  start <= end ? now >= start && now < end : now >= start || now < end;

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)}MB`;

function memory(kind = 'free'): string {
  const [part, unit] = kind.toLowerCase().split('.');
  const bytes = { total: totalmem(), used: totalmem() - freemem() }[part ?? ''] ?? freemem();
  return unit === 'percent' ? `${Math.round((100 * bytes) / totalmem())}%` : megabytes(bytes);
}

/** The infos about time, the machine and settings, the comparisons, and the methods that read any info. */
export function addSystemInfos(core: Core): void {
  const { info, rpc, settings, strings, locale } = core;
  const [minutely, secondly] = [ticking(60_000), ticking(1000)];
  const age = (seconds: number) => {
    minutely();
    const minutes = Math.floor(seconds / 60);
    return strings.say(
      msg('{0} d {1} h {2} min', Math.floor(minutes / 1440), Math.floor(minutes / 60) % 24, minutes % 60),
    );
  };

  info.labels.add({
    'System.Time': ([pattern]) => locale.time(/s/i.test(pattern ?? '') ? secondly() : minutely(), pattern),
    'System.Date': ([pattern = locale.region.longDate]) => locale.date(minutely(), pattern),
    'System.BuildVersion': () => `${KODI_VERSION} (${KODI_VERSION}.0) Hearth ${packageVersion()}`,
    'System.BuildVersionShort': () => KODI_VERSION,
    'System.BuildVersionCode': () => `${KODI_VERSION}.0`,
    'System.KernelVersion': () => `Linux ${release()} ${machine()}`,
    'System.Language': () => boxLanguageName(settings),
    'System.Uptime': () => age(process.uptime()),
    'System.TotalUptime': () => age(uptime()),
    'System.FreeMemory': () => memory(),
    'System.Memory': ([kind]) => memory(kind),
    'Hearth.Version': packageVersion,
  });
  info.booleans.add({
    'System.Platform.Linux': () => true,
    'System.GetBool': ([id = '']) => (settings.find(id)?.value ?? settings.fact(id)) === true,
    'System.Time': ([start, end = '24:00']) =>
      liesIn(ordinalOf(formatTime(minutely(), 'hh:mm', false)), ordinalOf(start), ordinalOf(end)),
    // As in Kodi, the last day counts.
    'System.Date': ([start, end = '12-31']) =>
      liesIn(ordinalOf(formatDate(minutely(), 'mm-dd')), ordinalOf(start), ordinalOf(end) + 1),
  });
  addComparisons(info);
  addMachineInfos(core);
  addAbsentFeatures(info);
  addBoxBuiltins(core);
  rpc.add(infoMethods(info));
}
