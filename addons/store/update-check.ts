import { computed } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Setting } from '../../system/settings/setting.js';
import { extensionOf } from '../manifest/manifest.js';
import type { Consent, Installer } from './install/installer.js';
import { proposedPermissions, type Step } from './install/plan.js';
import type { Installed } from './installed.js';
import { REPOSITORY } from './repositories/directories.js';
import type { Repositories } from './repositories/repositories.js';

const HOUR_MS = 3600_000;
const DAY_MS = 24 * HOUR_MS;
const MODES = { install: 0, notify: 1, never: 2 };

const needsConsent = ({ manifest, replaces, newlyAsked }: Step): boolean =>
  newlyAsked.length > 0 ||
  (extensionOf(manifest, REPOSITORY) !== undefined &&
    !(replaces && extensionOf(replaces.manifest, REPOSITORY)));

/** Nobody is asked, so an update that wants more permissions, or brings a new repository, has to wait. */
const unattended: Consent = (steps) =>
  Promise.resolve(steps.some(needsConsent) ? undefined : steps.map(proposedPermissions));

/** Looks for updates once a day. Without a repository there is not even a timer. */
export class UpdateCheck {
  private readonly mode: Setting<number>;
  private readonly stopping = new AbortController();
  private timer?: NodeJS.Timeout;
  private notBefore = 0;
  private running?: Promise<string[]>;
  private unwatch?: () => void;

  constructor(
    private readonly core: Core,
    private readonly store: Installed,
    private readonly repositories: Repositories,
    private readonly installer: Installer,
    private readonly isPlaying: () => boolean,
  ) {
    this.mode = core.settings.define({
      id: 'general.addonupdates',
      category: { section: 'system', id: 'addons', label: msg('Add-ons') },
      label: msg('Updates'),
      help: msg(
        'Repositories are checked once a day. An update that asks for more permissions always waits for you.',
      ),
      default: MODES.install,
      options: () => [
        { value: MODES.install, label: msg('Install by themselves') },
        { value: MODES.notify, label: msg('Only tell me') },
        { value: MODES.never, label: msg('Do not check') },
      ],
    });
  }

  start(): void {
    this.unwatch = computed(() => this.isWanted).subscribe(() => this.schedule());
  }

  stop(): void {
    this.stopping.abort();
    this.unwatch?.();
    clearTimeout(this.timer);
  }

  /** Resolves to what went wrong. */
  run(): Promise<string[]> {
    return (this.running ??= this.check().finally(() => {
      this.running = undefined;
      // A box that started before its network did should not wait a whole day.
      this.notBefore = Date.now() + HOUR_MS;
      this.schedule();
    }));
  }

  private get isWanted(): boolean {
    return this.mode.value !== MODES.never && this.repositories.all.length > 0;
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.isWanted || this.stopping.signal.aborted) return;
    const due = Math.max((Date.parse(this.store.checked ?? '') || 0) + DAY_MS, this.notBefore);
    // A Pi has no clock of its own, so the last check may seem to lie in the future.
    const delay = Math.min(Math.max(due - Date.now(), 0), DAY_MS);
    const complain = (error: unknown) => this.core.log.warn(`Add-on updates: ${messageOf(error)}`);
    this.timer = setTimeout(
      () => void this.run().then((problems) => problems.forEach(complain), complain),
      delay,
    ).unref();
  }

  private async check(): Promise<string[]> {
    const problems = await this.repositories.refresh(undefined, this.stopping.signal);
    // An update stops its add-on, which may be serving what is playing.
    if (this.isPlaying()) return problems;
    const reachedAny = problems.length < this.repositories.all.length;
    if (this.mode.value === MODES.install) problems.push(...(await this.installUpdates()));
    const { length } = this.repositories.updates;
    if (length > 0)
      this.core.notices.emit({
        icon: 'info',
        title: msg('Add-ons'),
        text: msg('Updates that wait for you: {0}', length),
      });
    if (reachedAny) await this.store.change((state) => void (state.checked = new Date().toISOString()));
    return problems;
  }

  private async installUpdates(): Promise<string[]> {
    const problems: string[] = [];
    for (const { manifest } of this.repositories.updates) {
      // An earlier one may have brought it along.
      const addon = this.store.find(manifest.id);
      const offer = addon && this.repositories.updateFor(addon);
      if (!offer) continue;
      await this.installer
        .install({ offer, isUpdate: true }, unattended, { signal: this.stopping.signal })
        .catch((error: unknown) => problems.push(messageOf(error)));
    }
    return problems;
  }
}
