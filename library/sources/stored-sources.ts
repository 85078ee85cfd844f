import { realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import type { Files } from '../../system/files/files.js';
import { isWithin, withSlash } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import { array, object, oneOf, string } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { fileNameOf, isUrl, localPath } from '../items/paths.js';
import { SOURCE_CONTENTS, type Media, type Source, type SourceContent, type Sources } from '../library.js';

const FORMAT = {
  version: 1,
  schema: object({
    sources: array(
      object({ name: string(), path: string({ minLength: 1 }), content: oneOf(SOURCE_CONTENTS) }),
    ),
  }),
};

const MEDIA_OF: Record<SourceContent, Media> = {
  movies: 'video',
  tvshows: 'video',
  musicvideos: 'video',
  videos: 'video',
  music: 'music',
  pictures: 'pictures',
};

const isSame = (a: Source, b: Source): boolean => a.path === b.path && a.content === b.content;

function absoluteFolder(typed: string): string {
  return withSlash(resolve(localPath(typed).replace(/^~(?=\/|$)/, () => homedir())));
}

export class StoredSources implements Sources {
  readonly all: Signal<readonly Source[]>;
  private readonly file: JsonFile<{ sources: Source[] }>;
  private realUserdata?: string;

  constructor(
    private readonly core: Pick<Core, 'home' | 'log' | 'notices'>,
    private readonly files: Files,
  ) {
    this.file = new JsonFile(join(core.home.userdata, 'sources.json'), FORMAT, core);
    const stored = this.file.read()?.sources ?? [];
    this.all = signal(stored.map((source) => ({ ...source, path: absoluteFolder(source.path) })));
  }

  of(media: Media): Source[] {
    return this.all.value
      .filter(({ content }) => media === 'files' || MEDIA_OF[content] === media)
      .filter((source, index, all) => all.findIndex(({ path }) => path === source.path) === index);
  }

  async add(content: SourceContent, typed: string, name?: string): Promise<Source> {
    if (typed.trim() === '') throw new InputError('a source needs the path of a folder');
    if (isUrl(localPath(typed))) {
      throw new InputError(
        `${typed} is not a folder of this machine; mount the share and add its mount point`,
      );
    }
    const path = absoluteFolder(typed);
    const source = { name: name?.trim() || fileNameOf(path), path, content };
    const stored = () => this.all.peek().find((other) => isSame(other, source));
    // A stored source is not looked at: its drive may be absent just now.
    if (!stored()) {
      await this.files.stat(path);
      await this.save((all) => (stored() ? all : [...all, source]));
    }
    return stored() ?? source;
  }

  async rename(source: Source, typed: string): Promise<void> {
    const name = typed.trim();
    if (name === '') throw new InputError('a source needs a name');
    await this.save((all) => all.map((other) => (isSame(other, source) ? { ...other, name } : other)));
  }

  remove(source: Source): Promise<void> {
    return this.save((all) => all.filter((other) => !isSame(other, source)));
  }

  async contains(path: string): Promise<boolean> {
    const roots = this.all.peek().map((source) => source.path);
    // Only the sources that the path names are looked at, so that a dead one delays no other.
    const named = roots.filter((root) => isWithin(root, path));
    if (named.length === 0) return false;
    try {
      const real = await this.files.realPath(path);
      if (await this.isPrivate(real)) return false;
      if (roots.some((root) => isWithin(root, real))) return true;
      const realRoots = await Promise.all(named.map((root) => this.files.realPath(root)));
      return realRoots.some((root) => isWithin(root, real));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  /** A source as wide as `~` holds the box's own password, and its owner's keys. */
  private async isPrivate(real: string): Promise<boolean> {
    this.realUserdata ??= await realpath(this.core.home.userdata);
    return isWithin(this.realUserdata, real) || /\/\.(ssh|gnupg)(\/|$)/.test(real);
  }

  private save(change: (all: Source[]) => Source[]): Promise<void> {
    return this.file.write(
      () => ({ sources: change([...this.all.peek()]) }),
      ({ sources }) => (this.all.value = sources),
    );
  }
}
