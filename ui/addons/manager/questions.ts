// The guard lets no add-on press keys in a window whose name starts with "addon", so each of these has such a name.
import { signal } from '@preact/signals-core';
import { PERMISSION_TEXTS, PERMISSIONS, type Permission } from '../../../addons/guard/permissions.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { ask } from '../../dialogs/ask.js';
import { Form } from '../../windows/form.js';
import type { Window, WindowSpec } from '../../windows/window.js';
import type { AddonContext } from '../context.js';

const CONFIRM: WindowSpec = {
  id: 10940,
  name: 'addonconfirm',
  file: 'DialogConfirm.xml',
  title: msg('Yes / No dialog'),
  kind: 'dialog',
};
const GRANT: WindowSpec = {
  id: 10941,
  name: 'addonpermissions',
  file: 'DialogAddonPermissions.xml',
  title: msg('Permissions'),
  kind: 'dialog',
};
const IDS = {
  heading: 1,
  rows: 5,
  help: 6,
  toggle: 8,
  text: 9,
  buttons: [10, 11, 12],
  progress: 20,
  firstRow: 100,
};

interface Question {
  title: Message;
  text: Message | string;
  /** The buttons after Cancel. */
  choices: Message[];
}

/** What the viewer is asked before an add-on is installed, switched on, allowed more, or removed. */
export class Questions {
  constructor(private readonly context: AddonContext) {
    context.windows.catalogue.add(CONFIRM, GRANT);
  }

  /** Resolves to the index of the choice. */
  choose(question: Question): Promise<number | undefined> {
    return ask<number>(this.context.windows, CONFIRM, (window, answer) =>
      this.fill(window, question, answer),
    );
  }

  /** Resolves to the permissions that are on when the viewer confirms. */
  permissions(
    question: Question,
    proposed: Iterable<Permission>,
    asked: readonly Permission[],
  ): Promise<Permission[] | undefined> {
    const { strings } = this.context.core;
    const granted = signal([...proposed]);
    const toggle = (name: Permission) =>
      (granted.value = PERMISSIONS.filter((each) => granted.value.includes(each) !== (each === name)));
    return ask<Permission[]>(this.context.windows, GRANT, (window, answer) => {
      this.fill(window, question, (choice) => answer(choice === undefined ? undefined : granted.value));
      const form = new Form(window, IDS.rows, { button: IDS.toggle }, IDS.firstRow);
      const names = asked.map((name) => strings.say(PERMISSION_TEXTS[name].label)).join(' · ');
      const request = strings.say(names ? msg('It asks for: {0}', names) : msg('It asks for none of these.'));
      form.fill(
        PERMISSIONS.map((name) => ({
          label: strings.say(PERMISSION_TEXTS[name].label),
          help: strings.say(PERMISSION_TEXTS[name].help),
          on: () => granted.value.includes(name),
          activate: () => toggle(name),
        })),
      );
      window.bind(IDS.help, { label: () => form.focusedRow?.help ?? request });
    });
  }

  private fill(window: Window, { title, text, choices }: Question, answer: (choice?: number) => void): void {
    const { strings } = this.context.core;
    window.bind(IDS.heading, { label: strings.say(title) });
    window.bind(IDS.text, { label: strings.say(text) });
    window.bind(IDS.progress, { shown: () => false });
    for (const [index, id] of IDS.buttons.entries()) {
      const label = [msg('Cancel'), ...choices][index];
      window.bind(id, {
        label: strings.say(label ?? ''),
        shown: () => label !== undefined,
        click: () => answer(index === 0 ? undefined : index - 1),
      });
    }
  }
}
