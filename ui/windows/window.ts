import { batch, effect, signal, untracked } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import type { XmlElement } from '../../system/files/xml.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import { translation } from '../../system/graphics/geometry.js';
import type { Call } from '../../system/info/call-syntax.js';
import type { Formatted } from '../../system/info/registry.js';
import type { Message } from '../../system/locale/message.js';
import { buildControl } from '../controls/build.js';
import { Container } from '../controls/containers/container.js';
import { DIRECTIONS, type Control, type ControlHost } from '../controls/control.js';
import { Group } from '../controls/group.js';
import type { ListItem } from '../controls/list-item.js';
import { Animator } from '../skin/animator.js';
import { SkinNode, type Live } from '../skin/node.js';
import type { Style } from '../skin/skin.js';
import { follow, inherited, navigate } from './navigation.js';

/** The code behind a window. The skin's XML does the rest. */
export interface Behaviour {
  /** There are no `params` when Back has led here. */
  opened?(params: readonly string[] | undefined): void;
  closed?(): void;
  /** Sees each action first. Returns whether it used it. */
  action?(action: Action): boolean;
  clicked?(control: Control): void;
  focused?(control: Control): void;
  /** For a window that is not ours: how long drawing it may take, and who hears whether that was enough. */
  readonly drawing?: { limitMs: number; done(inTime: boolean): void };
  /** Back does not close it. */
  readonly keepsBack?: boolean;
  /** For `Container.Content`, in a window that does not browse. */
  readonly content?: string;
  /** Draws beneath the skin's controls, in screen pixels. */
  underlay?(canvas: Canvas): void;
  /** While it takes text, a keyboard types instead of acting through the keymap. */
  readonly takesText?: boolean;
  /** The item that a page of details is about, for plain `ListItem.*`. */
  readonly item?: Live<ListItem>;
  /** What a window that browses is showing, for `Container.*`. */
  readonly folder?: { readonly path: string; readonly name: string; readonly content: string };
}

/** Ids, names and files are Kodi's, so that its skins, keymaps and clients find them. */
export interface WindowSpec {
  id: number;
  name: string;
  aliases?: string[];
  file: string;
  title: Message | string;
  /** A modal dialog takes the keys. An overlay only shows something. */
  kind?: 'dialog' | 'overlay';
  /** Dialogs with a higher one lie on top, unless the skin gives a `<zorder>`. */
  zorder?: number;
  /** The id of the add-on that opened it. */
  owner?: string;
  /** Gives the window, where it is not built from the skin's file. */
  built?: () => Window;
  behaviour?: (window: Window) => Behaviour;
}

export type WindowServices = Pick<ControlHost, 'content' | 'run' | 'askForText'>;

/** A window or dialog that has been built from its XML: its controls, its focus and its properties. */
export class Window implements ControlHost {
  readonly focused = signal<Control | undefined>(undefined);
  /** The list that plain `ListItem.*` and `Container.*` mean: the one that last had the focus. */
  readonly container = signal<Container | undefined>(undefined);
  readonly node: SkinNode;
  readonly zorder: number;
  readonly content: WindowServices['content'];
  behaviour: Behaviour = {};
  readonly roots = signal<readonly Control[]>([]);
  private readonly animator: Animator;
  /** Whether the viewer or window code chose the focus, which then no longer follows the default control. */
  private focusChosen = false;
  private unwatchFocus?: () => void;
  private deadline?: number;

  constructor(
    readonly spec: WindowSpec,
    skin: Style,
    root: XmlElement,
    private readonly services: WindowServices,
  ) {
    this.content = services.content;
    this.node = new SkinNode(root, skin, { window: this, addon: spec.owner, trusted: !spec.owner });
    this.zorder = this.node.number('zorder') ?? spec.zorder ?? 1;
    this.animator = new Animator(this.node);
    this.roots.value = (this.node.child('controls')?.children('control') ?? []).flatMap(
      (node) => this.build(node.element) ?? [],
    );
  }

  /** Builds a control for the top level, without adding it yet. */
  build(element: XmlElement): Control | undefined {
    return buildControl(this.node.at(element), {
      host: this,
      size: this.node.skin.size,
      build: buildControl,
    });
  }

  /** Puts one control in the place of another, or takes that away. The focus stays where it was. */
  replace(old: Control, fresh?: Control): void {
    const { parent } = old.site;
    const siblings = parent instanceof Group ? parent.children : this.roots;
    batch(() => {
      siblings.value = siblings.value.flatMap((control) => (control === old ? (fresh ?? []) : control));
      if (old.contains(this.container.value))
        this.container.value = fresh instanceof Container ? fresh : undefined;
      if (old.contains(this.focused.value)) this.focused.value = fresh;
    });
  }

  get overdue(): boolean {
    return this.deadline !== undefined && performance.now() > this.deadline;
  }

  get controls(): Control[] {
    return this.roots.value.flatMap((root) => root.family());
  }

  /** Of several controls with one id, a visible one is meant. */
  find(id: number): Control | undefined;
  find<T extends Control>(id: number, kind: abstract new (...args: never[]) => T): T | undefined;
  find(id: number, kind?: abstract new (...args: never[]) => Control): Control | undefined {
    if (!id) return undefined;
    const matches = this.controls.filter(
      (control) => control.id === id && (!kind || control instanceof kind),
    );
    return matches.length > 1 ? (matches.find((control) => control.onScreen) ?? matches[0]) : matches[0];
  }

  /** Gives a control its text, and what it does on Select. A skin may leave any control out. */
  bind(
    id: number,
    {
      label,
      shown,
      enabled,
      click,
    }: {
      label?: string | Formatted | Live<string | Formatted>;
      shown?: Live<boolean>;
      enabled?: Live<boolean>;
      click?: () => unknown;
    },
  ): void {
    const control = this.find(id);
    if (!control) return;
    if (label !== undefined) control.ownLabel.value = typeof label === 'function' ? label : () => label;
    if (shown) control.shownWhen.value = shown;
    if (enabled) control.enabledWhen.value = enabled;
    if (click) control.onClick = click;
  }

  focus(control: Control | undefined): boolean {
    const target = control?.focusTarget();
    if (!target) return false;
    this.choose(target);
    this.moveFocus(target);
    return true;
  }

  run(calls: Call[]): void {
    this.services.run(calls);
  }

  clicked(control: Control): void {
    this.behaviour.clicked?.(control);
  }

  askForText(request: Parameters<ControlHost['askForText']>[0]): Promise<string | undefined> {
    return this.services.askForText(request);
  }

  open(params: readonly string[] | undefined): void {
    this.animator.reset();
    this.animator.trigger('windowopen');
    if (this.node.child('defaultcontrol')?.element.attributes.always === 'true') this.focusChosen = false;
    this.behaviour.opened?.(params);
    for (const control of this.controls) control.open();
    this.unwatchFocus?.();
    this.unwatchFocus = effect(() => {
      const target = this.bestFocus();
      untracked(() => this.moveFocus(target));
    });
    this.run(this.node.commands('onload')());
  }

  /** Returns how long its closing animations take, in milliseconds. */
  close(): number {
    this.unwatchFocus?.();
    this.behaviour.closed?.();
    this.run(this.node.commands('onunload')());
    this.animator.trigger('windowclose');
    const { controls } = this;
    for (const control of controls) control.close();
    const animators = [this.animator, ...controls.map(({ animator }) => animator)];
    return Math.max(...animators.map((animator) => animator.lengthOf('windowclose')));
  }

  handle(action: Action): boolean {
    if (this.behaviour.action?.(action)) return true;
    const focused = this.focused.value;
    const direction = DIRECTIONS.find((name) => name === action.name);
    if (!focused) return direction !== undefined && this.focus(this.firstFocusable());
    if (direction ?? action.name === 'select') this.choose(focused);
    if (focused.handle?.(action)) return true;
    if (direction) navigate(this, focused, direction, action.repeated === true);
    if (direction) return true;
    const calls = ['back', 'info'].includes(action.name) ? inherited(focused, `on${action.name}`) : [];
    return calls.length > 0 && follow(this, calls).every(Boolean);
  }

  draw(canvas: Canvas): void {
    const { size } = this.node.skin;
    const { drawing } = this.behaviour;
    this.deadline = drawing && performance.now() + drawing.limitMs;
    this.behaviour.underlay?.(canvas);
    this.animator.advance(canvas);
    const coordinates = this.node.child('coordinates');
    const [x, y] = [
      ['left', 'posx'],
      ['top', 'posy'],
    ].map(([tag = '', old = '']) => coordinates?.number(tag) ?? coordinates?.number(old));
    canvas.fitted(size, () =>
      canvas.within(this.animator.look({ x: 0, y: 0, ...size }), () =>
        canvas.within({ matrix: translation(x ?? 0, y ?? 0) }, () => {
          for (const root of this.roots.value) root.draw(canvas);
        }),
      ),
    );
    if (this.overdue) canvas.wake();
    drawing?.done(!this.overdue);
  }

  /** With five keys a lost focus is a dead end, so something has it whenever anything can. */
  private bestFocus(): Control | undefined {
    const current = this.focused.value?.focusTarget();
    if (current && this.focusChosen) return current;
    const preferred = this.node.number('defaultcontrol');
    if (preferred === undefined) return current;
    const nearby = this.focusChosen ? this.focused.value?.site.parent?.focusTarget() : undefined;
    if (nearby) return nearby;
    this.focusChosen = false;
    const found = this.find(preferred)?.focusTarget() ?? current;
    if (found) return found;
    const stillLoading = this.controls.some(
      (control) => control instanceof Container && control.updating.value,
    );
    return stillLoading ? undefined : this.firstFocusable();
  }

  private firstFocusable(): Control | undefined {
    return this.roots.value.find((root) => root.focusTarget())?.focusTarget();
  }

  /** Groups remember only a focus that was chosen, not one that rested somewhere while lists were loading. */
  private choose(target: Control): void {
    this.focusChosen = true;
    for (let child = target; child.site.parent; child = child.site.parent)
      child.site.parent.childFocused?.(child);
  }

  private moveFocus(target: Control | undefined): void {
    const before = this.focused.value;
    if (target === before) return;
    if (target instanceof Container) this.container.value = target;
    this.focused.value = target;
    if (target) this.behaviour.focused?.(target);
    this.run([
      ...(before?.node.commands('onunfocus')() ?? []),
      ...(target?.node.commands('onfocus')() ?? []),
    ]);
  }
}
