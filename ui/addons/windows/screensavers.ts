import type { Addons } from '../../../addons/start-addons.js';
import type { OtherScreensavers } from '../../screensaver.js';

const POINT = 'xbmc.ui.screensaver';
/** After `onScreensaverDeactivated` it has this long to end by itself. Its windows go at once. */
const FAREWELL_MS = 2000;

/** The add-ons that `screensaver.mode` may name. Kodi's binary screensavers are not among them. */
export class AddonScreensavers implements OtherScreensavers {
  constructor(private readonly addons: Pick<Addons, 'store' | 'workers'>) {}

  options(): ReturnType<OtherScreensavers['options']> {
    return this.installed.map(({ addon }) => ({ label: addon.manifest.name, value: addon.id }));
  }

  start(mode: string): ReturnType<OtherScreensavers['start']> {
    const found = this.installed.find(({ addon }) => addon.id === mode);
    if (!found) return undefined;
    const { addon, entry } = found;
    const run = this.addons.workers.start(addon, { kind: 'screensaver', entry, argv: [entry] });
    return { ended: run.ended, stop: () => void setTimeout(() => run.stop(), FAREWELL_MS).unref() };
  }

  private get installed() {
    return this.addons.store.extending(POINT).flatMap((addon) => {
      const entry = addon.manifest.extensions.find(({ point }) => point === POINT)?.library ?? '';
      return /\.(py|ts|m?js)$/i.test(entry) ? { addon, entry } : [];
    });
  }
}
