import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import type { Permission } from '../../guard/permissions.js';
import type { Dependency, Manifest } from '../../manifest/manifest.js';
import { readManifest } from '../../manifest/read-manifest.js';
import { askedPermissions, whyUnsupported } from '../../manifest/support.js';
import { compareVersions } from '../../manifest/version.js';
import { describeUnmet, meets } from '../dependencies.js';
import type { Installed } from '../installed.js';
import type { Transfer } from '../repositories/addresses.js';
import { zipOf, type Offer } from '../repositories/offer.js';
import { isInstallable, type Repositories } from '../repositories/repositories.js';
import { isStandIn } from '../stand-ins.js';
import type { Addon } from '../store.js';
import { TreeWriter } from './tree-writer.js';
import type { Workshop } from './workshop.js';

const MOST_STEPS = 200;

/** One add-on that lies unpacked in the workshop. */
export interface Step {
  readonly manifest: Manifest;
  readonly folder: string;
  readonly repository?: Addon;
  readonly replaces?: Addon;
  /** It comes only because another needs it. */
  readonly needed: boolean;
  /** What it asks for that the viewer has not yet decided on. */
  readonly newlyAsked: readonly Permission[];
}

/** What a step gets unless the viewer decides otherwise: what it has, and what it newly asks for. */
export const proposedPermissions = ({ replaces, newlyAsked }: Step): Permission[] => [
  ...(replaces?.permissions ?? []),
  ...newlyAsked,
];

function newlyAskedBy(manifest: Manifest, replaces: Addon | undefined): Permission[] {
  const decided = replaces ? [...askedPermissions(replaces.manifest), ...replaces.permissions] : [];
  return askedPermissions(manifest).filter((permission) => !decided.includes(permission));
}

/** Gathers an add-on and all that it needs. Nothing that is installed changes meanwhile. */
export class Plan {
  /** The add-on that was asked for comes first. */
  readonly steps: Step[] = [];
  private repositoryProblems?: Promise<string[]>;

  constructor(
    private readonly store: Installed,
    private readonly repositories: Repositories,
    private readonly workshop: Workshop,
    private readonly transfer: Transfer,
  ) {}

  /** `name` stands for the zip or folder in errors. */
  async add(name: string, fill: (tree: TreeWriter) => Promise<void>, offer?: Offer): Promise<void> {
    const folder = this.workshop.newPath();
    const tree = new TreeWriter(folder, this.transfer.signal);
    try {
      await fill(tree);
      await tree.finish();
      const manifest = readManifest(folder, 'addon.xml');
      const replaces = this.store.find(manifest.id);
      check(manifest, replaces, offer);
      const [needed, newlyAsked] = [this.steps.length > 0, newlyAskedBy(manifest, replaces)];
      this.steps.push({ manifest, folder, repository: offer?.repository, replaces, needed, newlyAsked });
    } catch (error) {
      throw new InputError(`${name} cannot be installed: ${messageOf(error)}`);
    }
  }

  /** The zip is copied first, since it may lie on a share or change while it is read. */
  addZip(name: string, content: () => AsyncIterable<Uint8Array>, offer?: Offer): Promise<void> {
    const unpack = async (tree: TreeWriter) => {
      const holder = this.workshop.newPath();
      await new TreeWriter(holder, this.transfer.signal).addFile('addon.zip', content);
      const { unpackZip } = await import('./unpack-zip.js');
      await unpackZip(join(holder, 'addon.zip'), tree);
      await rm(holder, { recursive: true });
    };
    return this.add(name, unpack, offer);
  }

  addOffer(offer: Offer): Promise<void> {
    const { id, version } = offer.manifest;
    return this.addZip(`${id} ${version}`, () => zipOf(offer, this.transfer), offer);
  }

  /** Fetches the repositories' lists, once. Resolves to what went wrong. */
  refreshRepositories(): Promise<string[]> {
    return (this.repositoryProblems ??= this.repositories.refresh(undefined, this.transfer.signal));
  }

  /** As in Kodi, an optional dependency is not fetched. */
  async addDependencies(): Promise<void> {
    for (const step of this.steps) {
      if (this.steps.length > MOST_STEPS)
        throw new InputError(`It would take more than ${MOST_STEPS} add-ons`);
      await this.provideFor(step.manifest, step.repository?.id, new Set());
    }
  }

  private async provideFor(needy: Manifest, origin: string | undefined, seen: Set<string>): Promise<void> {
    for (const dependency of needy.dependencies.filter(({ optional }) => !optional)) {
      const planned = this.steps.find(({ manifest }) => manifest.id === dependency.id);
      const installed = this.store.find(dependency.id);
      if (planned) {
        if (!meets(planned.manifest, dependency))
          throw new InputError(describeUnmet(needy, dependency, planned.manifest));
      } else if (!installed || !meets(installed.manifest, dependency)) {
        await this.addOffer(await this.offerFor(needy, dependency, origin));
      } else if (!seen.has(installed.id)) {
        await this.provideFor(installed.manifest, installed.origin, seen.add(installed.id));
      }
    }
  }

  /** The repository of the add-on that needs it comes first. One that is installed stays with its own. */
  private async offerFor(
    needy: Manifest,
    dependency: Dependency,
    origin: string | undefined,
  ): Promise<Offer> {
    const installed = this.store.find(dependency.id);
    const unmet = describeUnmet(needy, dependency, installed?.manifest);
    if (isStandIn(dependency.id) || (installed && !installed.origin)) throw new InputError(unmet);
    const problems = await this.refreshRepositories();
    const offers = this.repositories
      .versionsOf(dependency.id)
      .filter(
        ({ manifest, repository }) =>
          meets(manifest, dependency) && (!installed || repository.id === installed.origin),
      );
    const usable = offers.filter(isInstallable);
    const offer = usable.find(({ repository }) => repository.id === origin) ?? usable[0];
    if (offer) return offer;
    const cause = offers[0] ? whyNotInstallable(offers[0]) : 'No repository offers it';
    throw new InputError([unmet, cause, ...problems].join('. '));
  }
}

export const whyNotInstallable = ({ manifest, repository }: Offer): string =>
  whyUnsupported(manifest) ?? `${repository.manifest.name} marks ${manifest.name} as broken`;

function check(manifest: Manifest, replaces: Addon | undefined, offer: Offer | undefined): void {
  const { id, version } = manifest;
  if (offer && (offer.manifest.id !== id || compareVersions(offer.manifest.version, version) !== 0))
    throw new InputError(`its zip holds ${id} ${version}`);
  if (isStandIn(id) || id === 'skin.hearth') throw new InputError(`Hearth provides ${id} itself`);
  if (replaces?.bundled && compareVersions(version, replaces.manifest.version) < 0)
    throw new InputError(`Hearth comes with the newer version ${replaces.manifest.version}`);
  const unsupported = whyUnsupported(manifest);
  if (unsupported) throw new InputError(unsupported);
}
