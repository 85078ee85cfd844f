import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import type { Prompts } from '../../system/events/notices.js';
import { clamp } from '../../system/graphics/geometry.js';
import { msg, type Message } from '../../system/locale/message.js';
import { Progress } from '../controls/bars.js';
import { Container } from '../controls/containers/container.js';
import type { ListItem } from '../controls/list-item.js';
import { Form } from '../windows/form.js';
import type { WindowManager } from '../windows/window-manager.js';
import type { Window, WindowSpec } from '../windows/window.js';
import { ask } from './ask.js';
import { Keyboard, type TextRequest } from './keyboard.js';

type Text = Message | string;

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

export interface MenuEntry {
  label: Text;
  run: () => unknown;
}

/** The common dialogs, each as a question that resolves to its answer. */
export class Dialogs implements Prompts {
  private readonly keyboard: Keyboard;

  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
  ) {
    windows.catalogue.add(YES_NO, PROGRESS, CONTEXT_MENU, TEXT_VIEWER, SELECT, OK, LETTERS);
    this.keyboard = new Keyboard(core, windows);
  }

  async confirm({
    title,
    text,
    yes = msg('Yes'),
    no = msg('No'),
    signal: abort,
  }: Parameters<Prompts['confirm']>[0]): Promise<boolean> {
    if (abort?.aborted) return false;
    const pressed = await ask<number>(this.windows, YES_NO, (window, answer) => {
      this.fillConfirm(window, { title, text, buttons: [no, yes] }, answer);
      abort?.addEventListener('abort', () => answer(), { once: true });
    });
    return pressed === 1;
  }

  async tell(title: Text, text: Text): Promise<void> {
    await ask<number>(this.windows, OK, (window, answer) => {
      this.fillConfirm(window, { title, text, buttons: [msg('OK')] }, answer);
    });
  }

  /** Shows a progress bar while `work` runs. Cancelling aborts its signal, and then resolves to undefined. */
  async showProgress<T>(
    title: Text,
    text: Text,
    work: (report: (fraction: number) => void, abort: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    const percent = signal(0);
    const cancel = new AbortController();
    const working = work((fraction) => (percent.value = 100 * fraction), cancel.signal);
    const finished = await ask<boolean>(this.windows, PROGRESS, (window, answer) => {
      this.fillConfirm(window, { title, text, buttons: [msg('Cancel')] }, () => answer());
      window.bind(CONFIRM.progress, { shown: () => true });
      const bar = window.find(CONFIRM.progress, Progress);
      if (bar) bar.ownPercent.value = () => percent.value;
      void Promise.allSettled([working]).then(() => answer(true));
    });
    if (!finished) cancel.abort();
    return finished ? working : undefined;
  }

  choose(title: Text, options: Text[], selected?: number, spec = SELECT): Promise<number | undefined> {
    return ask<number>(this.windows, spec, (window, answer) => {
      const items = options.map((option, index) => ({
        label: this.say(option),
        selected: index === selected,
        activate: () => answer(index),
      }));
      this.fillSelect(window, title, items, selected, answer);
    });
  }

  chooseLetter(letters: string[], selected: number): Promise<number | undefined> {
    return this.choose(LETTERS.title, letters, selected, LETTERS);
  }

  /** Resolves to the indexes that are ticked when the viewer confirms. */
  chooseSeveral(title: Text, options: Text[], selected: number[]): Promise<number[] | undefined> {
    const ticks = options.map((_, index) => signal(selected.includes(index)));
    return ask<number[]>(this.windows, SELECT, (window, answer) => {
      const items = ticks.map((tick, index) => ({
        label: this.say(options[index] ?? ''),
        get selected() {
          return tick.value;
        },
        activate: () => (tick.value = !tick.value),
      }));
      this.fillSelect(window, title, items, 0, answer);
      const click = () => answer(ticks.flatMap((tick, index) => (tick.value ? index : [])));
      window.bind(CHOICE.done, { label: this.say(msg('OK')), shown: () => true, click });
    });
  }

  /** Runs the entry that the viewer picks, once the menu has closed. */
  async showMenu(entries: MenuEntry[]): Promise<void> {
    const picked = await ask<MenuEntry>(this.windows, CONTEXT_MENU, (window, answer) => {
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

  async showText(title: Text, text: string): Promise<void> {
    await ask(this.windows, TEXT_VIEWER, (window) => {
      window.bind(HEADING, { label: this.say(title) });
      window.bind(VIEWER_TEXT, { label: text });
    });
  }

  askForText(request: TextRequest): Promise<string | undefined> {
    return this.keyboard.ask(request);
  }

  private say(text: Text): string {
    return this.core.strings.say(text);
  }

  private fillConfirm(
    window: Window,
    content: { title: Text; text: Text; buttons: Text[] },
    press: (button: number) => void,
  ): void {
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

  private fillSelect(
    window: Window,
    title: Text,
    items: ListItem[],
    index: number | undefined,
    cancel: () => void,
  ): void {
    window.bind(HEADING, { label: this.say(title) });
    window.bind(CHOICE.cancel, { label: this.say(msg('Cancel')), click: () => cancel() });
    for (const id of [CHOICE.detailedList, CHOICE.done, CHOICE.extra])
      window.bind(id, { shown: () => false });
    window.find(CHOICE.list, Container)?.setItems(items, index ?? 0);
  }
}
