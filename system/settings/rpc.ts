import type { Core } from '../core.js';
import { msg, type Message } from '../locale/message.js';
import { InputError } from '../logging/errors.js';
import { fieldList } from '../rpc/common-types.js';
import { RpcError } from '../rpc/errors.js';
import { command, method, type Method } from '../rpc/method.js';
import { array, boolean, exactObject, object, optional, string, union, withDefault } from '../rpc/schema.js';
import { detailsOf, forClient, readableValue, typeNameOf } from './rpc-details.js';
import { Category, Level, Section, SettingDetails, Value } from './rpc-types.js';
import { SETTING_LEVELS, type Setting, type SettingCategory, type SettingLevel } from './setting.js';

const SECTIONS: Record<SettingCategory['section'], Message> = {
  interface: msg('Interface'),
  media: msg('Media'),
  player: msg('Player'),
  services: msg('Services'),
  system: msg('System'),
};

const Id = string({ minLength: 1 });
const level = withDefault(Level, 'standard');

const upTo = (most: SettingLevel, settings: Setting[]) =>
  settings.filter(
    ({ definition }) => SETTING_LEVELS.indexOf(definition.level ?? 'basic') <= SETTING_LEVELS.indexOf(most),
  );

const within = (settings: Setting[], part: 'section' | 'id', name: string) =>
  settings.filter(({ definition }) => definition.category[part] === name.toLowerCase());

function catalogueMethods({ settings, strings }: Core): Method[] {
  const describe = (some: Setting[]) => some.map((setting) => detailsOf(setting, strings));

  function inSection(section: string): Setting[] {
    if (!Object.hasOwn(SECTIONS, section.toLowerCase())) throw new RpcError('invalidParams');
    return within(settings.all, 'section', section);
  }

  function inCategory({ section, category }: { section: string; category: string }): Setting[] {
    const found = within(inSection(section), 'id', category);
    if (found.length === 0) throw new RpcError('invalidParams', { settings: [] });
    return found;
  }

  function categoriesOf(some: Setting[], withSettings: boolean) {
    const all = some.map(({ definition }) => definition.category);
    const distinct = new Map(all.map((category) => [`${category.section}.${category.id}`, category]));
    return [...distinct.values()].map(({ section, id, label }) => {
      const members = within(within(some, 'section', section), 'id', id);
      const groups = withSettings ? [{ id: '1', settings: describe(members) }] : undefined;
      return { id, label: strings.say(label), groups };
    });
  }

  return [
    method('Settings.GetSections', {
      description: 'Lists the sections that have settings up to a level.',
      permission: 'ReadData',
      params: { level, properties: optional(fieldList(['categories'])) },
      returns: object({ sections: array(Section) }),
      run: ({ level, properties }) => ({
        sections: Object.entries(SECTIONS).flatMap(([id, label]) => {
          const categories = categoriesOf(upTo(level, inSection(id)), false);
          if (categories.length === 0) return [];
          return { id, label: strings.say(label), categories: properties?.length ? categories : undefined };
        }),
      }),
    }),
    method('Settings.GetCategories', {
      description: 'Lists the categories of one section, or of all.',
      permission: 'ReadData',
      params: { level, section: withDefault(string(), ''), properties: optional(fieldList(['settings'])) },
      returns: object({ categories: array(Category) }),
      run({ level, section, properties = [] }) {
        const some = upTo(level, section ? inSection(section) : settings.all);
        return { categories: categoriesOf(some, properties.length > 0) };
      },
    }),
    method('Settings.GetSettings', {
      description: 'Describes the settings of one category, or all of them.',
      permission: 'ReadData',
      params: { level, filter: optional(union(exactObject({ section: Id, category: Id }))) },
      returns: object({ settings: array(SettingDetails) }),
      run: ({ level, filter }) => ({
        settings: describe(upTo(level, filter ? inCategory(filter) : settings.all)),
      }),
    }),
  ];
}

function valueMethods({ settings, log }: Core): Method[] {
  function find(id: string): Setting {
    const setting = settings.find(id);
    if (!setting) throw new RpcError('invalidParams');
    return setting;
  }

  function read(id: string) {
    const fact = settings.fact(id);
    return fact === undefined ? readableValue(find(id)) : forClient(fact);
  }

  /** Resolves to whether the setting took the value. */
  async function offer(setting: Setting, value: unknown): Promise<boolean> {
    try {
      await setting.set(value);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      log.warn(error.message);
      return false;
    }
  }

  return [
    method('Settings.GetSettingValue', {
      description: 'Gives the value of a setting. A password reads as empty.',
      permission: 'ReadData',
      params: { setting: Id },
      returns: object({ value: Value }),
      run: ({ setting }) => ({ value: read(setting) }),
    }),
    method('Settings.SetSettingValue', {
      description: 'Stores the value of a setting. Answers false when the setting does not allow that value.',
      permission: 'ControlSystem',
      params: { setting: Id, value: Value },
      returns: boolean(),
      run({ setting: id, value }) {
        const fact = settings.fact(id);
        const example = fact ?? find(id).definition.default;
        if (typeNameOf(value) !== typeNameOf(example)) throw new RpcError('invalidParams');
        return fact === undefined ? offer(find(id), value) : value === fact;
      },
    }),
    command('Settings.ResetSettingValue', {
      description: 'Gives a setting its default value.',
      permission: 'ControlSystem',
      params: { setting: Id },
      async run({ setting: id }) {
        if (settings.fact(id) !== undefined) return;
        const setting = find(id);
        if (!(await offer(setting, setting.definition.default))) throw new RpcError('failed');
      },
    }),
  ];
}

export const settingsMethods = (core: Core): Method[] => [...catalogueMethods(core), ...valueMethods(core)];
