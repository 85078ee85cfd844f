import type { Formatted } from '../../system/info/registry.js';
import { Button, Spinner, Switch } from '../controls/button.js';
import type { Control } from '../controls/control.js';
import { GroupList } from '../controls/group-list.js';
import type { Live } from '../skin/node.js';
import type { Window } from './window.js';

/** A line of a settings page or a menu. With `on` it is a switch, and with `step` Left and Right turn its value. */
export interface FormRow {
  label: string | Formatted;
  help?: string;
  value?: Live<string | Formatted>;
  on?: Live<boolean>;
  enabled?: Live<boolean>;
  step?: (direction: 1 | -1) => unknown;
  activate?: () => unknown;
}

/** The ids of the hidden controls that a skin provides as patterns for rows. */
export interface Templates {
  button: number;
  toggle?: number;
  spinner?: number;
}

export const SETTING_TEMPLATES: Required<Templates> = { button: 7, toggle: 8, spinner: 9 };

/** A group list that window code fills with copies of the skin's template controls. */
export class Form {
  readonly list: GroupList | undefined;
  private rows = new Map<Control, FormRow>();

  constructor(
    private readonly window: Window,
    listId: number,
    private readonly templates: Templates,
    /** The id of the first row. The others count up from it. */
    private readonly firstId: number,
  ) {
    this.list = window.find(listId, GroupList);
    for (const id of [templates.button, templates.toggle, templates.spinner])
      if (id) window.bind(id, { shown: () => false });
  }

  get focusedRow(): FormRow | undefined {
    const focused = this.window.focused.value;
    return focused && this.rows.get(focused);
  }

  fill(rows: readonly FormRow[]): void {
    const built = rows.flatMap((row, index) => {
      const control = this.build(row);
      if (control) control.id = this.firstId + index;
      return control ? [[control, row] as const] : [];
    });
    this.rows = new Map(built);
    if (this.list) this.list.children.value = [...this.rows.keys()];
  }

  private build(row: FormRow): Control | undefined {
    const { button, toggle = button, spinner = button } = this.templates;
    const template = this.window.find(row.on ? toggle : row.step ? spinner : button);
    const [control] = template && this.list ? this.list.build([template.node]) : [];
    if (!(control instanceof Button)) return undefined;
    control.ownLabel.value = () => row.label;
    control.ownLabel2.value = row.value;
    control.enabledWhen.value = row.enabled;
    control.onClick = row.activate;
    if (control instanceof Switch) control.selectedWhen.value = row.on;
    if (control instanceof Spinner) control.onStep = row.step;
    return control;
  }
}
