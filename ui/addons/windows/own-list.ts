import { signal, type Signal } from '@preact/signals-core';
import type { ItemData } from '../../../addons/items/item-data.js';
import { InputError } from '../../../system/logging/errors.js';
import type { ItemList, ListItem } from '../../controls/list-item.js';
import type { Allowance } from './allowance.js';
import { checkItemCount } from './items.js';

/** What an item counts for beside its text. */
const OVERHEAD = 500;

/** An item that stays the same to the list while the add-on changes it, so that the focus does not seem to move. */
class Row implements ListItem {
  constructor(
    /** The worker's number for the ListItem. */
    readonly key: number,
    readonly look: Signal<ListItem>,
  ) {}

  get label() {
    return this.look.value.label;
  }

  get label2() {
    return this.look.value.label2;
  }

  get icon() {
    return this.look.value.icon;
  }

  get properties() {
    return this.look.value.properties;
  }

  get art() {
    return this.look.value.art;
  }

  get media() {
    return this.look.value.media;
  }

  get selected() {
    return this.look.value.selected;
  }
}

/** The items that an add-on has put into one list. */
export class OwnList {
  private readonly rows: Row[] = [];
  private readonly byKey = new Map<number, Set<Row>>();

  constructor(
    private readonly allowance: Allowance,
    private readonly lookOf: (data: ItemData) => ListItem,
  ) {}

  /** A new object each time, which tells the list that it has changed, without copying the rows. */
  get items(): ItemList {
    const { rows } = this;
    return { length: rows.length, at: (index) => rows.at(index), findIndex: (test) => rows.findIndex(test) };
  }

  insert(key: number, data: ItemData, position = Infinity): void {
    checkItemCount(this.rows.length + 1);
    const row = new Row(key, signal(this.lookOf(data)));
    this.charge(row, data);
    this.rows.splice(position, 0, row);
    this.byKey.set(key, (this.byKey.get(key) ?? new Set<Row>()).add(row));
  }

  update(key: number, data: ItemData): void {
    for (const row of this.byKey.get(key) ?? []) {
      this.charge(row, data);
      row.look.value = this.lookOf(data);
    }
  }

  /** Without a position, all of them. */
  remove(position?: number): void {
    if (position !== undefined && !this.rows[position])
      throw new InputError(`the list has no item ${position}`);
    for (const row of this.rows.splice(position ?? 0, position === undefined ? Infinity : 1)) {
      this.allowance.charge(row, 0);
      const namesakes = this.byKey.get(row.key);
      if (namesakes?.delete(row) && namesakes.size === 0) this.byKey.delete(row.key);
    }
  }

  private charge(row: Row, data: ItemData): void {
    this.allowance.charge(row, JSON.stringify(data).length + OVERHEAD);
  }
}
