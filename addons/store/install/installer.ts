import { lstatSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../../system/files/names.js';
import { InputError } from '../../../system/logging/errors.js';
import { cacheFolder, dataFolders } from '../../folders.js';
import { PERMISSIONS, type Permission } from '../../guard/permissions.js';
import type { Dependency, Manifest } from '../../manifest/manifest.js';
import { manifestFileIn } from '../../manifest/read-manifest.js';
import { dependantsOf, describeUnmet, meets, orphansAmong } from '../dependencies.js';
import type { Installed } from '../installed.js';
import type { FolderChanges, State, StoreNeeds } from '../ledger.js';
import type { Transfer } from '../repositories/addresses.js';
import type { Offer } from '../repositories/offer.js';
import { isInstallable, type Repositories } from '../repositories/repositories.js';
import type { Addon } from '../store.js';
import { copyFolder } from './copy-folder.js';
import { Plan, whyNotInstallable, type Step } from './plan.js';
import { removeTree } from './remove-tree.js';
import { Workshop } from './workshop.js';

export type Source =
  | { zip: string; content: () => AsyncIterable<Uint8Array> }
  | { folder: string }
  | { offer: Offer; isUpdate?: boolean }
  | { id: string };

/** Gives the permissions for each step, or undefined to install nothing. */
export type Consent = (steps: readonly Step[]) => Promise<(readonly Permission[])[] | undefined>;

/** Installs, updates and uninstalls, for the box and for the command line. */
export class Installer {
  constructor(
    private readonly store: Installed,
    private readonly repositories: Repositories,
    private readonly needs: StoreNeeds,
    /** Resolves when an add-on that has been removed no longer runs. */
    private readonly untilEnded: (id: string) => Promise<unknown> = () => Promise.resolve(),
  ) {}

  /** Resolves to what was installed, once that is on disk. It is empty when consent was refused. */
  install(source: Source, consent: Consent, transfer: Transfer = {}): Promise<readonly Step[]> {
    return Workshop.use(this.store.ledger, async (workshop) => {
      const plan = new Plan(this.store, this.repositories, workshop, transfer);
      await this.addSource(plan, source);
      await plan.addDependencies();
      const { steps } = plan;
      this.checkFit(steps);
      const grants = await consent(steps);
      if (!grants) return [];
      transfer.signal?.throwIfAborted();
      await this.store.change((state) => {
        this.checkFit(steps);
        for (const [index, step] of steps.entries())
          record(state, step, grants[index] ?? [], 'isUpdate' in source && source.isUpdate === true);
        return this.changesFor(steps, workshop);
      });
      return steps;
    });
  }

  /** What uninstalling these would remove: they, and what was installed only for them. Throws if it is refused. */
  removalOf(ids: readonly string[]): Addon[] {
    const named = [...new Set(ids)].map((id) => this.store.get(id));
    const others = this.store.all.value.filter((addon) => !named.includes(addon));
    const orphans = orphansAmong(others);
    const staying = others.filter((addon) => !orphans.includes(addon));
    for (const { id, bundled, manifest } of named) {
      if (bundled) throw new InputError(`${manifest.name} comes with Hearth, and cannot be uninstalled`);
      const needy = dependantsOf(id, staying).map((addon) => addon.manifest.name);
      if (needy.length > 0) throw new InputError(`${manifest.name} is needed by ${needy.join(', ')}`);
    }
    return [...named, ...orphans.filter(({ bundled }) => !bundled)];
  }

  async uninstall(ids: readonly string[], { deleteData }: { deleteData: boolean }): Promise<Addon[]> {
    let removed: Addon[] = [];
    await Workshop.use(this.store.ledger, (workshop) =>
      this.store.change((state) => {
        removed = this.removalOf(ids);
        for (const { id } of removed) Reflect.deleteProperty(state.addons, id);
        return {
          workshop: workshop.folder,
          add: [],
          remove: removed.flatMap(({ id }) => this.store.foldersOf(id)),
        };
      }),
    );
    for (const { id } of removed) {
      await this.untilEnded(id);
      await removeTree(cacheFolder(this.needs.home, id));
      if (deleteData) for (const folder of await dataFolders(this.needs.home, id)) await removeTree(folder);
    }
    return removed;
  }

  private async addSource(plan: Plan, source: Source): Promise<void> {
    if ('zip' in source) return plan.addZip(source.zip, source.content);
    if ('offer' in source) return plan.addOffer(source.offer);
    if ('id' in source) return plan.addOffer(this.bestOffer(source.id, await plan.refreshRepositories()));
    const { folder } = source;
    if (!manifestFileIn(folder)) throw new InputError(`${folder} holds no addon.xml`);
    // Replacing it with its copy would lose what a copy leaves out, such as .git.
    if (isWithin(realpathSync(this.store.ledger.folder), realpathSync(folder)))
      throw new InputError(`${folder} lies in the add-ons folder, where it counts as installed already`);
    return plan.add(folder, (tree) => copyFolder(folder, tree, this.needs.home.root));
  }

  private bestOffer(id: string, problems: string[]): Offer {
    const all = this.repositories.versionsOf(id);
    const own = all.filter(({ repository }) => repository.id === this.store.find(id)?.origin);
    const offers = own.length > 0 ? own : all;
    const offer = offers.find(isInstallable);
    if (offer) return offer;
    if (offers[0]) throw new InputError(whyNotInstallable(offers[0]));
    throw new InputError([`No installed repository offers ${id}`, ...problems].join('. '));
  }

  /** It is asked again at the last moment, because the store may have changed while the viewer was deciding. */
  private checkFit(steps: readonly Step[]): void {
    const planned = new Map(steps.map(({ manifest }) => [manifest.id, manifest]));
    const installed = (id: string) => this.store.find(id)?.manifest;
    const isMet = (dependency: Dependency, by: Manifest | undefined) =>
      by !== undefined && meets(by, dependency);
    const staying = this.store.all.value.filter(({ id }) => !planned.has(id)).map(({ manifest }) => manifest);
    for (const needy of [...planned.values(), ...staying]) {
      for (const dependency of needy.dependencies.filter(({ optional }) => !optional)) {
        const mustHold = planned.has(needy.id) || isMet(dependency, installed(dependency.id));
        const offered = planned.get(dependency.id) ?? installed(dependency.id);
        if (mustHold && !isMet(dependency, offered))
          throw new InputError(describeUnmet(needy, dependency, offered));
      }
    }
    const overtaken = steps.find(({ manifest, replaces }) => this.store.find(manifest.id) !== replaces);
    if (overtaken) throw new InputError(`${overtaken.manifest.name} was changed meanwhile: try again`);
  }

  private changesFor(steps: readonly Step[], workshop: Workshop): FolderChanges {
    const remove = steps.flatMap(({ manifest: { id } }) => {
      const target = join(this.store.ledger.folder, id);
      const tenant = this.store.all.value.find(
        (addon) => addon.id !== id && this.store.foldersOf(addon.id).includes(target),
      );
      if (tenant) throw new InputError(`${target} holds another add-on, ${tenant.id}: rename that folder`);
      return [...this.store.foldersOf(id), ...(lstatSync(target, { throwIfNoEntry: false }) ? [target] : [])];
    });
    const add = steps.map(({ folder, manifest }) => ({ from: folder, id: manifest.id }));
    return { workshop: workshop.folder, remove: [...new Set(remove)], add };
  }
}

function record(state: State, step: Step, granted: readonly Permission[], isUpdate: boolean): void {
  const { manifest, replaces, repository, needed } = step;
  const now = new Date().toISOString();
  state.addons[manifest.id] = {
    enabled: replaces?.enabled ?? true,
    permissions: PERMISSIONS.filter((permission) => granted.includes(permission)),
    origin: repository?.id,
    asDependency: (needed || isUpdate) && (replaces?.asDependency ?? true),
    installed: replaces?.installed ?? now,
    updated: replaces && now,
  };
}
