import { signal, type ReadonlySignal } from '@preact/signals-core';
import { Topic } from '../../system/events/topic.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import { PERMISSIONS, type Permission } from '../guard/permissions.js';
import { extensionOf, type Manifest } from '../manifest/manifest.js';
import { askedPermissions } from '../manifest/support.js';
import { meets, reachableFrom, whatIsMissing, withRequired } from './dependencies.js';
import { findAddons, type Findings, type Found } from './find-addons.js';
import { Ledger, type Entry, type FolderChanges, type State, type StoreNeeds } from './ledger.js';
import type { Addon, AddonStore } from './store.js';

const plainName = ({ name }: Manifest) => name.replace(/\[[^\]]*\]/g, '').toLowerCase();

export function byName(a: { manifest: Manifest }, b: { manifest: Manifest }): number {
  const [left, right] = [plainName(a.manifest), plainName(b.manifest)];
  return Number(left > right) - Number(left < right);
}

function toAddon({ manifest, folder, bundled }: Found, entry: Entry = {}): Addon {
  const {
    enabled = true,
    permissions = askedPermissions(manifest),
    asDependency = false,
    ...history
  } = entry;
  return {
    id: manifest.id,
    manifest,
    folder,
    bundled,
    enabled,
    permissions: new Set(permissions),
    asDependency,
    ...history,
  };
}

/** Without these the box has no screen, or add-ons have nothing to import. */
export const isEssential = ({ id, folder }: Addon): boolean => folder === '' || id === 'skin.hearth';

/** The store, with what only those who install and uninstall need. */
export class Installed implements AddonStore {
  readonly all = signal<readonly Addon[]>([]);
  readonly changed = new Topic<string>();
  /** Why folders in the add-ons folder were passed over. */
  readonly problems = signal<readonly string[]>([]);
  readonly ledger: Ledger;
  /** When the repositories were last checked for updates. */
  checked?: string;
  private findings?: Findings;
  private stamps = new Map<string, string>();

  /** In safe mode nothing is usable. What is enabled stays so, for the viewer to disable or uninstall the culprit. */
  constructor(
    private readonly needs: StoreNeeds,
    private readonly safeMode: ReadonlySignal<boolean> = signal(false),
  ) {
    this.ledger = new Ledger(needs);
  }

  find(id: string): Addon | undefined {
    return this.all.value.find((addon) => addon.id === id);
  }

  /** Throws unless it is installed. */
  get(id: string): Addon {
    const addon = this.find(id);
    if (!addon) throw new InputError(`The add-on ${id} is not installed`);
    return addon;
  }

  usable(id: string): Addon {
    if (this.safeMode.peek()) throw new InputError('Add-ons are off in safe mode');
    const addon = this.get(id);
    const problem = addon.enabled ? this.whatIsMissing(addon) : `${addon.manifest.name} is disabled`;
    if (problem) throw new InputError(problem);
    return addon;
  }

  whatIsMissing(addon: Addon): string | undefined {
    return whatIsMissing(addon, (id) => this.find(id));
  }

  extending(point: string): Addon[] {
    if (this.safeMode.value) return [];
    return this.all.value.filter(({ enabled, manifest }) => enabled && extensionOf(manifest, point));
  }

  dependenciesOf(addon: Addon): Addon[] {
    return reachableFrom([addon], (dependency) => {
      const found = this.find(dependency.id);
      return found?.enabled && meets(found.manifest, dependency) ? found : undefined;
    }).slice(1);
  }

  /** As in Kodi, enabling one enables what it needs. */
  setEnabled(id: string, enabled: boolean): Promise<void> {
    return this.change((state) => {
      const addon = this.get(id);
      if (!enabled && isEssential(addon))
        throw new InputError(`${addon.manifest.name} is part of Hearth, and cannot be disabled`);
      for (const each of enabled ? withRequired(addon, (needed) => this.find(needed)) : [addon])
        if (each.enabled !== enabled) state.addons[each.id] = { ...state.addons[each.id], enabled };
    });
  }

  setPermissions(id: string, given: Iterable<Permission>): Promise<void> {
    const granted = [...given];
    return this.adjustPermissions(
      id,
      granted,
      PERMISSIONS.filter((name) => !granted.includes(name)),
    );
  }

  /** Leaves the others as they are on disk, whoever changed them last. */
  adjustPermissions(id: string, grant: readonly Permission[], revoke: readonly Permission[]): Promise<void> {
    return this.change((state) => {
      const granted = [...this.get(id).permissions, ...grant];
      const permissions = PERMISSIONS.filter((name) => granted.includes(name) && !revoke.includes(name));
      state.addons[id] = { ...state.addons[id], permissions };
    });
  }

  /** The entries of the add-ons folder that hold an add-on of this id. */
  foldersOf(id: string): string[] {
    const folders = this.findings?.folders ?? [];
    return folders.filter((found) => !found.bundled && found.manifest.id === id).map(({ entry }) => entry);
  }

  /** `edit` sees the store as it is on disk at that moment, changes the state, and may name folders to move. */
  change(edit: (state: State) => FolderChanges | undefined): Promise<void> {
    return this.ledger.inTurn(async (before) => {
      this.load(before);
      const state = structuredClone(before);
      await this.ledger.write(state, edit(state));
      this.load(state);
    });
  }

  /** Looks at the disk again. */
  reload(): Promise<void> {
    return this.ledger.inTurn((state) => this.load(state));
  }

  load(state: State): void {
    this.checked = state.checked;
    this.findings = findAddons(this.needs.home, this.findings?.folders);
    this.report(this.findings.problems);
    const before = this.stamps;
    const known = new Map(this.all.peek().map((addon) => [addon.id, addon]));
    this.stamps = new Map();
    const all = [...this.findings.found].map(([id, found]) => {
      const addon = toAddon(found, Object.hasOwn(state.addons, id) ? state.addons[id] : undefined);
      const { enabled, permissions, origin, asDependency, updated } = addon;
      this.stamps.set(
        id,
        JSON.stringify([found.stamp, enabled, [...permissions], origin, asDependency, updated]),
      );
      return (this.stamps.get(id) === before.get(id) && known.get(id)) || addon;
    });
    const ids = new Set([...before.keys(), ...this.stamps.keys()]);
    const changed = [...ids].filter((id) => before.get(id) !== this.stamps.get(id));
    if (changed.length > 0) this.all.value = all.sort(byName);
    for (const id of changed) this.changed.emit(id);
  }

  private report(problems: string[]): void {
    const told = this.problems.peek();
    const fresh = problems.filter((problem) => !told.includes(problem));
    for (const problem of fresh) this.needs.log.warn(problem);
    const text = fresh[0]?.replace(`${this.ledger.folder}/`, '');
    if (text) this.needs.notices.emit({ icon: 'warning', title: msg('An add-on cannot be used'), text });
    if (fresh.length > 0 || problems.length !== told.length) this.problems.value = problems;
  }
}
