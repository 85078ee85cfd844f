import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import { boxLanguage } from '../../system/locale/language.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { settingsFolder } from '../folders.js';
import type { Addon } from '../store/store.js';
import type { AddonSettings } from './addon-settings.js';
import { readAddonStrings } from './addon-strings.js';
import { Declarations, readDeclarations } from './declared/declarations.js';
import { fitting } from './declared/values.js';
import { readOwnFile } from './own-file.js';
import { ValuesFile } from './values-file.js';
import type { StoredValue } from './values-xml.js';

const MOST_WARNINGS = 20;

/** What was read from an add-on's own files. It holds for one language. */
interface Shipped {
  language: string;
  warnings: number;
  strings?: Map<number, string>;
  declarations?: Declarations;
}

/** By ids in lower case: every declared setting, and then the stored ones that are not declared. */
function merge(declarations: Declarations, stored: readonly StoredValue[]): Map<string, StoredValue> {
  const merged = new Map<string, StoredValue>();
  for (const { id, default: text } of declarations.all)
    merged.set(id.toLowerCase(), { id, text, isDefault: true });
  for (const value of stored) {
    const setting = declarations.find(value.id);
    const text = setting ? fitting(setting, value.text) : value.text;
    if (text === undefined) continue;
    const id = setting?.id ?? value.id;
    merged.set(id.toLowerCase(), { id, text, isDefault: text === setting?.default });
  }
  return merged;
}

export class SettingsStore implements AddonSettings {
  readonly changed = new Topic<string>();
  private readonly shipped = new WeakMap<Addon, Shipped>();
  /** By their folders. */
  private readonly files = new Map<string, { id: string; file: ValuesFile; last: Promise<unknown> }>();

  constructor(
    private readonly core: Pick<Core, 'home' | 'log' | 'notices' | 'settings' | 'strings' | 'profiles'>,
  ) {
    core.profiles.switched.on(() => {
      const inUse = new Set([...this.files.values()].map(({ id }) => id));
      for (const id of inUse) this.changed.emit(id);
    });
  }

  declared(addon: Addon): Declarations {
    return (this.shippedWith(addon).declarations ??= this.readDeclarations(addon));
  }

  strings(addon: Addon): ReadonlyMap<number, string> {
    const shipped = this.shippedWith(addon);
    return (shipped.strings ??= readAddonStrings(addon, shipped.language, (problem) =>
      this.warn(addon, problem),
    ));
  }

  string(addon: Addon, id: number): string {
    return this.strings(addon).get(id) ?? this.core.strings.byId(id);
  }

  async values(addon: Addon): Promise<Record<string, string>> {
    const merged = merge(this.declared(addon), await this.inTurn(addon, (file) => file.read()));
    return Object.fromEntries([...merged.values()].map(({ id, text }) => [id, text]));
  }

  async set(addon: Addon, values: Record<string, string>): Promise<void> {
    const declarations = this.declared(addon);
    const changes = Object.entries(values).map(([id, text]) => {
      const setting = declarations.find(id);
      if (id === '' || (setting && fitting(setting, text) === undefined)) {
        throw new InputError(`the setting "${id}" of ${addon.id} cannot take that value`);
      }
      return { id, text, isDefault: false };
    });
    await this.inTurn(addon, async (file) => {
      const stored = await file.read();
      const before = merge(declarations, stored);
      const after = merge(declarations, [...stored, ...changes]);
      const differs = [...after].some(([key, { text }]) => before.get(key)?.text !== text);
      if (differs || stored.length === 0) await file.write([...after.values()]);
      if (differs) this.changed.emit(addon.id);
    });
  }

  /** No change may be built on values that another is about to replace. */
  private inTurn<T>({ id }: Addon, task: (file: ValuesFile) => Promise<T>): Promise<T> {
    const folder = settingsFolder(this.core.home, this.core.profiles.currentId.peek(), id);
    const queue = this.files.get(folder) ?? {
      id,
      file: new ValuesFile(id, folder, this.core),
      last: Promise.resolve(),
    };
    this.files.set(folder, queue);
    const done = queue.last.then(() => task(queue.file));
    queue.last = done.catch(() => undefined);
    return done;
  }

  private shippedWith(addon: Addon): Shipped {
    const language = boxLanguage(this.core.settings);
    const known = this.shipped.get(addon);
    if (known?.language === language) return known;
    const fresh = { language, warnings: 0 };
    this.shipped.set(addon, fresh);
    return fresh;
  }

  private readDeclarations(addon: Addon): Declarations {
    const warn = (problem: string) => this.warn(addon, problem);
    try {
      const file = readOwnFile(addon, 'resources/settings.xml');
      const string = (id: number) => this.string(addon, id);
      if (file) return readDeclarations(file.bytes, file.path, { string, warn });
    } catch (error) {
      warn(messageOf(error));
    }
    return new Declarations();
  }

  private warn(addon: Addon, problem: string): void {
    if (++this.shippedWith(addon).warnings <= MOST_WARNINGS) this.core.log.warn(`${addon.id}: ${problem}`);
  }
}
