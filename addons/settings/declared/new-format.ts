// The settings.xml of Kodi 19 and later: <settings version="1">, with sections, categories and groups.
import { childNamed, childrenNamed, placeOf, type XmlElement } from '../../../system/files/xml.js';
import { isTrue, labelOf } from './model.js';
import type { Category, Choice, Declared, Editor, Range, ValueType } from './model.js';
import { newCondition } from './new-conditions.js';
import { defaultOf, MAX_INTEGER } from './values.js';

type Warn = (problem: string) => void;

const TEXT_TYPES = ['string', 'path', 'addon', 'date', 'time', 'urlencodedstring', 'action'];
const STANDARD_LEVEL = 1;

function at(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent && childNamed(parent, name), element);
}

function valueTypeOf(type: string): ValueType | undefined {
  if (type === 'boolean' || type === 'integer' || type === 'number') return type;
  return TEXT_TYPES.includes(type) ? 'string' : undefined;
}

/** A <setting>, with ways to read the texts in its <constraints> and its <control>. */
interface Parts {
  element: XmlElement;
  /** For a list, that of its members. */
  type: string;
  limit: (name: string) => string | undefined;
  look: (name: string) => string | undefined;
}

function pathEditor({ element, limit }: Parts, format: string, spins: boolean): Editor {
  const mask = limit('masking') || (format === 'image' ? '$IMAGE' : '');
  if (spins) {
    const folder = at(element, 'constraints', 'sources', 'source')?.text ?? '';
    return { kind: 'names', folder, mask, hideExtension: isTrue(limit('hideextension')) };
  }
  const kind = format === 'file' || format === 'image' ? 'file' : 'folder';
  return { kind, mask, writable: kind === 'folder' && isTrue(limit('writable') ?? 'true') };
}

function editorOf(parts: Parts): Editor {
  const { element, type, limit, look } = parts;
  const attributes = at(element, 'control')?.attributes;
  const [control = '', format = ''] = [attributes?.type?.toLowerCase(), attributes?.format?.toLowerCase()];
  const spins = control === 'spinner' || control === 'list';
  if (control === 'label' || control === 'title') return { kind: 'label' };
  if (type === 'action' || format === 'action') {
    const command = at(element, 'data')?.text || look('data') || '';
    return { kind: 'action', command, close: isTrue(look('close')) };
  }
  if (type === 'boolean') return { kind: 'toggle' };
  if (type === 'addon') return { kind: 'addon', types: [limit('addontype') ?? ''] };
  if (type === 'date' || type === 'time') return { kind: type };
  if (control === 'colorbutton') return { kind: 'colour' };
  if (control !== 'edit' && (type === 'path' || ['path', 'file', 'image'].includes(format))) {
    return pathEditor(parts, format, spins);
  }
  if (spins) return { kind: 'choice' };
  if (control === 'slider' || control === 'range') return { kind: 'slider' };
  if (format === 'ip' || format === 'date' || format === 'time') return { kind: format };
  if (control === 'button') return { kind: 'label' };
  const encoded = type === 'urlencodedstring' || format === 'urlencoded';
  return {
    kind: 'text',
    hidden: isTrue(look('hidden')) || format === 'md5',
    confirm: isTrue(look('verifynew')),
    encoding: format === 'md5' ? 'md5' : encoded ? 'url' : undefined,
  };
}

function choicesOf(element: XmlElement, type: ValueType): Choice[] | undefined {
  const options = at(element, 'constraints', 'options');
  if (!options) return undefined;
  return childrenNamed(options, 'option').map(({ attributes, text }) => ({
    label: labelOf(attributes.label) ?? text,
    value: defaultOf(type, text),
  }));
}

function rangeOf({ element, limit }: Parts): Range | undefined {
  if (at(element, 'control')?.attributes.format === 'percentage' && limit('maximum') === undefined) {
    return { minimum: 0, step: 1, maximum: 100 };
  }
  if (limit('minimum') === undefined && limit('maximum') === undefined) return undefined;
  const maximum = limit('maximum') === undefined ? MAX_INTEGER : Number(limit('maximum')) || 0;
  return { minimum: Number(limit('minimum')) || 0, step: Number(limit('step')) || 1, maximum };
}

function listOf({ element, limit }: Parts): Declared['list'] {
  const most = Number(limit('maximumitems'));
  return {
    delimiter: limit('delimiter') || at(element, 'delimiter')?.text || '|',
    fewest: Number(limit('minimumitems')) || 0,
    most: most > 0 ? most : Infinity,
  };
}

function readSetting(element: XmlElement, warn: Warn): Declared[] {
  const { id = '', label, help, parent } = element.attributes;
  const written = element.attributes.type?.trim().toLowerCase() ?? '';
  const member = /^list\[(.*)\]$/.exec(written)?.[1];
  const type = valueTypeOf(member ?? written);
  if (!type || id === '') {
    warn(
      `${placeOf(element)}: ${id ? `the setting ${id} has the unknown type "${written}"` : 'a setting has no id'}`,
    );
    return [];
  }
  const parts: Parts = {
    element,
    type: member ?? written,
    limit: (name) => at(element, 'constraints', name)?.text,
    look: (name) => at(element, 'control', name)?.text,
  };
  const given = at(element, 'default')?.text ?? '';
  const control = at(element, 'control');
  const percent = control?.attributes.format === 'percentage' ? '{} %' : undefined;
  const level = parseInt(at(element, 'level')?.text ?? '');
  const sort = at(element, 'constraints', 'options')?.attributes.sort?.toLowerCase();
  const setting: Declared = {
    id: written === 'action' ? '' : id,
    type,
    list: member === undefined ? undefined : listOf(parts),
    default: member === undefined ? defaultOf(type, given) : given,
    choices: choicesOf(element, type),
    sort: sort === 'ascending' || sort === 'descending' ? sort : undefined,
    open: isTrue(parts.limit('allownewoption')),
    range: type === 'integer' || type === 'number' ? rangeOf(parts) : undefined,
    refusesEmpty: !isTrue(parts.limit('allowempty')),
    editor: editorOf(parts),
    label: labelOf(label) ?? '',
    help: labelOf(help),
    heading: labelOf(parts.look('heading')),
    format: labelOf(parts.look('formatlabel') ?? parts.look('format')) ?? percent,
    minimumLabel: labelOf(
      parts.look('minimumlabel') ?? at(element, 'constraints', 'minimum')?.attributes.label,
    ),
    hidesValue: isTrue(parts.look('hidevalue')),
    level: Number.isNaN(level) ? STANDARD_LEVEL : level,
    parent,
    visible: control !== undefined && newCondition(element, 'visible'),
    enabled: newCondition(element, 'enable'),
  };
  return [setting];
}

export function readNewFormat(root: XmlElement, warn: Warn): Category[] {
  const within = (parent: XmlElement) => {
    const visible = newCondition(parent, 'visible');
    return (setting: Declared) => ({ ...setting, visible: { all: [visible, setting.visible] } });
  };
  const categories = childrenNamed(root, 'section').flatMap((section) => childrenNamed(section, 'category'));
  return categories.map((category) => {
    const inCategory = within(category);
    return {
      label: labelOf(category.attributes.label),
      help: labelOf(category.attributes.help),
      groups: childrenNamed(category, 'group').map((group) => ({
        label: labelOf(group.attributes.label),
        settings: childrenNamed(group, 'setting')
          .flatMap((element) => readSetting(element, warn))
          .map(within(group))
          .map(inCategory),
      })),
    };
  });
}
