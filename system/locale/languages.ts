import { computed, signal } from '@preact/signals-core';
import { parseXml } from '../files/xml.js';
import { messageOf } from '../logging/errors.js';
import { ENGLISH, languageTag } from './language.js';
import { numbersOf, ownRegions } from './own-regions.js';
import { readPo, type PoEntry } from './po.js';
import { readRegions, type Region } from './region.js';

/** An installed and enabled add-on `resource.language.CODE`. It stays the same object until the add-on changes. */
export interface LanguagePack {
  /** In lower case, such as `de_de`. */
  readonly code: string;
  readonly name: string;
  /** The beginnings that sorting may pass over, each with its separator, such as `Der ` and `L'`. */
  readonly sortTokens: readonly string[];
  /** A file of its resources folder, or undefined when there is none. It throws when the file cannot be read. */
  read(file: string): { path: string; bytes: Buffer } | undefined;
}

/** Both may read signals. */
export interface LanguageSources {
  chosen: () => string;
  packs: () => readonly LanguagePack[];
}

/** The chosen language and the installed packs, whose files are read on first use. Every member reads signals. */
export class Languages {
  private readonly sources = signal<LanguageSources>({ chosen: () => ENGLISH, packs: () => [] });
  private readonly entries = new WeakMap<LanguagePack, Map<number, PoEntry>>();

  readonly code = computed(() => this.sources.value.chosen());
  readonly pack = computed(() => this.installed.find(({ code }) => code === this.code.value));
  readonly englishPack = computed(() => this.installed.find(({ code }) => code === ENGLISH));

  /** Never empty. */
  readonly regions = computed((): readonly Region[] => {
    const [code, pack] = [this.code.value, this.pack.value];
    const regions = this.parse(pack, 'langinfo.xml', (bytes, path) =>
      readRegions(parseXml(bytes, path, this.warn), numbersOf(languageTag(code)), this.warn),
    );
    if (regions?.length === 0) this.warn(`the language ${code}: its langinfo.xml has no <region>`);
    return regions?.length ? regions : ownRegions(code);
  });

  constructor(readonly warn: (problem: string) => void) {}

  connect(sources: LanguageSources): void {
    this.sources.value = sources;
  }

  get installed(): readonly LanguagePack[] {
    return this.sources.value.packs();
  }

  entryIn(pack: LanguagePack | undefined, id: number): PoEntry | undefined {
    if (pack && !this.entries.has(pack))
      this.entries.set(pack, this.parse(pack, 'strings.po', readPo) ?? new Map<number, PoEntry>());
    return pack && this.entries.get(pack)?.get(id);
  }

  private parse<T>(pack: LanguagePack | undefined, file: string, read: (bytes: Buffer, path: string) => T) {
    try {
      const found = pack?.read(file);
      return found && read(found.bytes, found.path);
    } catch (error) {
      this.warn(`the language ${pack?.code ?? ''}: ${messageOf(error)}`);
      return undefined;
    }
  }
}
