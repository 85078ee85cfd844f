import { computed, signal, untracked } from '@preact/signals-core';
import type { Run } from '../../../addons/workers/workers.js';
import type { Action } from '../../../system/commands/actions.js';
import { Revision } from '../../../system/events/revision.js';
import type { Canvas } from '../../../system/graphics/canvas.js';
import { msg } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import type { Control } from '../../controls/control.js';
import { isBack } from '../../windows/window-manager.js';
import { Window, type Behaviour, type WindowSpec } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import { actionId } from './action-ids.js';
import { AddonStyle } from './addon-style.js';
import { prepared } from './addon-xml.js';
import type { Allowance } from './allowance.js';
import type { Escape } from './escape.js';
import { OwnControls } from './own-controls.js';
import { servicesFor } from './own-services.js';
import type { WindowFiles } from './window-files.js';

/** How long a press of Back may go unanswered. */
const PATIENCE_MS = 4000;
/** Above every dialog, and beneath the skin's own screensaver. */
const SCREENSAVER_ZORDER = 900;
/** First frames are slow, since text has to be shaped. A window that is slow for this many in a row is ended. */
const MOST_SLOW_FRAMES = 12;
const FRAME_LIMIT_MS = 250;
const BLACK = 0xff000000;

export interface Plan {
  id: number;
  kind: WindowSpec['kind'];
  file?: string;
  files: WindowFiles;
  allowance: Allowance;
}

/** A window of an add-on's. The worker hears `window.event` with a `type` of init, action, click, focus or closed. */
export class OwnWindow implements Behaviour {
  readonly window: Window;
  readonly controls: OwnControls;
  readonly keepsBack = true;
  readonly drawing = { limitMs: FRAME_LIMIT_MS, done: (inTime: boolean) => this.noteFrame(inTime) };
  readonly listed = signal<string | undefined>(undefined);
  /** Stands for what is drawn but is no signal, such as the places of controls. */
  readonly layout = new Revision();
  private readonly background: () => number | undefined;
  private readonly unwatch: (() => void)[];
  /** Counts its showings, so that a late `closed` does not end the next one. */
  private turn = 0;
  private handlesBack = false;
  private slowFrames = 0;
  private backs = { sent: 0, answered: 0 };
  private leave?: () => void;

  constructor(
    private readonly context: AddonContext,
    private readonly escape: Escape,
    private readonly run: Run,
    { id, kind, file, files, allowance }: Plan,
  ) {
    const { windows } = context;
    const saves = run.request.kind === 'screensaver';
    const style = new AddonStyle(context, run.addon, files);
    const root = prepared(files.root, style.includes);
    // The box's own dialogs and toasts must come out on top, so dialogs lie in the order of their opening.
    root.children = root.children.filter(({ name }) => name !== 'zorder');
    const spec: WindowSpec = {
      id,
      name: `addonwindow${id}`,
      file: file ?? `addonwindow${id}`,
      title: run.addon.manifest.name,
      kind: kind ?? (saves ? 'dialog' : undefined),
      zorder: saves ? SCREENSAVER_ZORDER : kind === 'overlay' ? 0 : 1,
      owner: run.addon.id,
      built: () => this.window,
    };
    this.window = new Window(spec, style, root, servicesFor(context, escape, run, style));
    this.window.behaviour = this;
    this.controls = new OwnControls(context, run.addon, this.window, style, allowance);
    const colour = this.window.node.colour(this.window.node.text('backgroundcolor'));
    this.background = () => (kind ? undefined : (colour() ?? BLACK));
    allowance.charge(this, JSON.stringify(root).length);
    windows.catalogue.add(spec);

    const present = computed(() =>
      [...windows.history.value, ...windows.dialogs.value].includes(this.window),
    );
    const saving = computed(() => this.screenIsSaved);
    this.unwatch = [
      present.subscribe((shown) => this.notePresence(shown)),
      // A turn later, so that the add-on first hears that the screensaver has ended.
      saving.subscribe((active) => saves && !active && setImmediate(() => this.close())),
    ];
  }

  get content(): string | undefined {
    return this.listed.value;
  }

  /** Returns the number of this showing. Unless the add-on `handlesBack`, Back closes the window without asking it. */
  show(handlesBack: boolean): number {
    const { windows } = this.context;
    const { window } = this;
    this.handlesBack = handlesBack;
    this.turn++;
    const tooLate = this.run.request.kind === 'screensaver' && !this.screenIsSaved;
    if (tooLate) this.tell('closed', { turn: this.turn });
    else if (!window.spec.kind) {
      // A window that opened beneath a dialog could not be used.
      for (const dialog of windows.dialogs.value.toReversed())
        if (dialog.spec.kind === 'dialog' && dialog.spec.owner !== window.spec.owner)
          windows.closeDialog(dialog);
      windows.activate(String(window.spec.id));
    } else if (!windows.dialogs.value.includes(window)) windows.openDialog(window);
    return this.turn;
  }

  close(): void {
    const { windows } = this.context;
    if (this.window.spec.kind) windows.closeDialog(this.window);
    else if (windows.history.peek().includes(this.window)) windows.leave(String(this.window.spec.id));
  }

  destroy(): void {
    const { windows } = this.context;
    this.close();
    for (const unwatch of this.unwatch) unwatch();
    this.leave?.();
    this.leave = undefined;
    windows.forget(this.window.spec);
    windows.catalogue.properties.clear(this.window.spec.id);
    this.controls.allowance.releaseAll();
  }

  backWasAnswered(): void {
    this.backs.answered++;
  }

  opened(): void {
    // After the default control's onFocus, as in Kodi.
    queueMicrotask(() => this.tell('init'));
  }

  action(action: Action): boolean {
    const back = isBack(action);
    // The controls have the action first, so that a click is heard before the Select that made it.
    queueMicrotask(() => {
      this.tell('action', { action: actionId(action.name), back });
      if (back) this.awaitAnswer();
    });
    return false;
  }

  clicked({ id }: Control): void {
    this.tell('click', { control: id });
  }

  focused({ id }: Control): void {
    this.tell('focus', { control: id });
  }

  underlay(canvas: Canvas): void {
    this.layout.follow();
    const colour = this.background();
    if (colour) canvas.fill({ x: 0, y: 0, ...canvas.screen }, colour);
  }

  private get screenIsSaved(): boolean {
    return this.context.core.info.booleans.compile('System.ScreenSaverActive')?.({}) === true;
  }

  private awaitAnswer(): void {
    const { windows } = this.context;
    const press = ++this.backs.sent;
    if (!this.handlesBack) this.close();
    else
      setTimeout(() => {
        if (this.backs.answered < press && windows.top === this.window)
          this.escape.end(this.run, msg('It did not respond to Back.'));
      }, PATIENCE_MS).unref();
  }

  private noteFrame(inTime: boolean): void {
    this.slowFrames = inTime ? 0 : this.slowFrames + 1;
    if (this.slowFrames === MOST_SLOW_FRAMES)
      setImmediate(() => this.escape.end(this.run, msg('Its window takes too long to draw.')));
  }

  private notePresence(shown: boolean): void {
    if (this.window.spec.kind === 'overlay') return;
    if (!shown && this.leave) {
      this.leave();
      this.leave = undefined;
      if (this.context.windows.top?.spec.owner === this.run.addon.id) this.escape.forgive(this.run);
      this.tell('closed', { turn: this.turn });
    }
    try {
      if (shown) this.leave = untracked(() => this.escape.enter(this.run));
    } catch (error) {
      this.escape.end(this.run, msg('It opened too many windows: {0}', messageOf(error)));
    }
  }

  private tell(type: string, details: object = {}): void {
    this.run.emit('window.event', { window: this.window.spec.id, type, ...details });
  }
}
