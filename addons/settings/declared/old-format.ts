// The settings.xml of Kodi 17 and before, which most add-ons still have. Everything is in attributes.
import { childrenNamed, placeOf, type XmlElement } from '../../../system/files/xml.js';
import { INTERNAL_LEVEL, isTrue, labelOf } from './model.js';
import type { Category, Choice, Declared, Group, Range, Text } from './model.js';
import { oldCondition } from './old-conditions.js';
import { defaultOf, fitting } from './values.js';

export interface OldFormatNeeds {
  /** The value of a `labelenum` is the text of its label. */
  string: (id: number) => string;
  warn: (problem: string) => void;
}

type Attributes = Partial<Record<string, string>>;
type Shape = Pick<Declared, 'type' | 'editor'> & Partial<Declared>;
type Reader = (attributes: Attributes, needs: OldFormatNeeds) => Shape;

const HOURS = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);

const split = (text: string | undefined): string[] => (text ? text.split('|') : []);
const hasOption = ({ option }: Attributes, name: string): boolean =>
  split(option?.toLowerCase()).includes(name);

function labelsOf({ values, lvalues, sort }: Attributes): Text[] {
  const texts = values === '$HOURS' && !lvalues ? [...HOURS] : split(lvalues || values);
  if (isTrue(sort)) texts.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  return lvalues ? texts.map((text) => labelOf(text) ?? '') : texts;
}

function numbered(attributes: Attributes): Shape {
  const entries = split(attributes.entries);
  const choices = labelsOf(attributes).map((label, index) => ({
    label,
    value: defaultOf('integer', entries[index] ?? String(index)),
  }));
  return { type: 'integer', editor: { kind: 'choice' }, choices };
}

function worded(attributes: Attributes, { string }: OldFormatNeeds): Shape {
  const entries = split(attributes.entries);
  const choices = labelsOf(attributes).map((label, index): Choice => {
    const value = entries[index] ?? (typeof label === 'number' ? string(label) : label);
    return { label: attributes.lvalues ? label : value, value };
  });
  return { type: 'string', editor: { kind: 'choice' }, choices };
}

function names(attributes: Attributes): Shape {
  const { values, source, mask = '' } = attributes;
  const hideExtension = hasOption(attributes, 'hideext');
  return { type: 'string', editor: { kind: 'names', folder: values || source || '', mask, hideExtension } };
}

function text(attributes: Attributes): Shape {
  const encoding = hasOption(attributes, 'urlencoded') ? 'url' : undefined;
  return { type: 'string', editor: { kind: 'text', hidden: hasOption(attributes, 'hidden'), encoding } };
}

const path =
  (kind: 'file' | 'folder', usualMask = ''): Reader =>
  (attributes) => ({
    type: 'string',
    editor: { kind, mask: attributes.mask || usualMask, writable: hasOption(attributes, 'writeable') },
  });

function slider(attributes: Attributes): Shape {
  const numbers = (attributes.range ?? '').split(',').map((part) => parseFloat(part) || 0);
  const [minimum = 0, second = 100, third] = numbers.length > 1 ? numbers : [];
  const range: Range = { minimum, step: third === undefined ? 1 : second, maximum: third ?? second };
  const percent = hasOption(attributes, 'percent');
  const editor = { kind: 'slider' } as const;
  if (!percent && !hasOption(attributes, 'int')) return { type: 'number', editor, range };
  for (const key of ['minimum', 'step', 'maximum'] as const) range[key] = Math.trunc(range[key]);
  return { type: 'integer', editor, range, format: percent ? '{} %' : undefined };
}

function rangeOfNumbers({ rangestart, rangeend = '1', elements, valueformat }: Attributes): Shape {
  const [minimum, maximum] = [Number(rangestart) || 0, Number(rangeend) || 0];
  const step = (maximum - minimum) / Math.max((Number(elements) || 2) - 1, 1);
  const range = { minimum, step, maximum };
  return { type: 'number', editor: { kind: 'choice' }, range, format: labelOf(valueformat) };
}

const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    '': (attributes) => ({ ...text(attributes), level: INTERNAL_LEVEL }),
    text,
    bool: () => ({ type: 'boolean', editor: { kind: 'toggle' } }),
    number: () => ({ type: 'integer', editor: { kind: 'text' } }),
    ipaddress: () => ({ type: 'string', editor: { kind: 'ip' } }),
    date: () => ({ type: 'string', editor: { kind: 'date' } }),
    time: () => ({ type: 'string', editor: { kind: 'time' } }),
    enum: numbered,
    labelenum: worded,
    select: (attributes, needs) => {
      if (attributes.lvalues) return numbered({ lvalues: attributes.lvalues });
      return attributes.values ? worded({ values: attributes.values }, needs) : names(attributes);
    },
    fileenum: names,
    slider,
    rangeofnum: rangeOfNumbers,
    folder: path('folder'),
    file: path('file'),
    executable: path('file'),
    video: path('file', '$VIDEO'),
    audio: path('file', '$AUDIO'),
    image: path('file', '$IMAGE'),
    addon: ({ addontype = '', multiselect }) => ({
      type: 'string',
      editor: { kind: 'addon', types: addontype.split(',').map((type) => type.trim()) },
      list: isTrue(multiselect) ? { delimiter: ',', fewest: 0, most: Infinity } : undefined,
    }),
    action: (attributes) => ({
      type: 'string',
      editor: { kind: 'action', command: attributes.action ?? '', close: hasOption(attributes, 'close') },
    }),
  }),
);

const typeOf = ({ attributes }: XmlElement): string => attributes.type?.trim().toLowerCase() ?? '';

function readSetting(element: XmlElement, needs: OldFormatNeeds): Declared | undefined {
  const type = typeOf(element);
  if (type === 'sep' || type === 'lsep') return undefined;
  const { id = '', label, default: given = '' } = element.attributes;
  const read = id === '' && type !== 'action' ? undefined : READERS.get(type);
  if (id !== '' && !read) {
    needs.warn(`${placeOf(element)}: the setting ${id} has the unknown type "${type}"`);
    return undefined;
  }
  const shape: Shape = read?.(element.attributes, needs) ?? { type: 'string', editor: { kind: 'label' } };
  const blank = defaultOf(shape.type, '');
  const basics = { id, label: labelOf(label) ?? id, default: blank, level: 0, visible: true, enabled: true };
  const setting = { ...basics, ...shape };
  // Kodi holds the default of an enum against its choices, and that of no other type.
  setting.default = type === 'enum' ? (fitting(setting, given) ?? blank) : defaultOf(shape.type, given);
  return setting;
}

function readCategory(category: XmlElement, needs: OldFormatNeeds): Category {
  const elements = childrenNamed(category, 'setting');
  // Conditions count in rows, and a separator is one.
  const rows = elements.map((element) => readSetting(element, needs));
  let group: Group = { settings: [] };
  const groups = [group];
  let parent: Declared | undefined;
  for (const [index, element] of elements.entries()) {
    const { label, visible, enable, subsetting } = element.attributes;
    const condition = (source: string | undefined) =>
      oldCondition(
        source,
        (offset) => rows[index + offset],
        (problem) => needs.warn(`${placeOf(element)}: ${problem}`),
      );
    const setting = rows[index];
    if (setting) {
      setting.visible = condition(visible);
      setting.enabled = condition(enable);
      if (isTrue(subsetting)) setting.parent = parent?.id;
      else parent = setting;
      group.settings.push(setting);
    } else if (typeOf(element).endsWith('sep')) {
      const heading = typeOf(element) === 'lsep' ? labelOf(label) : undefined;
      group = { label: heading, labelVisible: condition(visible), settings: [] };
      groups.push(group);
      parent = undefined;
    }
  }
  return { label: labelOf(category.attributes.label), groups };
}

export function readOldFormat(root: XmlElement, needs: OldFormatNeeds): Category[] {
  const loose = childrenNamed(root, 'setting').length > 0 ? [root] : [];
  return [...loose, ...childrenNamed(root, 'category')].map((category) => readCategory(category, needs));
}
