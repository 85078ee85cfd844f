import { VIDEO_LAYER } from '../../player/player.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import { Control } from './control.js';

export class VideoWindow extends Control {
  private readonly hasVideo = this.node.holds('Player.HasVideo');

  protected paint(canvas: Canvas): void {
    if (this.hasVideo()) canvas.layer(VIDEO_LAYER, this.rect);
  }
}
