import { realpath } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { Drives } from '../../system/files/drives/drives.js';
import { fileError, isUnreachable, systemError } from '../../system/files/file-error.js';
import type { Files, Login } from '../../system/files/files.js';
import { isWithin } from '../../system/files/names.js';
import { isOnServer, loginIn, normalPath } from '../../system/files/paths.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { array, object, oneOf, optional, record, string } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { fileNameOf, withoutLogin } from '../items/paths.js';
import { SOURCE_CONTENTS, type Media, type Source, type SourceContent, type Sources } from '../library.js';
import type { ScraperChoices } from '../source.js';
import type { Places } from './places.js';
import { parseFolder } from './typed-folder.js';

const FORMAT = {
  version: 1,
  schema: object({
    sources: array(
      object({
        name: string(),
        path: string({ minLength: 1 }),
        content: oneOf(SOURCE_CONTENTS),
        scrapers: optional(record(object({ addon: string(), settings: optional(record(string())) }))),
      }),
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

const KEYS = /\/\.(ssh|gnupg)(\/|$)/i;

const isSame = (a: Source, b: Source): boolean => a.path === b.path && a.content === b.content;

/** Clients may read these, as in Kodi. */
const PLAYLISTS = ['special://videoplaylists/', 'special://musicplaylists/'];

export class StoredSources implements Sources, Places {
  readonly all: Signal<readonly Source[]>;
  readonly drives: Places['drives'];
  private readonly plugged: Drives;
  private readonly file: JsonFile<{ sources: Source[] }>;
  private realUserdata?: string;

  constructor(
    private readonly core: Pick<Core, 'home' | 'log' | 'notices'>,
    private readonly files: Files,
  ) {
    this.file = new JsonFile(join(core.home.userdata, 'sources.json'), FORMAT, core);
    const stored = this.file.read()?.sources ?? [];
    this.all = signal(stored.map((source) => this.restore(source)));
    this.plugged = new Drives(core);
    this.drives = this.plugged.all;
    files.setSources(() => this.all.peek().map(({ path }) => path));
  }

  of(media: Media): Source[] {
    return this.all.value
      .filter(({ content }) => media === 'files' || MEDIA_OF[content] === media)
      .filter((source, index, all) => all.findIndex(({ path }) => path === source.path) === index);
  }

  async add(
    content: SourceContent,
    typed: string,
    name?: string,
    { unchecked = false, scrapers }: { unchecked?: boolean; scrapers?: ScraperChoices } = {},
  ): Promise<Source> {
    const { path, login } = parseFolder(typed);
    const source = { name: name?.trim() || fileNameOf(path), path, content, ...(scrapers && { scrapers }) };
    const stored = () => this.all.peek().find((other) => isSame(other, source));
    // A stored source is not looked at: its drive or server may be absent just now.
    if (login) await this.files.signIn(path, login, { unchecked: unchecked || stored() !== undefined });
    if (!stored()) {
      if (!unchecked && !(await this.files.stat(path)).folder) throw fileError(path, systemError('ENOTDIR'));
      await this.save((all) => (stored() ? all : [...all, source]));
    }
    return stored() ?? source;
  }

  async signIn(url: string, user: string, password: string): Promise<void> {
    await this.files.signIn(parseFolder(url).path, { user: user.trim(), password });
  }

  async rename(source: Source, typed: string): Promise<void> {
    const name = typed.trim();
    if (name === '') throw new InputError('a source needs a name');
    await this.change(source, { name });
  }

  setScrapers(source: Source, scrapers: ScraperChoices): Promise<void> {
    return this.change(source, { scrapers });
  }

  remove(source: Source): Promise<void> {
    return this.save((all) => all.filter((other) => !isSame(other, source)));
  }

  async contains(location: string): Promise<boolean> {
    const roots = [...this.all.peek(), ...this.drives.peek()].map(({ path }) => path);
    try {
      if (!isOnServer(location)) return await this.containsLocal([...roots, ...PLAYLISTS], location);
      // A path that is admitted may be repeated in the answer.
      if (loginIn(location)) return false;
      // Where a server's links lead is up to the server, so the text of the path decides.
      const path = normalPath(location);
      return this.files.reaches(location) && !KEYS.test(path) && roots.some((root) => isWithin(root, path));
    } catch (error) {
      if (error instanceof InputError && !isUnreachable(error)) return false;
      throw error;
    }
  }

  stop(): void {
    this.plugged.stop();
  }

  /** One that was mistyped by hand stays in the list, and says what is wrong when it is opened. */
  private restore(source: Source): Source {
    try {
      const { path, login } = parseFolder(source.path);
      if (login) this.moveLogin(path, login);
      return { ...source, path };
    } catch {
      return { ...source, path: withoutLogin(source.path) };
    }
  }

  /** Takes a password that was written into the file by hand to where the others are. */
  private moveLogin(path: string, login: Login): void {
    this.files
      .signIn(path, login, { unchecked: true })
      .then(() => this.save((all) => all))
      .catch((error: unknown) =>
        this.core.log.error(`the login for ${path} was not stored: ${messageOf(error)}`),
      );
  }

  private async containsLocal(folders: string[], location: string): Promise<boolean> {
    const path = this.files.translate(location);
    const roots = folders.map((folder) => this.files.translate(folder)).filter((root) => isAbsolute(root));
    // Only the sources that the path names are looked at, so that a dead one delays no other.
    const named = roots.filter((root) => isWithin(root, path));
    if (named.length === 0) return false;
    const real = await this.files.realPath(location);
    if (await this.isPrivate(real)) return false;
    if (roots.some((root) => isWithin(root, real))) return true;
    const realRoots = await Promise.all(named.map((root) => this.files.realPath(root)));
    return realRoots.some((root) => isWithin(root, real));
  }

  /** A source as wide as `~` holds the box's own password, and its owner's keys. */
  private async isPrivate(real: string): Promise<boolean> {
    this.realUserdata ??= await realpath(this.core.home.userdata);
    const isPlaylist = isWithin(join(this.realUserdata, 'playlists'), real);
    return (isWithin(this.realUserdata, real) && !isPlaylist) || KEYS.test(real);
  }

  private change(source: Source, changes: Partial<Source>): Promise<void> {
    return this.save((all) => all.map((other) => (isSame(other, source) ? { ...other, ...changes } : other)));
  }

  private save(change: (all: Source[]) => Source[]): Promise<void> {
    return this.file.write(
      () => ({ sources: change([...this.all.peek()]) }),
      ({ sources }) => (this.all.value = sources),
    );
  }
}
