import type { Canvas } from '../../system/graphics/canvas.js';
import { VISUALIZER_LAYER } from '../../visualizers/stage/messages.js';
import { Control } from './control.js';

export class Visualisation extends Control {
  /** Reading it while a frame is drawn is what keeps the visualizer running. */
  private readonly hasPicture = this.node.holds('Hearth.RunVisualizer');

  protected paint(canvas: Canvas): void {
    if (canvas.shows(this.rect) && this.hasPicture()) canvas.layer(VISUALIZER_LAYER, this.rect);
  }
}
