import { computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import type { Formatted } from '../../system/info/registry.js';
import type { Control } from '../controls/control.js';
import type { Live } from '../skin/node.js';
import { Form, SETTING_TEMPLATES, type FormRow } from '../windows/form.js';
import type { Behaviour, Window } from '../windows/window.js';

const IDS = {
  heading: 2,
  categories: 3,
  settings: 5,
  help: 6,
  categoryButton: 10,
  separator: 11,
  groupTitle: 14,
  firstCategory: 100,
  firstSetting: 200,
};
/** Kodi's skins have templates for rows that we draw as buttons: text fields, sliders and colours. */
const OTHER_TEMPLATES = [IDS.separator, IDS.groupTitle, 12, 13, 15];

type Label = string | Formatted;

export interface PageRow extends Omit<FormRow, 'help'> {
  help?: Label;
  shown?: Live<boolean>;
  /** It begins a group of rows: as a title, or without a label as a line. */
  divides?: boolean;
}

export interface Page {
  label: Label;
  help?: Label;
  shown?: Live<boolean>;
  rows(): PageRow[];
}

/** Categories on one side, and on the other the settings of the one that last had the focus. */
export class SettingPages<P extends Page> implements Behaviour {
  readonly current: ReadonlySignal<P | undefined>;
  private readonly chosen = signal<P | undefined>(undefined);
  private readonly form: Form;
  private readonly categories: Map<Control, P>;
  private rows = new Map<Control, PageRow>();
  private filled?: P;
  private watchers: (() => void)[] = [];

  constructor(
    private readonly window: Window,
    heading: Label,
    pages: readonly P[],
  ) {
    const { chosen } = this;
    this.current = computed(() => [chosen.value, ...pages].find((page) => page && (page.shown?.() ?? true)));
    this.form = new Form(window, IDS.settings, SETTING_TEMPLATES, IDS.firstSetting);
    const menu = new Form(window, IDS.categories, { button: IDS.categoryButton }, IDS.firstCategory);
    const activate = () => window.focus(this.form.list);
    menu.fill(pages.map((page) => ({ label: page.label, on: () => this.current.value === page, activate })));
    this.categories = new Map(
      pages.flatMap((page, index) => controlFor(menu, IDS.firstCategory + index, page)),
    );
    for (const id of OTHER_TEMPLATES) window.bind(id, { shown: () => false });
    window.bind(IDS.heading, { label: heading });
    window.bind(IDS.help, {
      label: () => (this.focusedIn(this.rows) ?? this.focusedIn(this.categories))?.help ?? '',
    });
  }

  opened(): void {
    this.watchers = [
      effect(() => {
        const page = this.focusedIn(this.categories);
        if (page) this.chosen.value = page;
      }),
      effect(() => {
        // On a return to the window the rows stay, because one of them may have the focus.
        if (this.filled === this.current.value) return;
        this.filled = this.current.value;
        untracked(() => this.fill(this.filled?.rows() ?? []));
      }),
    ];
  }

  closed(): void {
    for (const unwatch of this.watchers) unwatch();
  }

  private focusedIn<T>(controls: Map<Control, T>): T | undefined {
    const focused = this.window.focused.value;
    return focused && controls.get(focused);
  }

  private fill(rows: PageRow[]): void {
    const { form } = this;
    const settings = rows.filter(({ divides }) => !divides);
    form.fill(settings.map((row) => ({ ...row, help: undefined })));
    this.rows = new Map(settings.flatMap((row, index) => controlFor(form, IDS.firstSetting + index, row)));
    const controls = new Map([...this.rows].map(([control, row]) => [row, control]));
    const children = rows.flatMap((row) => (row.divides ? this.divider(row) : controls.get(row)) ?? []);
    if (form.list) form.list.children.value = children;
  }

  private divider({ label, shown }: PageRow): Control | undefined {
    const template = this.window.find(label === '' ? IDS.separator : IDS.groupTitle);
    const [control] = (template && this.form.list?.build([template.node])) ?? [];
    if (!control) return undefined;
    control.id = 0;
    control.ownLabel.value = () => label;
    control.shownWhen.value = shown;
    return control;
  }
}

/** Pairs a form's control with what it shows, and makes it come and go with that. */
function controlFor<T extends { shown?: Live<boolean> }>(form: Form, id: number, entry: T): [Control, T][] {
  const control = form.list?.children.peek().find((child) => child.id === id);
  if (!control) return [];
  control.shownWhen.value = entry.shown;
  return [[control, entry]];
}
