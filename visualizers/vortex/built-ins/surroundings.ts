import type { Texture } from '../../drawing/recording.js';
import type { Moment, SceneNeeds } from '../../scene.js';
import type { Runtime } from '../language/runtime.js';
import { Canvas } from './canvas.js';

/** What the built-ins of one script share. */
export class Surroundings {
  readonly canvas: Canvas;
  /** Absent while the globals are set and Init runs. */
  moment?: Moment;
  finished = false;
  private readonly images = new Map<string, Texture>();

  constructor(
    readonly needs: SceneNeeds,
    readonly runtime: Runtime,
  ) {
    this.canvas = new Canvas(needs.graphics, runtime);
  }

  /** Each file is loaded once, and kept for as long as the scene. */
  image(name: string): Texture {
    const known = this.images.get(name);
    if (known) return known;
    const { textures } = this.needs.graphics;
    const texture = textures.image();
    this.images.set(name, texture);
    this.needs.loadImage(name, (bitmap) => textures.update(texture, bitmap));
    return texture;
  }
}
