import { effect } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { VISUALIZER_LAYER } from '../../visualizers/stage/messages.js';
import { Control } from './control.js';

export class Visualisation extends Control {
  private readonly hasPicture = this.node.holds('Hearth.VisualizerHasPicture');
  /** The visualizer runs for as long as an effect follows this. */
  private readonly demand = this.node.holds('Hearth.RunVisualizer');
  private release?: () => void;

  override open(): void {
    super.open();
    this.release ??= effect(() => {
      if (this.onScreen) this.demand();
    });
  }

  override close(): void {
    super.close();
    this.release?.();
    this.release = undefined;
  }

  protected paint(canvas: Canvas): void {
    if (this.hasPicture()) canvas.layer(VISUALIZER_LAYER, this.rect);
  }
}
