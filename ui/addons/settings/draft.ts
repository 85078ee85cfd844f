import { signal, type Signal } from '@preact/signals-core';
import type { Facts } from '../../../addons/settings/declared/conditions.js';
import type { Declarations } from '../../../addons/settings/declared/declarations.js';
import type { Declared } from '../../../addons/settings/declared/model.js';
import type { Core } from '../../../system/core.js';
import { compileCondition } from '../../../system/info/condition.js';
import type { Reader } from '../../../system/info/registry.js';

type Values = Record<string, string>;

/** An add-on's values while the viewer works on them. What is read from it follows their changes. */
export class Draft implements Facts {
  private readonly base: Signal<ReadonlyMap<string, string>>;
  private readonly edits = signal<ReadonlyMap<string, string>>(new Map());
  private readonly conditions = new Map<string, Reader<boolean>>();

  constructor(
    private readonly core: Pick<Core, 'info' | 'log'>,
    readonly declarations: Declarations,
    values: Values,
  ) {
    this.base = signal(new Map(Object.entries(values)));
  }

  /** What the viewer has changed. */
  get changes(): Values {
    return Object.fromEntries(this.edits.value);
  }

  /** The row that says what a value may be, where several rows show it. */
  ruleFor(setting: Declared): Declared {
    return this.declarations.find(setting.id) ?? setting;
  }

  value(setting: Declared): string {
    const rule = this.ruleFor(setting);
    return this.edits.value.get(rule.id) ?? this.base.value.get(rule.id) ?? rule.default;
  }

  set(setting: Declared, text: string): void {
    if (setting.id === '' || text === this.value(setting)) return;
    this.edits.value = new Map(this.edits.value).set(this.ruleFor(setting).id, text);
  }

  /** Takes in what the add-on has stored meanwhile, which wins over the viewer's earlier change. */
  follow(values: Values): void {
    const [before, now] = [this.base.value, new Map(Object.entries(values))];
    this.edits.value = new Map([...this.edits.value].filter(([id]) => now.get(id) === before.get(id)));
    this.base.value = now;
  }

  /** It is asked outside any window, where infos keep the box's secrets. The answer only shows or hides a row. */
  info(condition: string): boolean {
    const { info, log } = this.core;
    const read =
      this.conditions.get(condition) ??
      compileCondition(info, condition, (problem) => log.warn(`settings.xml: ${problem}`));
    this.conditions.set(condition, read);
    return read({});
  }
}
