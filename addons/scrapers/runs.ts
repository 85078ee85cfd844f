import type { ScrapedContent, ScraperChoice } from '../../library/source.js';
import { percentEncode } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import type { Setting } from '../../system/settings/setting.js';
import { Limiter } from '../../system/workers/limiter.js';
import type { AddonKit } from '../parts.js';
import type { HandleResult } from '../plugins/plugins.js';
import { fitting, typedValue } from '../settings/declared/values.js';
import type { Addon } from '../store/store.js';
import type { Act } from './actions.js';
import { tidyCache } from './cache.js';
import { scraperExtension } from './installed.js';

/** After so many runs in a row have used up their time, a scan stops asking that scraper. */
const MOST_HANGS = 3;
/** For what a run still has to do once it has answered, such as writing a cache. */
const AFTERWORK_MS = 5000;

/** Kodi puts the parameters of `find` in alphabetical order, and otherwise `pathSettings` last. */
export function actionUrl(id: string, action: string, params: Record<string, string>): string {
  const keys = action === 'find' ? Object.keys(params).sort() : Object.keys(params);
  const query = keys.map((key) => `&${key}=${percentEncode(params[key] ?? '')}`);
  return `plugin://${id}/?action=${action}${query.join('')}`;
}

/** Runs each scraper one action at a time, as Kodi does: their caches and their pauses between requests rely on it. */
export class ScraperRuns {
  private readonly turns = new Map<string, Limiter>();
  /** By the signal of a scan, and then by each add-on that the scan has run. */
  private readonly hangs = new WeakMap<AbortSignal, Map<string, number>>();

  constructor(
    private readonly kit: AddonKit,
    private readonly timeLimit: Setting<number>,
  ) {}

  actor(choice: ScraperChoice, content: ScrapedContent, signal = new AbortController().signal): Act {
    return async (action, params) => {
      const turns = this.turns.get(choice.addon) ?? new Limiter(1);
      this.turns.set(choice.addon, turns);
      return turns.run(async () => {
        const addon = this.kit.store.usable(choice.addon);
        const extension = scraperExtension(addon, content);
        if (!extension?.library)
          throw new InputError(`${addon.manifest.name} is no Python scraper for ${content}`);
        const hangs = this.hangs.get(signal) ?? new Map<string, number>();
        this.hangs.set(signal, hangs);
        if (!hangs.has(addon.id)) await tidyCache(this.kit, addon, extension);
        const { settings = {} } = choice;
        const pathSettings = await this.pathSettings(addon, settings);
        const url = actionUrl(addon.id, action, { ...params, pathSettings });
        const request = { url, entry: extension.library, kind: 'scraper', extra: { settings } } as const;
        const invoke = (limited: AbortSignal) =>
          this.kit.plugins.invoke(addon, { ...request, signal: limited });
        return { ...(await this.inTime(addon, signal, hangs, invoke)), addon };
      });
    };
  }

  /** Every declared setting with a value of its own type, by id in alphabetical order. */
  private async pathSettings(addon: Addon, own: Record<string, string>): Promise<string> {
    const { settings } = this.kit;
    const stored = await settings.values(addon);
    const declared = settings.declared(addon).all.sort((a, b) => (a.id < b.id ? -1 : 1));
    const typed = declared.map((setting) => {
      // An update of the add-on may have taken away the value that the source has.
      const given = own[setting.id];
      const text = (given === undefined ? undefined : fitting(setting, given)) ?? stored[setting.id];
      return [setting.id, typedValue(setting, text ?? setting.default)];
    });
    return JSON.stringify(Object.fromEntries(typed));
  }

  private async inTime(
    addon: Addon,
    scan: AbortSignal,
    hangs: Map<string, number>,
    invoke: (signal: AbortSignal) => Promise<HandleResult>,
  ): Promise<HandleResult> {
    scan.throwIfAborted();
    const { name } = addon.manifest;
    const before = hangs.get(addon.id) ?? 0;
    if (before >= MOST_HANGS) throw new InputError(`${name} has stopped answering`);
    hangs.set(addon.id, 0);
    const limit = new AbortController();
    const cancel = () => limit.abort();
    const seconds = this.timeLimit.value;
    const timer = setTimeout(() => {
      hangs.set(addon.id, before + 1);
      limit.abort(new InputError(`${name} did not answer within ${seconds} s`));
    }, seconds * 1000);
    scan.addEventListener('abort', cancel);
    try {
      return await invoke(limit.signal);
    } finally {
      clearTimeout(timer);
      scan.removeEventListener('abort', cancel);
      this.endSoon(addon);
    }
  }

  private endSoon({ id }: Addon): void {
    for (const run of this.kit.workers.running.peek()) {
      if (run.addon.id !== id || run.request.kind !== 'scraper') continue;
      const timer = setTimeout(() => run.stop(), AFTERWORK_MS).unref();
      void run.ended.then(() => clearTimeout(timer));
    }
  }
}
