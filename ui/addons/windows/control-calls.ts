import { batch } from '@preact/signals-core';
import { hostCall } from '../../../addons/workers/calls.js';
import type { XmlElement } from '../../../system/files/xml.js';
import { InputError } from '../../../system/logging/errors.js';
import {
  array,
  boolean,
  integer,
  number,
  object,
  oneOf,
  optional,
  record,
  string,
  withDefault,
  type Infer,
  type InferFields,
} from '../../../system/rpc/schema.js';
import { Button, Switch } from '../../controls/button.js';
import { Edit } from '../../controls/edit.js';
import { FadeLabel } from '../../controls/label.js';
import { Textbox } from '../../controls/textbox.js';
import { percentIn } from '../../dialogs/slider.js';
import { unprotected } from '../../skin/formatting.js';
import type { AddonContext } from '../context.js';
import { element, LONGEST_TAG } from './addon-xml.js';
import { flag, text } from './dialog-calls.js';
import { LONGEST_TEXT, shortened } from './labels.js';
import { boxList } from './list-calls.js';
import type { OwnControls } from './own-controls.js';
import type { OwnWindows } from './own-windows.js';

const TYPES = [
  'label',
  'fadelabel',
  'textbox',
  'image',
  'button',
  'radiobutton',
  'edit',
  'list',
  'progress',
  'slider',
  'spincontrol',
  'group',
] as const;
const MOST_TAGS = 64;
const MOST_FADING_LABELS = 200;

const length = () => number({ minimum: -1e6, maximum: 1e6 });
/** A control's look travels as the tags that a skin would give it. */
const Tags = withDefault(
  array(object({ name: string(), text: text(), attributes: withDefault(record(string()), {}) })),
  [],
);
const CONTROL = { window: integer(), control: integer() };

const CHANGES = {
  ...CONTROL,
  visible: optional(boolean()),
  enabled: optional(boolean()),
  selected: optional(boolean()),
  place: optional(
    object({
      x: optional(length()),
      y: optional(length()),
      width: optional(length()),
      height: optional(length()),
    }),
  ),
  label: optional(string()),
  label2: optional(string()),
  /** All that a fade label shows in turn. */
  labels: optional(array(string())),
  image: optional(object({ path: string(), changed: flag() })),
  typed: optional(string()),
  typing: optional(
    object({
      heading: optional(string()),
      hidden: flag(),
      kind: optional(oneOf(['number', 'password', 'date', 'time', 'seconds', 'ip'])),
    }),
  ),
  value: optional(number()),
  range: optional(object({ minimum: number(), maximum: number(), step: number() })),
  line: optional(integer()),
};

function elementsOf(tags: Infer<typeof Tags>): XmlElement[] {
  if (tags.length > MOST_TAGS || tags.some((tag) => JSON.stringify(tag).length > LONGEST_TAG))
    throw new InputError(`a control takes ${MOST_TAGS} settings at once, of ${LONGEST_TAG} characters each`);
  return tags
    .filter(({ name }) => !['control', 'include'].includes(name))
    .map(({ name, text, attributes }) => element(name, text, attributes));
}

function changeTexts(controls: OwnControls, changes: InferFields<typeof CHANGES>): void {
  const { control: id, label, label2, labels, image, typed, typing } = changes;
  const { control } = controls.get(id);
  if (label !== undefined)
    control.ownLabel.value = controls.label(
      id,
      'label',
      label,
      control instanceof Textbox ? LONGEST_TEXT : undefined,
    );
  if (label2 !== undefined && control instanceof Button)
    control.ownLabel2.value = controls.label(id, 'label2', label2);
  if (labels && control instanceof FadeLabel) {
    // They are charged as one text.
    const all = controls.label(id, 'labels', labels.slice(0, MOST_FADING_LABELS).join('\0'));
    control.labels.value = labels
      .slice(0, MOST_FADING_LABELS)
      .map((_, index) => () => all().markup.split('\0')[index] ?? '');
  }
  if (image) {
    const path = controls.label(id, 'label', image.path, LONGEST_TEXT);
    control.ownLabel.value = () => unprotected(path().markup) || '-';
    if (image.changed) controls.style.reload(image.path);
  }
  if (!(control instanceof Edit)) return;
  if (typed !== undefined) control.value.value = shortened(typed);
  if (typing) {
    control.hidden.value = typing.hidden;
    control.typing = { kind: typing.kind, ...(typing.heading && { heading: shortened(typing.heading) }) };
  }
}

function change(controls: OwnControls, changes: InferFields<typeof CHANGES>): void {
  const { visible, enabled, selected, place, value, range, line } = changes;
  const handle = controls.get(changes.control);
  changeTexts(controls, changes);
  if (visible !== undefined) handle.setVisible(visible);
  if (enabled !== undefined) handle.control.enabledWhen.value = () => enabled;
  if (selected !== undefined && handle.control instanceof Switch) handle.control.setSelected(selected);
  if (value !== undefined) handle.setValue(value, range);
  if (place) handle.place(place);
  if (line !== undefined && handle.control instanceof Textbox) handle.control.scrollToLine(line);
}

export function addControlCalls(context: AddonContext, own: OwnWindows): void {
  context.addons.calls.add({
    'control.add': hostCall(
      {
        ...CONTROL,
        type: oneOf(TYPES),
        place: object({ x: length(), y: length(), width: length(), height: length() }),
        tags: Tags,
      },
      ({ window, control, type, place, tags }, run) =>
        own.get(run, window).controls.add(control, type, place, elementsOf(tags)),
    ),
    'control.remove': hostCall(CONTROL, ({ window, control }, run) =>
      own.get(run, window).controls.remove(control),
    ),
    'control.set': hostCall(CHANGES, (changes, run) => {
      const { controls, layout } = own.get(run, changes.window);
      batch(() => change(controls, changes));
      layout.advance();
    }),
    // All tags with one of the `names` give way to the new ones.
    'control.style': hostCall({ ...CONTROL, names: array(string()), tags: Tags }, (asked, run) => {
      const { controls, layout } = own.get(run, asked.window);
      const tags = elementsOf(asked.tags);
      batch(() =>
        controls.restyle(
          asked.control,
          [...asked.names.slice(0, MOST_TAGS), ...tags.map(({ name }) => name)],
          tags,
        ),
      );
      layout.advance();
    }),
    'control.get': hostCall(CONTROL, ({ window, control: id }, run) => {
      const handle = own.find(run, window)?.controls.get(id);
      const control = handle?.control ?? boxList(context, window, id);
      return {
        type: control.node.element.attributes.type?.toLowerCase(),
        place: control.rect,
        visible: control.visible,
        label: unprotected(control.label),
        label2: control instanceof Button ? unprotected(control.label2) : '',
        typed: control instanceof Edit ? control.value.value : '',
        selected: control instanceof Switch && control.selected,
        value: handle?.value.value,
        percent: handle && percentIn(handle.value.value, handle.range.value),
      };
    }),
  });
}
