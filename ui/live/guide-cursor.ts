import { batch, computed, signal } from '@preact/signals-core';
import type { Guide } from '../../player/live/guide/guide.js';
import { HOUR, type Broadcast, type Channel } from '../../player/live/types.js';
import { clamp } from '../../system/graphics/geometry.js';

/** The ruler's step, and how much time the grid shows. */
export const STEP_MS = HOUR / 2;
export const SPAN_MS = 2.5 * HOUR;
const FURTHEST_MS = 21 * 24 * HOUR;

/** A broadcast, or a piece of a gap between two. */
export interface Cell {
  start: number;
  end: number;
  broadcast?: Broadcast;
}

const stepBefore = (time: number): number => Math.floor(time / STEP_MS) * STEP_MS;

/** Where the viewer is in the guide: on a channel, at a time that stays as they go up and down. */
export class GuideCursor {
  readonly row = signal(0);
  /** The time at the left edge. */
  readonly from = signal(stepBefore(Date.now()));
  private readonly time = signal(Date.now());
  readonly channel = computed(() => this.channels()[this.row.value]);
  readonly cell = computed(() => {
    const cells = this.channel.value ? this.cellsOf(this.channel.value) : [];
    return cells.find(({ end }) => end > this.time.value) ?? cells.at(-1);
  });

  constructor(
    private readonly guide: Guide,
    readonly channels: () => readonly Channel[],
  ) {}

  /** Those in view, without holes. Reactive. */
  cellsOf({ id }: Channel): Cell[] {
    const [from, to] = [this.from.value, this.from.value + SPAN_MS];
    const cells: Cell[] = [];
    let reached = from;
    const fillTo = (end: number) => {
      if (end > reached) cells.push({ start: reached, end });
    };
    for (const broadcast of this.guide.shown(id, from, to)) {
      if (broadcast.end <= reached || broadcast.start >= to) continue;
      fillTo(broadcast.start);
      cells.push({ start: broadcast.start, end: broadcast.end, broadcast });
      reached = broadcast.end;
    }
    fillTo(to);
    return cells;
  }

  toRow(row: number): void {
    this.row.value = clamp(row, 0, Math.max(0, this.channels().length - 1));
  }

  toTime(wanted: number): void {
    const time = clamp(wanted, Date.now(), Date.now() + FURTHEST_MS);
    batch(() => {
      this.time.value = time;
      // It stays out of the last hour in view, so that the viewer sees what follows.
      this.from.value = clamp(this.from.value, stepBefore(time) - SPAN_MS + 3 * STEP_MS, stepBefore(time));
    });
  }

  /** Returns false at the present, where nothing lies further left. */
  step(direction: 1 | -1): boolean {
    const { start = 0, end = 0 } = this.cell.value ?? {};
    if (direction > 0) this.toTime(end);
    else if (start <= Date.now() && this.from.value <= Date.now()) return false;
    else {
      this.toTime(start - 1);
      this.toTime(Math.max(this.cell.value?.start ?? 0, this.from.value));
    }
    return true;
  }
}
