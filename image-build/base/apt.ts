import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { lines, put } from '../host/files.js';
import type { Runner } from '../host/run.js';

export interface Package {
  name: string;
  version: string;
  depends: string[];
}

/** Reads the paragraphs of dpkg's status file, or of `apt-cache show`. */
export function parsePackages(text: string): Package[] {
  const field = (paragraph: string, name: string) => new RegExp(`^${name}: (.*)$`, 'm').exec(paragraph)?.[1];
  return text
    .split('\n\n')
    .filter((paragraph) => field(paragraph, 'Package'))
    .filter((paragraph) => field(paragraph, 'Status')?.endsWith(' installed') ?? true)
    .map((paragraph) => ({
      name: field(paragraph, 'Package') ?? '',
      version: field(paragraph, 'Version') ?? '',
      depends: field(paragraph, 'Depends')?.match(/(?<=^|, )[^ ,]+/g) ?? [],
    }));
}

/** The host's apt with a configuration and lists of its own. */
export class Apt {
  readonly env: Record<string, string>;
  readonly preferences: string;

  constructor(
    private readonly runner: Runner,
    private readonly folder: string,
    readonly sources: string[],
    private readonly architecture = 'arm64',
  ) {
    this.env = { APT_CONFIG: join(folder, 'apt.conf') };
    this.preferences = join(folder, 'etc/apt/preferences');
  }

  async update(preferences: string): Promise<void> {
    const folders = [
      'var/lib/apt/lists',
      'var/cache/apt/archives',
      'var/log/apt',
      'etc/apt/apt.conf.d',
      'etc/apt/preferences.d',
    ];
    for (const path of folders) await mkdir(join(this.folder, path), { recursive: true });
    const settings = {
      Dir: this.folder,
      'Dir::State::status': join(this.folder, 'status'),
      'APT::Architecture': this.architecture,
      'APT::Architectures': this.architecture,
      'APT::Install-Recommends': 'false',
      'APT::Sandbox::User': 'root',
      'Acquire::Languages': 'none',
      'Acquire::Retries': '3',
    };
    await put(
      join(this.folder, 'apt.conf'),
      lines(Object.entries(settings).map(([key, value]) => `${key} "${value}";`)),
    );
    await put(join(this.folder, 'status'), '');
    await put(join(this.folder, 'etc/apt/sources.list'), lines(this.sources));
    await put(this.preferences, preferences);
    await this.runner.run(['apt-get', 'update', '--error-on=any'], { env: this.env });
  }

  /** The versions that would be installed. */
  async show(names: string[]): Promise<Package[]> {
    const found = parsePackages(
      await this.runner.run(['apt-cache', 'show', '--no-all-versions', ...names], { env: this.env }),
    );
    const unknown = names.find((name) => !found.some((each) => each.name === name));
    if (unknown) throw new Error(`the archives have no package ${unknown} for ${this.architecture}`);
    return found;
  }

  /** Unpacks packages without running their scripts, and so without emulation. */
  async unpack(packages: Package[], into: string): Promise<void> {
    await mkdir(into, { recursive: true });
    const cwd = await mkdtemp(join(dirname(into), 'debs-'));
    const wanted = packages.map(({ name, version }) => `${name}=${version}`);
    await this.runner.run(['apt-get', 'download', ...wanted], { cwd, env: this.env });
    for (const file of await readdir(cwd))
      await this.runner.run(['dpkg-deb', '--extract', file, into], { cwd });
    await rm(cwd, { recursive: true });
  }
}
