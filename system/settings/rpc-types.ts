// The types in which the Settings methods describe settings.
import {
  array,
  boolean,
  integer,
  named,
  number,
  object,
  oneOf,
  optional,
  string,
  union,
  type Fields,
  type Schema,
} from '../rpc/schema.js';
import { SETTING_LEVELS } from './setting.js';

const SCALARS = [boolean(), integer(), number(), string()] as const;
const List = named('Setting.Value.List', array(named('Setting.Value', union(...SCALARS))));
export const Value = named('Setting.Value.Extended', union(...SCALARS, List));
export const Level = named('Setting.Level', oneOf(SETTING_LEVELS));

const heading = { id: string({ minLength: 1 }), label: string(), help: optional(string()) };

const control = (name: string, type: string, own: Fields = {}) =>
  named(
    `Setting.Details.Control${name}`,
    object({ type: oneOf([type]), format: string(), delayed: boolean(), ...own }),
  );
const Control = named(
  'Setting.Details.Control',
  union(
    control('Checkmark', 'toggle', { format: oneOf(['boolean']) }),
    control('Spinner', 'spinner'),
    control('Edit', 'edit', { hidden: boolean(), verifynewvalue: boolean() }),
    control('List', 'list', { multiselect: boolean() }),
  ),
);

const setting = (name: string, type: string, value: Schema, own: Fields = {}) =>
  named(
    `Setting.Details.Setting${name}`,
    object({
      ...heading,
      ...{ control: Control, enabled: boolean(), level: Level, parent: string() },
      ...{ type: oneOf([type]), default: value, value, ...own },
    }),
  );
const optionsOf = (value: Schema) => optional(array(object({ label: string(), value })));
const bound = optional(integer());
const Single = [
  setting('Bool', 'boolean', boolean()),
  setting('Int', 'integer', integer(), {
    minimum: bound,
    maximum: bound,
    step: bound,
    options: optionsOf(integer()),
  }),
  setting('String', 'string', string(), {
    allowempty: boolean(),
    allownewoption: boolean(),
    options: optionsOf(string()),
  }),
];
const Several = setting('List', 'list', List, {
  definition: union(...Single),
  delimiter: string(),
  elementtype: oneOf(['integer', 'string']),
  minimumItems: integer(),
  maximumItems: integer(),
});

export const SettingDetails: Schema<object> = named('Setting.Details.Setting', union(...Single, Several));
const Group = named('Setting.Details.Group', object({ id: string(), settings: array(SettingDetails) }));
export const Category = named(
  'Setting.Details.Category',
  object({ ...heading, groups: optional(array(Group)) }),
);
export const Section = named(
  'Setting.Details.Section',
  object({ ...heading, categories: optional(array(Category)) }),
);
