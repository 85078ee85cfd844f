import type { Addon } from '../../../addons/store/store.js';
import type { XmlElement } from '../../../system/files/xml.js';
import type { Rect } from '../../../system/graphics/frame.js';
import type { Formatted } from '../../../system/info/registry.js';
import { InputError } from '../../../system/logging/errors.js';
import { Slider } from '../../controls/bars.js';
import { Container } from '../../controls/containers/container.js';
import { protectFromFormatting } from '../../skin/formatting.js';
import { liveOrElse, type Live } from '../../skin/node.js';
import type { Window } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import type { AddonStyle } from './addon-style.js';
import { element, MOST_CONTROLS } from './addon-xml.js';
import type { Allowance } from './allowance.js';
import { Handle } from './handle.js';
import { itemOf } from './items.js';
import { compiledLabel, formatted, shortened } from './labels.js';
import { OwnList } from './own-list.js';

/** Without `<views>`, the window's own list is the first of these. */
const USUAL_VIEWS = '50,51,52,53,54,55,56,57,58,59';

/** The controls of an add-on's window, by their ids, whether they came from XML or from code. */
export class OwnControls {
  private readonly handles = new Map<number, Handle>();
  private count: number;

  constructor(
    private readonly context: AddonContext,
    private readonly addon: Addon,
    private readonly window: Window,
    readonly style: AddonStyle,
    readonly allowance: Allowance,
  ) {
    const { controls } = window;
    this.count = controls.length;
    // A slider turns only once it has a handle.
    for (const control of controls)
      if (control instanceof Slider && control.id) this.handles.set(control.id, new Handle(window, control));
  }

  get lists(): OwnList[] {
    return [...this.handles.values()].flatMap(({ list }) => list ?? []);
  }

  /** The id of the list that WindowXML's own list methods fill. */
  get view(): number | undefined {
    const ids = (this.window.node.text('views') ?? USUAL_VIEWS).split(',', 100).map(Number);
    return ids.find((id) => this.window.find(id, Container));
  }

  get(id: number): Handle {
    const known = this.handles.get(id);
    if (known) return known;
    const control = this.window.find(id);
    if (!control) throw new InputError(`the window has no control ${id}`);
    const handle = new Handle(this.window, control);
    this.handles.set(id, handle);
    return handle;
  }

  add(id: number, type: string, { x, y, width, height }: Rect, tags: XmlElement[]): void {
    const { window } = this;
    if (this.count >= MOST_CONTROLS) throw new InputError(`a window may have ${MOST_CONTROLS} controls`);
    if (this.handles.has(id)) throw new InputError(`the window already has a control ${id}`);
    const place = Object.entries({ left: x, top: y, width, height }).map(([name, value]) =>
      element(name, value),
    );
    const whole = this.style.includes.resolve(
      element('control', [...place, ...tags], { type, id: String(id) }),
    );
    Handle.layOutRows(whole, width);
    this.chargeTags(id, whole);
    const control = window.build(whole);
    if (!control) return;
    control.animator.armed();
    this.count++;
    this.handles.set(id, new Handle(window, control));
    window.roots.value = [...window.roots.value, control];
  }

  remove(id: number): void {
    const { control, list } = this.get(id);
    list?.remove();
    control.close();
    this.window.replace(control);
    this.handles.delete(id);
    this.count--;
    for (const part of ['tags', 'label', 'label2', 'labels']) this.allowance.charge(`${id} ${part}`, 0);
  }

  restyle(id: number, names: string[], tags: XmlElement[]): void {
    const handle = this.get(id);
    const { element: whole } = handle.control.node;
    const others = whole.children.filter(({ name }) => !names.includes(name) && name !== 'control');
    this.chargeTags(id, { ...whole, children: [...tags, ...others] });
    handle.restyle(names, tags);
  }

  /** A label whose infos go on following the box, as in Kodi. */
  label(id: number, part: string, text: string, most?: number): Live<Formatted> {
    const kept = shortened(text, most);
    this.allowance.charge(`${id} ${part}`, kept.length);
    const label = compiledLabel(this.context, this.addon, kept);
    const read = () => formatted(shortened(label(this.window.node.scope, protectFromFormatting), most));
    return liveOrElse(formatted(''), read);
  }

  /** Makes a change to a list's items, and shows the result. */
  changeList(id: number, change: (list: OwnList) => void): void {
    const handle = this.get(id);
    const { control } = handle;
    if (!(control instanceof Container)) throw new InputError(`the control ${id} is no list`);
    control.dropContent();
    const list = (handle.list ??= new OwnList(this.allowance, (data) =>
      itemOf(this.context, this.addon, data),
    ));
    try {
      change(list);
    } finally {
      control.setItems(list.items, list.items.length === 0 ? 0 : undefined);
    }
  }

  private chargeTags(id: number, whole: XmlElement): void {
    this.allowance.charge(`${id} tags`, JSON.stringify(whole).length);
  }
}
