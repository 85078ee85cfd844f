import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import type { Size } from '../../system/display/screen.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Rect } from '../../system/graphics/frame.js';
import type { Call } from '../../system/info/call-syntax.js';
import type { Formatted } from '../../system/info/registry.js';
import { Animator } from '../skin/animator.js';
import { markupOf, withoutFormatting } from '../skin/formatting.js';
import type { Live, SkinNode } from '../skin/node.js';
import { readPlacement } from '../skin/placement.js';
import type { ContentProvider } from './list-item.js';

export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Typing {
  heading: string;
  text: string;
  hidden: boolean;
  /** Asks with the numeric dialog. */
  kind?: 'number' | 'password' | 'date' | 'time' | 'seconds' | 'ip';
}

/** What a control needs of its window. */
export interface ControlHost {
  readonly focused: ReadonlySignal<Control | undefined>;
  readonly content: ContentProvider;
  /** Every control of the window, parents before their children. */
  readonly controls: Control[];
  run(calls: Call[]): void;
  clicked(control: Control): void;
  /** Whether it has had its share of this frame, so that the rest of it is left out. */
  readonly overdue: boolean;
  askForText(request: Typing): Promise<string | undefined>;
}

/** Where a control is being built. */
export interface Site {
  host: ControlHost;
  parent?: Control;
  size: Size;
  /** Set inside a list's layouts, whose controls follow the focus of their item. */
  item?: { focused: Live<boolean>; selected: Live<boolean> };
  build(node: SkinNode, site: Site): Control | undefined;
}

interface Rules {
  shows: Live<boolean>;
  enables: Live<boolean>;
  allowsHiddenFocus: boolean;
}

const readRules = (node: SkinNode): Rules => ({
  shows: node.condition('visible'),
  enables: node.condition('enable'),
  allowsHiddenFocus: node
    .children('visible')
    .some(({ element }) => element.attributes.allowhiddenfocus === 'true'),
});

/** What all controls share: a place, visibility, focus, animations, and texts that window code may set. */
export abstract class Control {
  id: number;
  readonly rect: Rect;
  animator: Animator;
  /** Window code sets these three to readers of its own state. A plain string is never read as formatting. */
  readonly shownWhen = signal<Live<boolean> | undefined>(undefined);
  readonly enabledWhen = signal<Live<boolean> | undefined>(undefined);
  readonly ownLabel = signal<Live<string | Formatted> | undefined>(undefined);
  /** Runs on Select, before the skin's `<onclick>`. */
  onClick?: () => unknown;
  private readonly skinLabel: Live<string> | undefined;
  private readonly rules: Signal<Rules>;
  private drawnAs?: { visible: boolean; focused: boolean };

  constructor(
    readonly node: SkinNode,
    readonly site: Site,
  ) {
    this.id = Number(node.element.attributes.id) || 0;
    this.rect = readPlacement(node, site.size);
    this.animator = new Animator(node);
    this.skinLabel = node.child('label')?.formatted();
    this.rules = signal(readRules(node));
  }

  /** By its `<visible>` tags alone. */
  skinShows(): boolean {
    return this.rules.value.shows();
  }

  /** Its `<visible>` or `<enable>` tags have been changed. */
  readRulesAgain(): void {
    this.rules.value = readRules(this.node);
  }

  /** By its own conditions, whatever its parents do. */
  get visible(): boolean {
    return (this.shownWhen.value?.() ?? true) && this.skinShows();
  }

  get onScreen(): boolean {
    return this.visible && (this.site.parent?.onScreen ?? true);
  }

  get enabled(): boolean {
    return (
      (this.enabledWhen.value?.() ?? true) &&
      this.rules.value.enables() &&
      (this.site.parent?.enabled ?? true)
    );
  }

  get hasFocus(): boolean {
    return this.site.item?.focused() ?? this.contains(this.site.host.focused.value);
  }

  /** With formatting tags. */
  get label(): string {
    const own = this.ownLabel.value;
    return own ? markupOf(own()) : (this.skinLabel?.() ?? '');
  }

  /** What `System.CurrentControl` says while this control has the focus. */
  get description(): string {
    return withoutFormatting(this.label);
  }

  /** Whether it still takes up room: it is visible, or on its way out. */
  get present(): boolean {
    return this.visible || this.drawnAs?.visible === true || this.animator.isRunning('hidden');
  }

  protected get takesFocus(): boolean {
    return false;
  }

  private get reachable(): boolean {
    return (this.visible || this.rules.value.allowsHiddenFocus) && (this.site.parent?.reachable ?? true);
  }

  contains(other: Control | undefined): boolean {
    return other !== undefined && (other === this || this.contains(other.site.parent));
  }

  /** This control and all within it. */
  family(): Control[] {
    return [this];
  }

  /** The control that gets the focus when this one is aimed at, if any can. */
  focusTarget(): Control | undefined {
    return this.takesFocus && this.reachable && this.enabled ? this : undefined;
  }

  /** Its width, which may depend on its text. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  width(_canvas: Canvas): number {
    return this.rect.width;
  }

  /** Returns whether it used the action. Moves that it leaves are made by the window. */
  handle?(action: Action): boolean;
  /** Where the focus goes from one of its children that names no neighbour of its own. */
  neighbour?(child: Control, direction: Direction, repeated: boolean): Control | undefined;
  /** The focus has come to this child, or to something within it. */
  childFocused?(child: Control): void;

  /** Its window is opening. */
  open(): void {
    this.drawnAs = undefined;
    this.animator.reset();
    if (this.onScreen) this.animator.trigger('windowopen');
  }

  /** Its window is closing. */
  close(): void {
    this.animator.trigger('windowclose');
  }

  /** Takes on the look that it has once its focus animation is over. */
  settle(): void {
    this.drawnAs = { visible: this.visible, focused: this.visible && this.hasFocus };
    if (this.drawnAs.focused) this.animator.finish('focus');
  }

  click(): void {
    // The conditions of all commands are read before any of them runs, as in Kodi.
    const commands = this.node.commands('onclick')();
    this.onClick?.();
    this.site.host.clicked(this);
    this.site.host.run(commands);
  }

  draw(canvas: Canvas): void {
    if (this.site.host.overdue) return;
    const { visible, animator, drawnAs } = this;
    const focused = visible && this.hasFocus;
    if (drawnAs && visible !== drawnAs.visible) animator.trigger(visible ? 'visible' : 'hidden');
    if (focused !== (drawnAs?.focused ?? false)) animator.trigger(focused ? 'focus' : 'unfocus');
    this.drawnAs = { visible, focused };
    if (!visible && !animator.isRunning('hidden')) return;
    animator.advance(canvas);
    const look = animator.look(this.rect);
    if (look.alpha === undefined) this.paint(canvas);
    else if (look.alpha > 0) canvas.within(look, () => this.paint(canvas));
  }

  /** Draws in the parent's coordinates. */
  protected abstract paint(canvas: Canvas): void;
}
