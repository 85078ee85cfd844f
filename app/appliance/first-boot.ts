// Hearth's part of hearth.toml.
import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import { proposedPermissions } from '../../addons/store/install/plan.js';
import type { Installer } from '../../addons/store/install/installer.js';
import type { Library } from '../../library/library.js';
import { openUrl } from '../../system/appliance/download.js';
import { HANDOVER_FORMAT, HANDOVER_NAME, type Handover } from '../../system/appliance/handover.js';
import { didYouMean } from '../../system/appliance/nearest.js';
import type { Core } from '../../system/core.js';
import { isUnreachable } from '../../system/files/file-error.js';
import { isDrivePath } from '../../system/files/mounts.js';
import { isOnServer } from '../../system/files/paths.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { parseValue } from '../../system/settings/values.js';
import { JsonFile } from '../../system/storage/json-file.js';

type Kind = 'settings' | 'sources' | 'addons';
type Entry<K extends Kind> = Handover[K][number];

interface Needs {
  core: Core;
  library: Library;
  installer: Installer;
  isOnline: () => boolean;
}

/** These depend on no add-on, and must hold before the first client calls. */
const EARLY_SETTINGS = /^(services|locale)\./;
const withoutSecrets = (text: string): string =>
  text.replace(/(:\/\/)\S*@/g, '$1').replace(/(:\/\/[^\s?]*)\?\S*/g, '$1');

/** Takes each entry out of the handover once it has been applied or has failed for good, and its secrets with it. */
export class FirstBoot {
  readonly handover: Signal<Handover | undefined>;
  /** Why entries that wait failed the last time, by line. */
  readonly delays = new Map<number, string>();
  private readonly file: JsonFile<Handover>;

  constructor(private readonly needs: Needs) {
    this.file = new JsonFile(join(needs.core.home.root, HANDOVER_NAME), HANDOVER_FORMAT, needs.core);
    this.handover = signal(this.file.read());
  }

  /** The lines of what is still to be applied. */
  get waiting(): number[] {
    const { sources = [], addons = [], settings = [] } = this.handover.value ?? {};
    return [...sources, ...addons, ...settings].map(({ line }) => line);
  }

  async applyEarly(): Promise<void> {
    for (const entry of this.entries('settings'))
      if (EARLY_SETTINGS.test(entry.id))
        await this.attempt(
          'settings',
          entry,
          () => this.set(entry),
          () => true,
        );
  }

  /** Add-ons come first, because a setting may name one, and a source is scanned with the scrapers that are set. */
  async apply(): Promise<void> {
    const { core, isOnline } = this.needs;
    for (const entry of this.entries('addons')) {
      // Even a zip may need a repository, for what it depends on.
      const mayPass = (error: unknown) =>
        isUnreachable(error) || (!isOnline() && /repositor|needs/i.test(messageOf(error)));
      const done = await this.attempt('addons', entry, () => this.install(entry), mayPass);
      if (done && entry.copy) await rm(join(core.home.root, basename(entry.copy)), { force: true });
    }
    const addonsWait = this.entries('addons').length > 0;
    for (const entry of this.entries('settings')) {
      if (addonsWait && entry.id === 'lookandfeel.skin') continue;
      await this.attempt(
        'settings',
        entry,
        () => this.set(entry),
        () => addonsWait && core.settings.find(entry.id) !== undefined,
      );
    }
    for (const entry of this.entries('sources')) {
      const mayPass = (error: unknown) => isUnreachable(error) || (isOnServer(entry.path) && !isOnline());
      await this.attempt('sources', entry, () => this.addSource(entry), mayPass);
    }
  }

  markSeen(seen: number): Promise<void> {
    return this.save((handover) => ({ ...handover, seen }));
  }

  private entries<K extends Kind>(kind: K): Entry<K>[] {
    return this.handover.peek()?.[kind] ?? [];
  }

  private async save(change: (handover: Handover) => Handover): Promise<void> {
    const first = this.handover.peek();
    if (first)
      await this.file.write(
        () => change(this.handover.peek() ?? first),
        (saved) => (this.handover.value = saved),
      );
  }

  /** Resolves to false when the entry is to be tried again. */
  private async attempt(
    kind: Kind,
    entry: Entry<Kind>,
    work: () => Promise<void>,
    mayPass: (error: unknown) => boolean,
  ): Promise<boolean> {
    const mistakes: Handover['mistakes'] = [];
    try {
      await work();
    } catch (error) {
      const message = withoutSecrets(messageOf(error));
      this.needs.core.log.warn(`hearth.toml, line ${entry.line}: ${message}`);
      this.delays.set(entry.line, message);
      if (mayPass(error)) return false;
      mistakes.push({ line: entry.line, message });
    }
    await this.save((handover) => ({
      ...handover,
      [kind]: handover[kind].filter((other) => other !== entry),
      mistakes: [...handover.mistakes, ...mistakes],
    }));
    return true;
  }

  private async set({ id, value }: Entry<'settings'>): Promise<void> {
    const { settings } = this.needs.core;
    const setting = settings.find(id);
    if (!setting)
      throw new InputError(
        `this setting is unknown${didYouMean(
          id,
          settings.all.map(({ definition }) => definition.id),
        )}`,
      );
    const parse = (text: string) => parseValue(setting.definition, text);
    await setting.set(typeof value === 'string' ? parse(value) : value.flatMap(parse));
  }

  private async addSource({ path, content, name, user, password = '' }: Entry<'sources'>): Promise<void> {
    const { sources } = this.needs.library;
    if (user && isOnServer(path)) await sources.signIn(path, user, password);
    // A drive may be plugged in later.
    const source = await sources.add(content, path, name, { unchecked: isDrivePath(path) });
    if (name && source.name !== name) await sources.rename(source, name);
  }

  /** Whoever wrote the card has agreed. Dependencies get what they ask for, as with `hearth addon install --yes`. */
  private async install({ url, zip, copy = '', permissions }: Entry<'addons'>): Promise<void> {
    const { core, installer } = this.needs;
    const download = url === undefined ? undefined : await openUrl(url);
    let broken: unknown;
    async function* content() {
      try {
        yield* (
          download?.chunks ??
          (createReadStream(join(core.home.root, basename(copy))) as AsyncIterable<Uint8Array>)
        );
      } catch (error) {
        throw (broken = error);
      }
    }
    await installer
      .install({ zip: zip ?? 'the download', content }, (steps) =>
        Promise.resolve(
          steps.map((step) => (permissions && !step.needed ? permissions : proposedPermissions(step))),
        ),
      )
      .catch((error: unknown) => {
        throw broken ?? error;
      });
  }
}
