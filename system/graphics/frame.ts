// What the main thread hands the render thread. Positions are screen pixels from the top left, and every
// colour and pixel is RGBA with premultiplied alpha.

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Bitmap {
  width: number;
  height: number;
  /** Four bytes a pixel, top row first, without padding. */
  pixels: Uint8Array;
}

/** Textures are filtered linearly and clamped at their edges. A new one holds undefined pixels. */
export type TextureCommand =
  | { kind: 'create'; texture: number; width: number; height: number }
  | { kind: 'upload'; texture: number; x: number; y: number; bitmap: Bitmap }
  | { kind: 'delete'; texture: number };

/** A vertex is six floats (x, y, u, v, mask u, mask v) and then four bytes (red, green, blue, alpha). */
export const VERTEX_BYTES = 28;
/** A quad is four vertices: top left, top right, bottom right, bottom left. */
export const QUAD_BYTES = 4 * VERTEX_BYTES;

/** Quads that are drawn with one call. Each pixel is texture × mask × vertex colour, blended over what is below. */
export interface QuadBatch {
  kind: 'quads';
  texture: number;
  mask?: number;
  firstQuad: number;
  quadCount: number;
  clip?: Rect;
}

/** The place of a picture that the render thread makes itself, such as the video. */
export interface LayerBatch {
  kind: 'layer';
  name: string;
  rect: Rect;
}

export type Batch = QuadBatch | LayerBatch;

/** A display list. The render thread keeps the last one, and draws it again whenever a layer in it changes. */
export interface Frame {
  /** Applied in order before drawing, also when a newer frame replaces this one before it was drawn. */
  textures: TextureCommand[];
  vertices: ArrayBuffer;
  /** From back to front, over black. */
  batches: Batch[];
}
