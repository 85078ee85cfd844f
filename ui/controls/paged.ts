import type { Control } from './control.js';

/** What a scroll bar shows and moves, in any one unit. */
export interface Paged {
  readonly paging: { offset: number; page: number; total: number };
  turnPage(direction: 1 | -1): void;
}

export const isPaged = (control: Control): control is Control & Paged => 'turnPage' in control;
