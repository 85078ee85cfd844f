// Makes an add-on's XML ready for the skin engine.
import { childNamed, type XmlElement } from '../../../system/files/xml.js';
import { InputError } from '../../../system/logging/errors.js';
import type { Includes } from '../../skin/includes.js';

export const MOST_CONTROLS = 4000;
const MOST_ELEMENTS = 100_000;
/** A layout is built again for each item in view. */
const MOST_LAYOUT_CONTROLS = 150;
export const LONGEST_TAG = 16_000;

/** Tags that stand for a pair, or had another name once. */
const SYNONYMS = new Map([
  ['textureradioon', ['textureradioonfocus', 'textureradioonnofocus']],
  ['textureradiofocus', ['textureradioonfocus', 'textureradioonnofocus']],
  ['textureradiooff', ['textureradioofffocus', 'textureradiooffnofocus']],
  ['textureradionofocus', ['textureradioofffocus', 'textureradiooffnofocus']],
]);

/** What `setContainerProperty` sets is kept among the window's properties. */
export const CONTAINER_PROPERTY = 'container.';

/** Stands for the file of an element that came from no XML. */
export const IN_CODE = 'code';

export function element(
  name: string,
  content: string | number | XmlElement[] = '',
  attributes: Record<string, string> = {},
): XmlElement {
  const [text, children] = Array.isArray(content) ? ['', content] : [String(content), []];
  return { name, attributes, text, children, file: IN_CODE, line: 0 };
}

function countIn(root: XmlElement, name?: string): number {
  return root.children.reduce(
    (sum, child) => sum + countIn(child, name),
    Number(root.name === (name ?? root.name)),
  );
}

function adaptedText(text: string): string {
  return text
    .slice(0, LONGEST_TAG)
    .replace(/\bContainer(\(\d*\))?\.Property\(/gi, `Window.Property(${CONTAINER_PROPERTY}`)
    .replace(/\$LOCALIZE\[SCRIPT(\d+)]/g, '$LOCALIZE[$1]');
}

function adapted(original: XmlElement, inLayout: boolean): XmlElement[] {
  const isLayout = original.name === 'itemlayout' || original.name === 'focusedlayout';
  if (isLayout && (inLayout || countIn(original, 'control') > MOST_LAYOUT_CONTROLS))
    throw new InputError(`a list's layout may have ${MOST_LAYOUT_CONTROLS} controls, and no list among them`);
  const attributes = Object.entries(original.attributes).map(
    ([name, text]) => [name, adaptedText(text)] as const,
  );
  const copy = {
    ...original,
    text: adaptedText(original.text),
    attributes: Object.fromEntries(attributes),
    children: original.children.flatMap((child) => adapted(child, inLayout || isLayout)),
  };
  // Old files give a control's type and id as tags.
  for (const name of original.name === 'control' ? ['type', 'id'] : []) {
    const text = childNamed(original, name)?.text;
    if (text) copy.attributes[name] ??= text;
  }
  return (SYNONYMS.get(original.name) ?? [original.name]).map((name) => ({ ...copy, name }));
}

/** Fills in includes and defaults, or throws when the result is more than a window may have. */
export function prepared(root: XmlElement, includes: Includes): XmlElement {
  const [own = root] = adapted(root, false);
  const whole = includes.resolve(own, MOST_ELEMENTS);
  if (countIn(whole, 'control') > MOST_CONTROLS || includes.wasCutShort)
    throw new InputError(`a window may have ${MOST_CONTROLS} controls and ${MOST_ELEMENTS} elements`);
  // What the includes have brought in counts against a layout too.
  return adapted(whole, false)[0] ?? whole;
}

/** The rows of a list that was made in code, from tags of its own, in the measures that Kodi gives them. */
export function rowLayouts(list: XmlElement, width: number): XmlElement[] {
  const number = (name: string) => Number(childNamed(list, name)?.text) || 0;
  const like = (...names: string[]) => names.flatMap((name) => childNamed(list, name) ?? []);
  const control = (type: string, place: Record<string, number>, tags: XmlElement[]) =>
    element('control', [...Object.entries(place).map(([name, value]) => element(name, value)), ...tags], {
      type,
    });
  const height = number('itemheight');
  const iconHeight = Math.min(height, Math.max(number('imageheight'), number('imagewidth')));
  const start = number('imagewidth') + 2 * number('itemoffsetx') + 10;
  const label = (info: string, align: string) =>
    control('label', { left: start, top: number('itemoffsety'), width: width - start - 18, height }, [
      element('label', `$INFO[ListItem.${info}]`),
      element('align', align),
      ...like('font', 'textcolor', 'selectedcolor', 'aligny'),
    ]);
  const bar = (texture: string, visible: string) =>
    control('image', { height }, [
      ...like(texture).map((tag) => ({ ...tag, name: 'texture' })),
      element('visible', visible),
    ]);
  const icon = control(
    'image',
    { left: 8, top: (height - iconHeight) / 2, width: number('imagewidth'), height: iconHeight },
    [element('aspectratio', 'keep'), element('texture', '$INFO[ListItem.Icon]')],
  );
  const focus = `Control.HasFocus(${list.attributes.id ?? ''})`;
  const content = [icon, label('Label', 'left'), label('Label2', 'right')];
  const size = { width: String(width), height: String(height + number('itemgap')) };
  return [
    element('itemlayout', [bar('texturenofocus', 'true'), ...content], size),
    element(
      'focusedlayout',
      [bar('texturenofocus', `!${focus}`), bar('texturefocus', focus), ...content],
      size,
    ),
  ];
}
