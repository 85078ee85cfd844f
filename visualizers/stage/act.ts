import { basename } from 'node:path';
import type { Bitmap } from '../../system/graphics/frame.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { Graphics } from '../drawing/graphics.js';
import { LIMITS } from '../drawing/limits.js';
import type { Recorder } from '../drawing/recorder.js';
import { decodeTexture } from '../images/decode.js';
import { softSpot } from '../images/stand-ins.js';
import type { LoadScene, Moment, Scene } from '../scene.js';
import { readResource, readScene } from './scene-files.js';

const MAX_WARNINGS = 20;

export interface ActNeeds {
  recorder: Recorder;
  random: () => number;
  warn(path: string, text: string): void;
  /** Is told which file is about to run, so that one which hangs can be named. */
  entering?: (path: string) => void;
}

/** VSXu's files have no extension. */
async function engineFor(path: string): Promise<LoadScene> {
  if (/\.(vtx|tra)$/i.test(path)) return (await import('../vortex/load-vortex.js')).loadVortex;
  return (await import('../vsxu/load-state.js')).loadState;
}

/** One file on stage: its scene, its graphics and its clock. */
export class Act {
  readonly graphics: Graphics;
  scene: Scene = { draw: () => undefined };
  private readonly images = new Map<string, Promise<Bitmap>>();
  private readonly loading = new Set<Promise<unknown>>();
  private readonly warned = new Set<string>();
  private seconds = 0;
  private over = false;

  private constructor(
    readonly path: string,
    private readonly needs: ActNeeds,
  ) {
    this.graphics = new Graphics(needs.recorder);
  }

  static async load(path: string, needs: ActNeeds): Promise<Act> {
    const [text, loadScene] = await Promise.all([readScene(path), engineFor(path)]);
    const act = new Act(path, needs);
    try {
      needs.entering?.(path);
      act.scene = await loadScene({
        name: basename(path),
        text,
        graphics: act.graphics,
        random: needs.random,
        loadImage: (name, use) => act.loadImage(name, use),
        readFile: (name) => act.track(readResource(path, name)),
        warn: (warning) => act.warn(warning),
      });
      await act.settled();
      return act;
    } catch (error) {
      act.end();
      throw act.named(error);
    }
  }

  /** Resolves once every file that has been asked for has arrived. */
  async settled(): Promise<void> {
    while (this.loading.size > 0) await Promise.allSettled(this.loading);
  }

  /** If the scene fails, what it drew in this frame is taken back. */
  draw(moment: Omit<Moment, 'seconds'>): void {
    const { recorder } = this.needs;
    const commands = recorder.commandCount;
    try {
      this.needs.entering?.(this.path);
      this.graphics.beginFrame();
      this.scene.draw({ ...moment, seconds: this.seconds });
      this.seconds += moment.elapsed;
    } catch (error) {
      recorder.dropDrawing(commands);
      throw this.named(error);
    }
  }

  end(): void {
    this.over = true;
    this.graphics.textures.deleteAll();
  }

  private named(error: unknown): InputError {
    const [name, message] = [basename(this.path), messageOf(error)];
    return new InputError(message.includes(name) ? message : `${name}: ${message}`, { cause: error });
  }

  private warn(text: string): void {
    if (this.warned.has(text) || this.warned.size >= MAX_WARNINGS) return;
    this.warned.add(text);
    this.needs.warn(this.path, text);
  }

  private track<T>(work: Promise<T>): Promise<T> {
    this.loading.add(work);
    const forget = () => this.loading.delete(work);
    work.then(forget, forget);
    return work;
  }

  private loadImage(name: string, use: (bitmap: Bitmap) => void): void {
    if (this.images.size >= LIMITS.textures || this.loading.size >= LIMITS.commandsPerFrame)
      throw new InputError(`it loads more than ${LIMITS.textures} images`);
    const image = this.images.get(name) ?? this.readImage(name);
    this.images.set(name, image);
    const used = image.then((bitmap) => this.over || use(bitmap));
    void this.track(used.catch((error: unknown) => this.warn(`${name}: ${messageOf(error)}`)));
  }

  private async readImage(name: string): Promise<Bitmap> {
    try {
      return await decodeTexture(await readResource(this.path, name));
    } catch (error) {
      this.warn(messageOf(error).includes(name) ? messageOf(error) : `${name}: ${messageOf(error)}`);
      return softSpot();
    }
  }
}
