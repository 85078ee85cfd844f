// Settings as Kodi describes them to clients, which build their own settings pages from this.
import type { Strings } from '../locale/strings.js';
import type { Infer } from '../rpc/schema.js';
import type { SettingDetails, Value } from './rpc-types.js';
import type { Setting, SettingDefinition, SettingValue } from './setting.js';
import { exampleOf, whyUnfit } from './values.js';

const UNLIMITED = -1;

export function typeNameOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

export const forClient = (value: SettingValue) => (typeof value === 'object' ? [...value] : value);

/** A secret reads as empty. */
export function readableValue({ definition, value }: Setting): Infer<typeof Value> {
  return definition.secret ? '' : forClient(value);
}

function controlOf({ default: fallback, options, range, secret = false }: SettingDefinition) {
  if (typeof fallback === 'boolean') return { type: 'toggle', format: 'boolean', delayed: false };
  const multiselect = typeof fallback === 'object';
  if (options || multiselect) return { type: 'list', format: 'string', delayed: false, multiselect };
  if (range) return { type: 'spinner', format: 'integer', delayed: false };
  return { type: 'edit', format: typeNameOf(fallback), delayed: true, hidden: secret, verifynewvalue: false };
}

function constraintsOf(definition: SettingDefinition, strings: Strings) {
  const { options, range, open = false } = definition;
  const choices = options?.().map(({ label, value }) => ({ label: strings.say(label), value }));
  const allowsEmpty = () => whyUnfit(definition, '', strings) === undefined;
  return {
    options: choices,
    ...(range && { minimum: range.minimum, maximum: range.maximum, step: range.step }),
    ...(typeof exampleOf(definition) === 'string' && { allowempty: allowsEmpty(), allownewoption: open }),
  };
}

export function detailsOf(setting: Setting, strings: Strings): Infer<typeof SettingDetails> {
  const { definition } = setting;
  const common = {
    id: definition.id,
    label: strings.say(definition.label),
    help: strings.say(definition.help),
    level: definition.level ?? 'basic',
    enabled: definition.enabled?.() ?? true,
    parent: '',
    control: controlOf(definition),
    type: typeNameOf(definition.default),
    default: forClient(definition.default),
    value: readableValue(setting),
  };
  const constraints = constraintsOf(definition, strings);
  if (common.type !== 'list') return { ...common, ...constraints };

  const example = exampleOf(definition);
  const type = typeNameOf(example);
  const member = {
    ...common,
    ...constraints,
    id: `${definition.id}.definition`,
    type,
    default: example,
    value: example,
  };
  return {
    ...common,
    definition: member,
    elementtype: type,
    delimiter: ',',
    minimumItems: 0,
    maximumItems: UNLIMITED,
  };
}
