import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { clamp, translation } from '../../system/graphics/geometry.js';
import type { Control, Direction } from './control.js';
import { Group } from './group.js';
import type { Paged } from './paged.js';
import { Scroller } from './parts/scroller.js';

const DEFAULT_GAP = 5;

interface Slot {
  child: Control;
  start: number;
  length: number;
}

/** Lines its visible children up, moves the focus along them, and scrolls to keep it in view. */
export class GroupList extends Group implements Paged {
  private readonly horizontal = this.node.word('orientation') === 'horizontal';
  private readonly gap = this.node.number('itemgap') ?? DEFAULT_GAP;
  private readonly ownCoordinates = this.node.flag('usecontrolcoords') === true;
  private readonly scroller = new Scroller(this.node);
  private readonly offset = signal(0);
  private readonly total = signal(0);

  get paging(): Paged['paging'] {
    return { offset: this.offset.value, page: this.room, total: this.total.value };
  }

  /** The length that its children take when each has the size the skin gives it. */
  get contentLength(): number {
    const lengths = this.children.value.map(
      ({ rect }) => (this.horizontal ? rect.width : rect.height) + this.gap,
    );
    return lengths.reduce((sum, length) => sum + length, -this.gap);
  }

  private get room(): number {
    return this.horizontal ? this.rect.width : this.rect.height;
  }

  turnPage(direction: 1 | -1): void {
    this.offset.value += direction * this.room;
  }

  override neighbour(child: Control, direction: Direction, repeated: boolean): Control | undefined {
    const step = (this.horizontal ? ['left', 'right'] : ['up', 'down']).indexOf(direction) * 2 - 1;
    if (step < -1) return undefined;
    const ordered = step > 0 ? this.children.value : this.children.value.toReversed();
    const index = ordered.indexOf(child);
    const wraps = !repeated && Number(this.node.text(`on${direction}`) ?? this.id) === this.id;
    const candidates = [...ordered.slice(index + 1), ...(wraps ? ordered.slice(0, index) : [])];
    return candidates.find((candidate) => candidate.focusTarget())?.focusTarget();
  }

  override open(): void {
    super.open();
    this.scroller.jump();
  }

  protected override paint(canvas: Canvas): void {
    const slots = this.lay(canvas);
    const spare = Math.max(0, this.room - this.total.value);
    const lead = spare * ({ center: 0.5, right: 1, bottom: 1 }[this.node.word('align') ?? ''] ?? 0);
    const shift = lead - this.scroller.position(canvas, this.scrollTarget(slots));
    // The focused child may be zoomed over its neighbours.
    const inOrder = slots.toSorted(
      (first, second) => Number(first.child.hasFocus) - Number(second.child.hasFocus),
    );
    canvas.within({ clip: this.total.value > this.room ? this.rect : undefined }, () => {
      for (const { child, start } of inOrder) {
        const x =
          this.rect.x +
          (this.horizontal ? start + shift - child.rect.x : this.ownCoordinates ? 0 : -child.rect.x);
        const y =
          this.rect.y +
          (!this.horizontal ? start + shift - child.rect.y : this.ownCoordinates ? 0 : -child.rect.y);
        canvas.within({ matrix: translation(x, y) }, () => child.draw(canvas));
      }
    });
    // A child that has just gone leaves a gap, which only another frame closes.
    if (slots.some(({ child }) => !child.present)) canvas.wake();
  }

  private lay(canvas: Canvas): Slot[] {
    let end = -this.gap;
    const slots = this.children.value
      .filter((child) => child.present)
      .map((child) => {
        const own = this.ownCoordinates ? child.rect[this.horizontal ? 'x' : 'y'] : 0;
        const slot = {
          child,
          start: end + this.gap + own,
          length: this.horizontal ? child.width(canvas) : child.rect.height,
        };
        end = slot.start + slot.length;
        return slot;
      });
    this.total.value = Math.max(0, end);
    return slots;
  }

  private scrollTarget(slots: Slot[]): number {
    let offset = this.offset.value;
    const focused = slots.find(({ child }) => child.hasFocus);
    if (focused) {
      // Headings before the first control that takes the focus could otherwise never come back into view.
      const first = focused === slots.find(({ child }) => child.focusTarget());
      offset = first
        ? 0
        : Math.min(focused.start, Math.max(offset, focused.start + focused.length - this.room));
    }
    this.offset.value = clamp(offset, 0, Math.max(0, this.total.value - this.room));
    return this.offset.value;
  }
}
