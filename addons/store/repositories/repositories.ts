import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Revision } from '../../../system/events/revision.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { anything, array, object, string, type Schema } from '../../../system/rpc/schema.js';
import { JsonFile } from '../../../system/storage/json-file.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import { WorkerThread } from '../../../system/workers/worker-thread.js';
import { whyUnsupported } from '../../manifest/support.js';
import { compareVersions } from '../../manifest/version.js';
import { byName, type Installed } from '../installed.js';
import type { StoreNeeds } from '../ledger.js';
import { isStandIn } from '../stand-ins.js';
import type { Addon } from '../store.js';
import { bytesAt } from './addresses.js';
import { digestAt, directoriesOf, REPOSITORY, type Directory } from './directories.js';
import type { Offer } from './offer.js';
import type { Listed } from './read-list.js';

const MAX_LIST_BYTES = 64 * 2 ** 20;
const readList = workerModule<typeof import('./read-list.js')>(new URL('./read-list.js', import.meta.url))(
  'readList',
);

interface List {
  info: string;
  checksum: string;
  listed: Listed[];
}

const FORMAT = {
  version: 1,
  schema: object({
    lists: array(object({ info: string(), checksum: string(), listed: anything() as Schema<Listed[]> })),
  }),
};

const newestFirst = (a: Offer, b: Offer) => compareVersions(b.manifest.version, a.manifest.version);

export const isInstallable = ({ manifest }: Offer): boolean =>
  !whyUnsupported(manifest) && manifest.lifecycle?.state !== 'broken';

/** What the enabled repositories offer. Their lists are kept in the cache, and read from there on need. */
export class Repositories {
  /** Advances when a list has been fetched. */
  readonly revision = new Revision();
  private readonly reader = new WorkerThread();
  /** By the add-on as it is now, so a changed repository is read again. */
  private readonly offered = new WeakMap<Addon, Map<string, Offer[]> | undefined>();

  constructor(
    private readonly store: Installed,
    private readonly needs: StoreNeeds,
  ) {}

  get all(): Addon[] {
    return this.store.extending(REPOSITORY);
  }

  /** Whether its list has ever been fetched. */
  knows(repository: Addon): boolean {
    return this.offersIn(repository) !== undefined;
  }

  /** The newest version of each add-on that Hearth can use, by name. */
  newest(repositories = this.all): Offer[] {
    const ids = new Set(repositories.flatMap((repository) => [...(this.offersIn(repository)?.keys() ?? [])]));
    return [...ids].flatMap((id) => this.versionsOf(id, repositories).find(isInstallable) ?? []).sort(byName);
  }

  /** Newest first. */
  versionsOf(id: string, repositories = this.all): Offer[] {
    return repositories.flatMap((repository) => this.offersIn(repository)?.get(id) ?? []).sort(newestFirst);
  }

  /** Only the repository that an add-on came from may replace it. */
  updateFor({ id, origin, manifest }: Addon): Offer | undefined {
    // A repository that was installed from a zip may list itself.
    const own = this.all.filter((repository) => repository.id === (origin ?? id));
    const offer = this.versionsOf(id, own).find(isInstallable);
    return offer && compareVersions(offer.manifest.version, manifest.version) > 0 ? offer : undefined;
  }

  get updates(): Offer[] {
    return this.store.all.value.flatMap((addon) => this.updateFor(addon) ?? []);
  }

  /** Resolves to what went wrong. A repository that cannot be read keeps its last list. */
  async refresh(repositories = this.all, signal?: AbortSignal): Promise<string[]> {
    const attempts = repositories.map((repository) =>
      this.fetch(repository, signal).then(
        () => [],
        (error: unknown) => [`${repository.manifest.name}: ${messageOf(error)}`],
      ),
    );
    const problems = (await Promise.all(attempts)).flat();
    signal?.throwIfAborted();
    return problems;
  }

  private offersIn(repository: Addon): Map<string, Offer[]> | undefined {
    this.revision.follow();
    if (!this.offered.has(repository)) this.offered.set(repository, this.readCached(repository));
    return this.offered.get(repository);
  }

  private readCached(repository: Addon): Map<string, Offer[]> | undefined {
    try {
      const lists = this.fileOf(repository).read()?.lists;
      return lists && indexOffers(repository, lists);
    } catch (error) {
      this.needs.log.warn(`${repository.id}: ${messageOf(error)}`);
      return undefined;
    }
  }

  private async fetch(repository: Addon, signal?: AbortSignal): Promise<void> {
    const file = this.fileOf(repository);
    const before = file.read()?.lists ?? [];
    const lists: List[] = [];
    for (const directory of directoriesOf(repository)) {
      const known = before.find(({ info }) => info === directory.info);
      lists.push(await this.fetchList(repository, directory, known, signal));
    }
    if (lists.some((list) => !before.includes(list)))
      await this.store.ledger.inTurn(() => file.write(() => ({ lists })));
    this.offered.set(repository, indexOffers(repository, lists));
    this.revision.advance();
  }

  private async fetchList(
    repository: Addon,
    directory: Directory,
    known?: List,
    signal?: AbortSignal,
  ): Promise<List> {
    const { info, verify } = directory;
    const checksum = directory.checksum ? await digestAt(repository, directory.checksum, signal) : '';
    if (checksum && known?.checksum === checksum) return known;
    const bytes = await bytesAt(repository, info, MAX_LIST_BYTES, signal);
    if (verify && createHash(verify).update(bytes).digest('hex') !== checksum)
      throw new InputError(`its list does not match its ${verify} checksum`);
    const { listed, problems } = await this.reader.call(readList, bytes, MAX_LIST_BYTES);
    for (const problem of problems) this.needs.log.warn(`${repository.id}: ${problem}`);
    return { info, checksum, listed };
  }

  private fileOf({ id }: Addon): JsonFile<{ lists: List[] }> {
    const folder = join(this.needs.home.cache, 'repositories');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return new JsonFile(join(folder, `${id}.json`), FORMAT, this.needs);
  }
}

/** Undefined when the lists are those of addresses that the repository no longer has. */
function indexOffers(repository: Addon, lists: List[]): Map<string, Offer[]> | undefined {
  const byId = new Map<string, Offer[]>();
  for (const directory of directoriesOf(repository)) {
    const list = lists.find(({ info }) => info === directory.info);
    if (!list) return undefined;
    for (const listed of list.listed) {
      const { id } = listed.manifest;
      if (!isStandIn(id)) byId.set(id, [...(byId.get(id) ?? []), { ...listed, repository, directory }]);
    }
  }
  return byId;
}
