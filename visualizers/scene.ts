// What the two engines have in common. All of it runs on the stage's thread, and none of it touches GL.
import type { Bitmap } from '../system/graphics/frame.js';
import type { Sound } from './audio/sound.js';
import type { Graphics } from './drawing/graphics.js';
import type { Texture } from './drawing/recording.js';

export interface Track {
  readonly title: string;
  /** On its album, or 0. */
  readonly number: number;
}

export interface Moment {
  /** Since the scene's first frame. */
  readonly seconds: number;
  /** Since the frame before, and never more than a tenth of a second. */
  readonly elapsed: number;
  readonly sound: Sound;
  /** Absent in `hearth visualize`. */
  readonly track?: Track;
  /** The playing song's cover, or a picture of ours. Like the two below, it has v = 0 at its top. */
  readonly albumArt: Texture;
  /** For a transition: the presets that it leads from and to, as they are in this frame. */
  readonly from?: Texture;
  readonly to?: Texture;
}

/** A number that the viewer can turn while the scene runs. */
export interface Knob {
  /** Unique in its scene, and the same at each load. */
  readonly id: string;
  readonly group: string;
  readonly label: string;
  readonly value: number;
  readonly minimum: number;
  readonly maximum: number;
  readonly step: number;
  /** The names of the values 0, 1 and so on. */
  readonly choices?: readonly string[];
}

/** A preset, a transition or a graph. An InputError that it throws ends it, and is told to the viewer. */
export interface Scene {
  /** Finds the graphics in their first state, with the scene's own picture as the target, cleared to black. */
  draw(moment: Moment): void;
  /** Set by a transition that is over. */
  readonly finished?: boolean;
  knobs?(): Knob[];
  turn?(id: string, value: number): void;
}

export interface SceneNeeds {
  /** The file's name, for messages. */
  readonly name: string;
  /** Decoded, with `\n` for every line end. */
  readonly text: string;
  /** The scene's own. All that it has made goes when the scene does. */
  readonly graphics: Graphics;
  /** From 0 up to 1. It is seeded, so use no other source of chance, and no clock. */
  readonly random: () => number;
  /**
   * Finds an image beside the file, in `../Textures` or in a `resources` folder above it, in any letter case, and
   * hands it to `use` with straight alpha. A missing one is reported, and a soft spot stands in for it. What is asked
   * for during loading or in the first frame is there before the scene is shown.
   */
  readonly loadImage: (name: string, use: (bitmap: Bitmap) => void) => void;
  /** Reads another file, such as a mesh, from the same places. Rejects with an InputError. */
  readonly readFile: (name: string) => Promise<Buffer>;
  /** Says what is wrong but does not end the scene. Each text is told once. */
  readonly warn: (text: string) => void;
}

/** Throws an InputError that names the file and the line. */
export type LoadScene = (needs: SceneNeeds) => Scene | Promise<Scene>;
