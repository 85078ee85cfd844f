import { batch, signal } from '@preact/signals-core';
import { childNamed, type XmlElement } from '../../../system/files/xml.js';
import type { Rect } from '../../../system/graphics/frame.js';
import { clamp } from '../../../system/graphics/geometry.js';
import { Progress, Slider } from '../../controls/bars.js';
import { Button, Switch } from '../../controls/button.js';
import { Container } from '../../controls/containers/container.js';
import type { Control } from '../../controls/control.js';
import { Edit } from '../../controls/edit.js';
import { Group } from '../../controls/group.js';
import { FadeLabel } from '../../controls/label.js';
import { Textbox } from '../../controls/textbox.js';
import { percentIn, stepped, type Range } from '../../dialogs/slider.js';
import { Animator } from '../../skin/animator.js';
import type { Window } from '../../windows/window.js';
import { IN_CODE, rowLayouts } from './addon-xml.js';
import type { OwnList } from './own-list.js';

export const PERCENT: Range = { minimum: 0, maximum: 100, step: 1 };
/** A change of these needs no new control. */
const LIVE_TAG = /^(visible|enable|animation|on(up|down|left|right))$/;

/** An add-on's hold on one control. The control is built anew when its look changes, and keeps its state. */
export class Handle {
  readonly value = signal(0);
  readonly range = signal(PERCENT);
  list?: OwnList;

  constructor(
    private readonly window: Window,
    public control: Control,
  ) {
    this.connect();
  }

  setVisible(visible: boolean): void {
    const { element } = this.control.node;
    // As in Kodi, <visible>false</visible> only says how it starts.
    const rest = element.children.filter(
      ({ name, text }) => name !== 'visible' || !/^(false|no)$/i.test(text),
    );
    if (rest.length < element.children.length) {
      element.children = rest;
      this.control.readRulesAgain();
    }
    this.control.shownWhen.value = () => visible;
  }

  setValue(value: number, range = this.range.value): void {
    this.range.value = range;
    this.value.value = clamp(value, range.minimum, range.maximum);
    this.followValue();
  }

  place(rect: Partial<Rect>): void {
    const { control } = this;
    const { width, height } = control.rect;
    Object.assign(control.rect, rect);
    const resized = width !== control.rect.width || height !== control.rect.height;
    if (resized && (control instanceof Textbox || control instanceof Container)) this.rebuild();
  }

  /** Replaces all tags that have one of the `names`. */
  restyle(names: string[], tags: XmlElement[]): void {
    const { control } = this;
    const { element } = control.node;
    const same = (tag: XmlElement) => {
      const { text, attributes } = childNamed(element, tag.name) ?? {};
      return text === tag.text && JSON.stringify(attributes) === JSON.stringify(tag.attributes);
    };
    const looksDiffer = tags.some((tag) => !LIVE_TAG.test(tag.name) && !same(tag));
    element.children = [...tags, ...element.children.filter(({ name }) => !names.includes(name))];
    if (names.includes('visible')) control.shownWhen.value = undefined;
    if (names.includes('enable')) control.enabledWhen.value = undefined;
    if (names.includes('animation')) control.animator = new Animator(control.node).armed();
    control.readRulesAgain();
    if (looksDiffer) this.rebuild();
  }

  /** For a list that was made in code, whose rows follow from its own tags. */
  static layOutRows(list: XmlElement, width: number): void {
    if (list.file !== IN_CODE || list.attributes.type !== 'list') return;
    const others = list.children.filter(({ name }) => !name.endsWith('layout'));
    list.children = [...others, ...rowLayouts(list, width)];
  }

  private rebuild(): void {
    const old = this.control;
    // What holds other controls, or follows a folder, cannot be built again without losing them.
    if (old instanceof Group || old.node.child('content') || old.node.child('imagepath')) return;
    Handle.layOutRows(old.node.element, old.rect.width);
    const fresh = old.site.build(old.node, old.site);
    if (!fresh) return;
    batch(() => {
      inherit(fresh, old);
      this.control = fresh;
      this.connect();
      this.window.replace(old, fresh);
    });
  }

  private connect(): void {
    const { control, value, range } = this;
    if (!control.node.child('info')) this.followValue();
    if (!(control instanceof Slider) || control.node.child('action')) return;
    control.onStep = (direction) => {
      value.value = stepped(value.value, direction, range.value);
      control.click();
    };
  }

  private followValue(): void {
    const { control, value, range } = this;
    if (control instanceof Slider || control instanceof Progress)
      control.ownPercent.value = () => percentIn(value.value, range.value);
  }
}

function inherit(fresh: Control, old: Control): void {
  Object.assign(fresh.rect, old.rect);
  fresh.shownWhen.value = old.shownWhen.value;
  fresh.enabledWhen.value = old.enabledWhen.value;
  fresh.ownLabel.value = old.ownLabel.value;
  if (fresh instanceof Button && old instanceof Button) fresh.ownLabel2.value = old.ownLabel2.value;
  if (fresh instanceof Switch && old instanceof Switch) fresh.setSelected(old.selected);
  if (fresh instanceof FadeLabel && old instanceof FadeLabel) fresh.labels.value = old.labels.value;
  if (fresh instanceof Edit && old instanceof Edit) {
    fresh.value.value = old.value.value;
    fresh.hidden.value = old.hidden.value;
    fresh.typing = old.typing;
  }
  if (fresh instanceof Container && old instanceof Container) fresh.setItems(old.items.value, old.index);
  fresh.settle();
  fresh.animator = old.animator;
}
