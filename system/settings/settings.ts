import { computed, signal, type Signal } from '@preact/signals-core';
import type { Notices } from '../events/notices.js';
import type { Strings } from '../locale/strings.js';
import { InputError } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { anything, object, record } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';
import { FIXED_FACTS } from './facts.js';
import type { Setting, SettingDefinition, SettingValue } from './setting.js';
import { parseValue, whyUnfit } from './values.js';

const FORMAT = { version: 1, schema: object({ values: record(anything()) }) };

/** Keeps `default: true` from making a setting that can only be true. */
type Widened<T> = T extends boolean ? boolean : T extends number ? number : T extends string ? string : T;

/** The settings that features have defined, and their values. Stored values that nobody defines are kept. */
export class Settings {
  private readonly byId = new Map<string, Setting>();
  private readonly facts = new Map(Object.entries(FIXED_FACTS));
  private readonly file: JsonFile<{ values: Record<string, unknown> }>;
  private readonly stored: Signal<Record<string, unknown>>;
  private readonly given: Map<string, string>;

  /** `given` holds values as typed on the command line. They apply from the start, and `saveGiven` stores them. */
  constructor(
    path: string,
    given: ReadonlyMap<string, string>,
    private readonly needs: { log: Log; notices: Notices; strings: Strings },
  ) {
    this.given = new Map([...given].map(([id, text]) => [id.toLowerCase(), text]));
    this.file = new JsonFile(path, FORMAT, needs);
    this.stored = signal(this.file.read()?.values ?? {});
  }

  define<T extends SettingValue>(definition: SettingDefinition<T>): Setting<Widened<T>>;
  define(definition: SettingDefinition): Setting {
    const { id } = definition;
    if (this.byId.has(id)) throw new Error(`the setting ${id} is defined twice`);
    this.applyGiven(definition);
    const stored = computed(() => this.stored.value[id]);
    const current = computed(() => this.usable(definition, stored.value));
    const setting: Setting = {
      definition,
      get value() {
        return current.value;
      },
      set: async (value) => {
        this.assertFits(definition, value);
        await this.save({ [id]: value });
      },
    };
    this.byId.set(id, setting);
    return setting;
  }

  find(id: string): Setting | undefined {
    return this.byId.get(id.toLowerCase());
  }

  /** Lets clients read a value under the id of one of Kodi's settings, though it cannot be chosen here. */
  report(id: string, value: SettingValue): void {
    this.facts.set(id, value);
  }

  /** A setting that is defined under the same id takes its place. */
  fact(id: string): SettingValue | undefined {
    return this.find(id) ? undefined : this.facts.get(id.toLowerCase());
  }

  get all(): Setting[] {
    return [...this.byId.values()];
  }

  /** To be called once every feature has defined its settings. Resolves to the given ids that none did. */
  async saveGiven(): Promise<string[]> {
    const unknown = [...this.given.keys()].filter((id) => !this.byId.has(id));
    if (this.given.size > unknown.length) await this.save({});
    return unknown;
  }

  private applyGiven(definition: SettingDefinition): void {
    const text = this.given.get(definition.id);
    if (text === undefined) return;
    const value = parseValue(definition, text);
    this.assertFits(definition, value);
    this.stored.value = { ...this.stored.peek(), [definition.id]: value };
  }

  private assertFits(definition: SettingDefinition, value: unknown): void {
    const problem = whyUnfit(definition, value, this.needs.strings);
    if (problem) throw new InputError(`the setting ${definition.id} ${problem}`);
  }

  private usable(definition: SettingDefinition, stored: unknown): SettingValue {
    if (stored === undefined) return definition.default;
    const problem = whyUnfit(definition, stored, this.needs.strings);
    if (!problem) return stored as SettingValue;
    this.needs.log.warn(`the stored setting ${definition.id} ${problem}; its default applies`);
    return definition.default;
  }

  private save(changes: Record<string, unknown>): Promise<void> {
    return this.file.write(
      () => ({ values: { ...this.stored.peek(), ...changes } }),
      ({ values }) => (this.stored.value = values),
    );
  }
}
