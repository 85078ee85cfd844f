import { computed } from '@preact/signals-core';
import type { Notices } from '../events/notices.js';
import type { Strings } from '../locale/strings.js';
import { InputError } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { edit, ProfileFile, type ProfileDocument } from '../profiles/profile-file.js';
import { MASTER, type Profiles } from '../profiles/profiles.js';
import { anything, object, record } from '../rpc/schema.js';
import { FIXED_FACTS } from './facts.js';
import type { Setting, SettingDefinition, SettingValue } from './setting.js';
import { parseValue, whyUnfit } from './values.js';

const FORMAT = { version: 1, schema: object({ values: record(anything()) }), empty: { values: {} } };

interface Stored {
  values: Record<string, unknown>;
}

/** Tastes belong to a profile. The hardware, the network and the library are the box's, and lie in the master's file. */
const isPersonal = ({ shared, category }: SettingDefinition): boolean =>
  !shared && (['player', 'interface'].includes(category.section) || category.id === 'filelists');

/** Keeps `default: true` from making a setting that can only be true. */
type Widened<T> = T extends boolean ? boolean : T extends number ? number : T extends string ? string : T;

/** The settings that features have defined, and their values. Stored values that nobody defines are kept. */
export class Settings {
  private readonly byId = new Map<string, Setting>();
  private readonly facts = new Map(Object.entries(FIXED_FACTS));
  private readonly files: ProfileFile<Stored>;
  private readonly common: ProfileDocument<Stored>;
  private readonly given: Map<string, string>;

  /** `given` holds values as typed on the command line. They apply from the start, and `saveGiven` stores them. */
  constructor(
    given: ReadonlyMap<string, string>,
    private readonly needs: { profiles: Profiles; log: Log; notices: Notices; strings: Strings },
  ) {
    this.given = new Map([...given].map(([id, text]) => [id.toLowerCase(), text]));
    this.files = new ProfileFile<Stored>('settings.json', FORMAT, needs);
    this.common = this.files.of(MASTER);
    needs.profiles.follow({ adding: (id) => this.copyTo(id) });
  }

  define<T extends SettingValue>(definition: SettingDefinition<T>): Setting<Widened<T>>;
  define(definition: SettingDefinition): Setting {
    const { id } = definition;
    if (this.byId.has(id)) throw new Error(`the setting ${id} is defined twice`);
    this.applyGiven(definition);
    const stored = computed(() => this.documentOf(definition).content.value.values[id]);
    const current = computed(() => this.usable(definition, stored.value));
    const setting: Setting = {
      definition,
      get value() {
        return current.value;
      },
      set: async (value) => {
        this.assertFits(definition, value);
        await edit(this.documentOf(definition), ({ values }) => ({ values: { ...values, [id]: value } }));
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
    const given = this.all.filter(({ definition }) => this.given.has(definition.id));
    for (const document of new Set(given.map(({ definition }) => this.documentOf(definition))))
      await edit(document, (stored) => stored);
    return unknown;
  }

  private applyGiven(definition: SettingDefinition): void {
    const text = this.given.get(definition.id);
    if (text === undefined) return;
    const value = parseValue(definition, text);
    this.assertFits(definition, value);
    const { content } = this.documentOf(definition);
    content.value = { values: { ...content.peek().values, [definition.id]: value } };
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

  private documentOf(definition: SettingDefinition): ProfileDocument<Stored> {
    return isPersonal(definition) ? this.files.current : this.common;
  }

  /** A new profile starts with the choices of the one that adds it, so that it speaks the same language. */
  private copyTo(profile: number): Promise<void> {
    const personal = Object.entries(this.files.current.content.peek().values).filter(([id]) => {
      const definition = this.find(id)?.definition;
      return definition && isPersonal(definition);
    });
    return edit(this.files.of(profile), () => ({ values: Object.fromEntries(personal) }));
  }
}
