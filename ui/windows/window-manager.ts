import { batch, effect, signal, untracked } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import { Topic } from '../../system/events/topic.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import type { Skin } from '../skin/skin.js';
import type { WindowCatalogue } from './catalogue.js';
import type { Window, WindowSpec } from './window.js';

const BACK_ACTIONS = ['back', 'previousmenu', 'parentdir', 'close'];

export const isBack = ({ name }: Action): boolean => BACK_ACTIONS.includes(name);

/** Which window is on screen, how Back leads out of it, and the dialogs above it. */
export class WindowManager {
  /** From home to the active window. */
  readonly history = signal<readonly Window[]>([]);
  /** In the order in which they opened. */
  readonly dialogs = signal<readonly Window[]>([]);
  /** The viewer has pressed a key, or a client has sent one. Its action or built-in comes next. */
  readonly roused = new Topic();
  /** Carries each action before a window sees it. */
  readonly acting = new Topic<Action>();
  /** Closed, but still animating out until a time on the frame clock. */
  private readonly leaving = signal<readonly { window: Window; until: number }[]>([]);
  /** Windows are kept, so that each is found as it was left. */
  private readonly kept = new Map<WindowSpec, Window>();
  private readonly backInterceptors: (() => boolean)[] = [];
  private unwatchOverlays: (() => void)[] = [];

  constructor(readonly catalogue: WindowCatalogue) {}

  get active(): Window | undefined {
    return this.history.value.at(-1);
  }

  get topDialog(): Window | undefined {
    return this.dialogs.value.findLast(({ spec }) => spec.kind === 'dialog');
  }

  /** The window that takes the keys. */
  get top(): Window | undefined {
    return this.topDialog ?? this.active;
  }

  findOpen(reference: string): Window | undefined {
    const id = this.catalogue.find(reference)?.id;
    return [this.active, ...this.dialogs.value].findLast(
      (window) => window !== undefined && window.spec.id === id,
    );
  }

  /** Gives a test for whether the viewer is still where they are now, so that a slow answer opens no dialog elsewhere. */
  mark(): () => boolean {
    const place = () => [this.top, this.active?.behaviour.folder?.path];
    const before = place();
    return () => place().every((part, index) => part === before[index]);
  }

  /** Builds the windows anew from these skins, and returns to the one that was active. */
  restart(skins: Skin[]): void {
    const way = this.history.value.map(({ spec, behaviour }) => ({
      id: String(spec.id),
      path: behaviour.folder?.path,
    }));
    batch(() => {
      this.stop();
      this.kept.clear();
      this.catalogue.useSkins(skins);
      this.activate('home');
      for (const { id, path } of way)
        if (this.catalogue.find(id)) this.activate(id, path ? [path, 'return'] : []);
      const overlays = this.catalogue.specs.filter(({ kind }) => kind === 'overlay');
      this.unwatchOverlays = overlays.flatMap((spec) => this.watchOverlay(spec) ?? []);
    });
  }

  stop(): void {
    for (const unwatch of this.unwatchOverlays) unwatch();
    for (const dialog of this.dialogs.value) this.closeDialog(dialog);
    this.active?.close();
    this.history.value = [];
  }

  /** `replace` leaves the active window out of the way back. */
  activate(reference: string, params: readonly string[] = [], replace = false): void {
    const spec = this.catalogue.named(reference);
    if (spec.kind) {
      if (!this.findOpen(String(spec.id))) this.openDialog(this.catalogue.build(spec), params);
      return;
    }
    const window = this.keep(spec);
    if (window === this.active && params.length === 0) return;
    const history = this.history.value;
    const place = history.indexOf(window);
    const below =
      place >= 0 ? history.slice(0, place) : replace && history.length > 1 ? history.slice(0, -1) : history;
    this.show([...below, window], params);
  }

  back(): void {
    if (this.history.value.length > 1) this.show(this.history.value.slice(0, -1), undefined);
  }

  /** Takes a window out of the way back, and leaves it if it is on screen. */
  leave(reference: string): void {
    const id = this.catalogue.find(reference)?.id;
    if (id !== undefined && this.active?.spec.id === id) this.back();
    else this.history.value = this.history.value.filter(({ spec }) => spec.id !== id);
  }

  /** For a window that will never be shown again. */
  forget(spec: WindowSpec): void {
    this.kept.delete(spec);
    this.catalogue.remove(spec);
  }

  openDialog(dialog: Window, params: readonly string[] = []): void {
    batch(() => {
      this.leaving.value = this.leaving.value.filter(({ window }) => window !== dialog);
      this.dialogs.value = [...this.dialogs.value, dialog];
      dialog.open(params);
    });
  }

  closeDialog(dialog: Window | undefined): void {
    if (!dialog || !this.dialogs.value.includes(dialog)) return;
    batch(() => {
      this.dialogs.value = this.dialogs.value.filter((other) => other !== dialog);
      this.letGo(dialog);
    });
  }

  closeModalDialogs(): void {
    for (const dialog of this.dialogs.value.toReversed())
      if (dialog.spec.kind === 'dialog') this.closeDialog(dialog);
  }

  /** `intercept` sees Back while no dialog is open, and returns whether it used it. */
  interceptBack(intercept: () => boolean): void {
    this.backInterceptors.push(intercept);
  }

  handle(action: Action): boolean {
    this.acting.emit(action);
    const { top } = this;
    if (!top) return false;
    if (isBack(action) && top === this.active && this.backInterceptors.some((intercept) => intercept()))
      return true;
    if (batch(() => top.handle(action))) return true;
    if (!isBack(action)) return top !== this.active && ['left', 'right', 'up', 'down'].includes(action.name);
    if (top.behaviour.keepsBack) return true;
    if (top === this.active) this.back();
    else this.closeDialog(top);
    return true;
  }

  draw(canvas: Canvas): void {
    const leaving = this.leaving.value.filter(({ until }) => until > canvas.now);
    for (const { until } of leaving) canvas.wake(until);
    const all = [...leaving.map(({ window }) => window), this.active, ...this.dialogs.value].filter(
      (window) => window !== undefined,
    );
    const depth = ({ spec, zorder }: Window) => (spec.kind ? zorder : -1000);
    for (const window of all.sort((first, second) => depth(first) - depth(second))) window.draw(canvas);
  }

  private keep(spec: WindowSpec): Window {
    const window = this.kept.get(spec) ?? this.catalogue.build(spec);
    this.kept.set(spec, window);
    return window;
  }

  private show(history: readonly Window[], params: readonly string[] | undefined): void {
    batch(() => {
      if (this.active) this.letGo(this.active);
      const next = history.at(-1);
      this.leaving.value = this.leaving.value.filter(({ window }) => window !== next);
      this.history.value = history;
      next?.open(params);
    });
  }

  private letGo(window: Window): void {
    const now = performance.now();
    this.leaving.value = [
      ...this.leaving.value.filter(({ until }) => until > now),
      { window, until: now + window.close() },
    ];
  }

  /** An overlay with a `<visible>` tag comes and goes with that condition. */
  private watchOverlay(spec: WindowSpec): (() => void) | undefined {
    const condition = this.catalogue.visibilityOf(spec);
    return (
      condition &&
      effect(() => {
        const wanted = condition();
        untracked(() => {
          if (!wanted) this.closeDialog(this.kept.get(spec));
          else if (!this.findOpen(String(spec.id))) this.openDialog(this.keep(spec));
        });
      })
    );
  }
}
