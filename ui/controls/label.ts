import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { clamp } from '../../system/graphics/geometry.js';
import { protectFromFormatting } from '../skin/formatting.js';
import type { Live, SkinNode } from '../skin/node.js';
import { Control, type Site } from './control.js';
import { TextPart } from './parts/text.js';

/** Applies `<width min="…" max="…">auto</width>` to the width that a control's content needs. */
export function autoWidth(node: SkinNode, most: number, needed: () => number): number {
  if (node.word('width') !== 'auto') return most;
  return clamp(Math.ceil(needed()), Number(node.child('width')?.element.attributes.min) || 0, most);
}

export class Label extends Control {
  protected readonly text = new TextPart(this.node);
  private readonly info = this.node.info('info');
  private readonly wrap = this.node.flag('wrapmultiline');
  private readonly scroll = this.node.flag('scroll');

  constructor(node: SkinNode, site: Site) {
    super(node, site);
    // As in Kodi, the old <posx> names the right edge of a label that is aligned there.
    const byPosx = node.child('posx') && !node.child('left') && !node.child('right') && node.child('width');
    if (byPosx && !site.item && this.text.align === 'right' && node.element.attributes.type === 'label')
      this.rect.x -= this.rect.width;
  }

  override get label(): string {
    return protectFromFormatting(this.info?.() ?? '') || super.label;
  }

  override width(canvas: Canvas): number {
    return autoWidth(
      this.node,
      this.rect.width,
      () => this.text.widthOf(canvas, this.label) + 2 * this.text.offsetX,
    );
  }

  protected paint(canvas: Canvas): void {
    const { item } = this.site;
    const state = !this.enabled
      ? 'disabled'
      : item?.focused()
        ? 'focused'
        : item?.selected()
          ? 'selected'
          : 'normal';
    const scroll = this.scroll ?? item?.focused();
    this.text.draw(
      canvas,
      this.label,
      { ...this.rect, width: this.width(canvas) },
      { state, scroll, wrap: this.wrap },
    );
  }
}

const TURN_MS = 6000;
const FADE_MS = 300;

/** Shows its labels in turn. */
export class FadeLabel extends Label {
  /** With formatting tags. */
  readonly labels = signal<readonly Live<string>[]>(
    this.node.children('label').map((node) => node.formatted()),
  );
  private readonly scrolls = this.node.flag('scroll') ?? true;
  private start?: number;

  protected override paint(canvas: Canvas): void {
    const labels = this.ownLabel.value
      ? [this.label]
      : this.labels.value.map((label) => label()).filter(Boolean);
    if (labels.length <= 1) {
      this.text.draw(canvas, labels[0] ?? this.label, this.rect, { scroll: this.scrolls });
      return;
    }
    const elapsed = canvas.now - (this.start ??= canvas.now - FADE_MS);
    const within = elapsed % TURN_MS;
    const alpha = Math.min(1, within / FADE_MS, (TURN_MS - within) / FADE_MS);
    canvas.wake(alpha < 1 ? canvas.now : canvas.now + TURN_MS - FADE_MS - within);
    const label = labels[Math.floor(elapsed / TURN_MS) % labels.length] ?? '';
    canvas.within({ alpha }, () => this.text.draw(canvas, label, this.rect, { scroll: this.scrolls }));
  }
}
