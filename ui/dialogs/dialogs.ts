import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import type { Prompts } from '../../system/events/notices.js';
import { clamp } from '../../system/graphics/geometry.js';
import { textOf, type Formatted } from '../../system/info/registry.js';
import { msg, type Message } from '../../system/locale/message.js';
import { Progress } from '../controls/bars.js';
import { Container } from '../controls/containers/container.js';
import type { Typing } from '../controls/control.js';
import type { ListItem } from '../controls/list-item.js';
import type { Live } from '../skin/node.js';
import { Form } from '../windows/form.js';
import type { WindowManager } from '../windows/window-manager.js';
import type { Window, WindowSpec } from '../windows/window.js';
import { ask, type Asker, type Prepare } from './ask.js';
import { COLOUR_PICKER, prepareColours, type ColourRequest } from './colours.js';
import { InputNotices } from './input-notices.js';
import { KEYBOARD, prepareKeyboard, type TextRequest } from './keyboard.js';
import { NUMERIC, prepareNumeric, type NumberRequest } from './numeric.js';
import { prepareSlider, SLIDER, type SliderRequest } from './slider.js';
import { say, type Text } from './text.js';

const dialog = (id: number, name: string, file: string, title: Message): WindowSpec => ({
  id,
  name,
  file,
  title,
  kind: 'dialog',
});

const YES_NO = dialog(10100, 'yesnodialog', 'DialogConfirm.xml', msg('Yes / No dialog'));
const PROGRESS = dialog(10101, 'progressdialog', 'DialogConfirm.xml', msg('Progress dialog'));
const CONTEXT_MENU = dialog(10106, 'contextmenu', 'DialogContextMenu.xml', msg('Context menu'));
const TEXT_VIEWER = dialog(10147, 'textviewer', 'DialogTextViewer.xml', msg('Text viewer'));
const SELECT = dialog(12000, 'selectdialog', 'DialogSelect.xml', msg('Select dialog'));
const LETTERS = dialog(10900, 'letterdialog', 'DialogLetters.xml', msg('Jump to'));
const OK = dialog(12002, 'okdialog', 'DialogConfirm.xml', msg('OK dialog'));

const HEADING = 1;
const CONFIRM = { text: 9, buttons: [10, 11, 12], progress: 20 };
const CHOICE = { list: 3, done: 5, detailedList: 6, cancel: 7, extra: 8 };
const MENU = { list: 996, background: 999, button: 1000, firstRow: 1001 };
const VIEWER_TEXT = 5;

export interface MenuEntry<Label = Message | string> {
  label: Label;
  run: () => unknown;
}

/** A line of a list to choose from. An item brings its artwork and second label. */
export type Choice = Text | ListItem;

interface Question {
  title: Text;
  text: Text;
  buttons: Text[];
  /** The index of the button that has the focus. */
  preferred?: number;
}

/** The common dialogs, each as a question that resolves to its answer. */
export class Dialogs implements Prompts {
  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
    private readonly asker?: Asker,
    private readonly inputNotices = new InputNotices(core),
  ) {
    if (asker) return;
    windows.catalogue.add(YES_NO, PROGRESS, CONTEXT_MENU, TEXT_VIEWER, SELECT, OK, LETTERS);
    windows.catalogue.add(KEYBOARD, NUMERIC, SLIDER, COLOUR_PICKER);
  }

  /** The same dialogs, as an add-on's own or closed by a signal. */
  for(asker: Asker): Dialogs {
    return new Dialogs(this.core, this.windows, { ...this.asker, ...asker }, this.inputNotices);
  }

  async confirm(question: Parameters<Prompts['confirm']>[0]): Promise<boolean> {
    const { yes = msg('Yes'), no = msg('No'), signal = this.asker?.signal } = question;
    return (await this.for({ signal }).press({ ...question, buttons: [no, yes] })) === 1;
  }

  async tell(title: Text, text: Text): Promise<void> {
    await this.press({ title, text, buttons: [msg('OK')] });
  }

  /** Resolves to the index of the pressed one of up to three buttons. */
  press(question: Question): Promise<number | undefined> {
    return this.ask<number>(question.buttons.length > 1 ? YES_NO : OK, (window, answer) => {
      this.fillConfirm(window, question, answer);
      if (question.preferred) window.focus(window.find(CONFIRM.buttons[question.preferred] ?? 0));
    });
  }

  /** Shows a progress bar while `work` runs. Cancelling aborts its signal, and then resolves to undefined. */
  async showProgress<T>(
    title: Text,
    text: Text | Live<Formatted>,
    work: (report: (fraction: number) => void, abort: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    const percent = signal(0);
    const cancel = new AbortController();
    const working = work((fraction) => (percent.value = 100 * fraction), cancel.signal);
    const finished = await this.ask<boolean>(PROGRESS, (window, answer) => {
      this.fillConfirm(window, { title, text: '', buttons: [msg('Cancel')] }, () => answer());
      window.bind(CONFIRM.text, { label: typeof text === 'function' ? text : this.say(text) });
      window.bind(CONFIRM.progress, { shown: () => true });
      const bar = window.find(CONFIRM.progress, Progress);
      if (bar) bar.ownPercent.value = () => percent.value;
      void Promise.allSettled([working]).then(() => answer(true));
    });
    if (!finished) cancel.abort();
    return finished ? working : undefined;
  }

  /** `detailed` shows each item's artwork and second label. */
  choose(
    title: Text,
    options: Choice[],
    selected?: number,
    { detailed = false, spec = SELECT } = {},
  ): Promise<number | undefined> {
    return this.ask<number>(spec, (window, answer) => {
      const items = options.map((option, index) => ({
        ...this.itemOf(option),
        selected: index === selected,
        activate: () => answer(index),
      }));
      this.fillSelect(window, title, detailed, answer)?.setItems(items, selected ?? 0);
    });
  }

  chooseLetter(letters: string[], selected: number): Promise<number | undefined> {
    return this.choose(LETTERS.title, letters, selected, { spec: LETTERS });
  }

  /** Resolves to the indexes that are ticked when the viewer confirms. */
  chooseSeveral(
    title: Text,
    options: Choice[],
    selected: number[],
    { detailed = false } = {},
  ): Promise<number[] | undefined> {
    const ticked = new Set(selected);
    const ticks = options.map((_, index) => signal(ticked.has(index)));
    return this.ask<number[]>(SELECT, (window, answer) => {
      const items = ticks.map((tick, index) => ({
        ...this.itemOf(options[index] ?? ''),
        get selected() {
          return tick.value;
        },
        activate: () => (tick.value = !tick.value),
      }));
      this.fillSelect(window, title, detailed, answer)?.setItems(items, 0);
      const click = () => answer(ticks.flatMap((tick, index) => (tick.value ? index : [])));
      window.bind(CHOICE.done, { label: this.say(msg('OK')), shown: () => true, click });
    });
  }

  /** Runs the entry that the viewer picks, once the menu has closed. */
  async showMenu(entries: MenuEntry<Text>[]): Promise<void> {
    const picked = await this.ask<MenuEntry<Text>>(CONTEXT_MENU, (window, answer) => {
      const form = new Form(window, MENU.list, { button: MENU.button }, MENU.firstRow);
      form.fill(entries.map((entry) => ({ label: this.say(entry.label), activate: () => answer(entry) })));
      const [{ list }, background] = [form, window.find(MENU.background)];
      if (!list || !background) return;
      // The menu shrinks to its entries, around its middle.
      const spare = clamp(list.rect.height - list.contentLength, 0, list.rect.height);
      for (const { rect } of [list, background])
        Object.assign(rect, { y: rect.y + spare / 2, height: rect.height - spare });
    });
    await picked?.run();
  }

  async showText(title: Text, text: Text, { mono = false } = {}): Promise<void> {
    this.windows.catalogue.properties.set(TEXT_VIEWER.id, 'mono', mono ? 'true' : '');
    await this.ask(TEXT_VIEWER, (window) => {
      window.bind(HEADING, { label: this.say(title) });
      window.bind(VIEWER_TEXT, { label: this.say(text) });
    });
  }

  askForText(request: TextRequest): Promise<string | undefined> {
    const [heading, type] = [this.say(request.heading), request.hidden ? 'password' : 'keyboard'] as const;
    return this.inputNotices.around({ title: textOf(heading), type, value: request.text ?? '' }, () =>
      this.ask<string>(KEYBOARD, (window, answer) =>
        prepareKeyboard(window, this.core, request, heading, answer),
      ),
    );
  }

  askForNumber(request: NumberRequest): Promise<string | undefined> {
    const heading = this.say(request.heading);
    const type = request.kind === 'password' ? 'numericpassword' : request.kind;
    return this.inputNotices.around({ title: textOf(heading), type, value: request.text ?? '' }, () =>
      this.ask<string>(NUMERIC, (window, answer) => prepareNumeric(window, request, heading, answer)),
    );
  }

  /** For an edit control. */
  askToType({ kind, ...request }: Typing): Promise<string | undefined> {
    return kind ? this.askForNumber({ ...request, kind }) : this.askForText(request);
  }

  askWithSlider(request: SliderRequest): Promise<number | undefined> {
    const heading = this.say(request.heading);
    return this.ask<number>(SLIDER, (window, answer) => prepareSlider(window, request, heading, answer));
  }

  /** Resolves to AARRGGBB. */
  askForColour(request: ColourRequest): Promise<string | undefined> {
    const labels = { heading: this.say(request.heading), cancel: this.core.strings.say(msg('Cancel')) };
    return this.ask<string>(COLOUR_PICKER, (window, answer) =>
      prepareColours(window, request, labels, answer),
    );
  }

  private ask<T>(spec: WindowSpec, prepare: Prepare<T>): Promise<T | undefined> {
    return ask(this.windows, spec, prepare, this.asker);
  }

  private say(text: Text): string | Formatted {
    return say(this.core.strings, text);
  }

  private itemOf(choice: Choice): ListItem {
    return typeof choice === 'object' && 'label' in choice ? choice : { label: this.say(choice) };
  }

  private fillConfirm(window: Window, content: Question, press: (button: number) => void): void {
    window.bind(HEADING, { label: this.say(content.title) });
    window.bind(CONFIRM.text, { label: this.say(content.text) });
    window.bind(CONFIRM.progress, { shown: () => false });
    for (const [index, id] of CONFIRM.buttons.entries()) {
      const label = content.buttons[index];
      window.bind(id, {
        label: this.say(label ?? ''),
        shown: () => label !== undefined,
        click: () => press(index),
      });
    }
  }

  /** Returns the list to fill. */
  private fillSelect(
    window: Window,
    title: Text,
    detailed: boolean,
    cancel: () => void,
  ): Container | undefined {
    const list = (detailed ? window.find(CHOICE.detailedList, Container) : undefined)?.id ?? CHOICE.list;
    window.bind(HEADING, { label: this.say(title) });
    window.bind(CHOICE.cancel, { label: this.say(msg('Cancel')), click: () => cancel() });
    for (const id of [CHOICE.list, CHOICE.detailedList, CHOICE.done, CHOICE.extra])
      window.bind(id, { shown: () => id === list });
    return window.find(list, Container);
  }
}
