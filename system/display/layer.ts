// The contract of a picture that is made on the render thread. All of it runs there, with GL current.

/** What a decoder needs to put video on a KMS plane of its own, under the GUI. */
export interface VideoPlaneAccess {
  cardFd: number;
  /** The render node, or -1. */
  renderFd: number;
  crtcId: number;
  connectorId: number;
  /** The address of a `drmModeAtomicReq *`. During `draw` it holds the request that will show the frame. */
  atomicRequestSlot: bigint;
  /** Which planes the GUI has taken and left free, in the words of mpv's `drm-draw-plane` option. */
  guiPlane: string;
  videoPlane: string;
  /** The size of the GUI's surface, which may be smaller than the mode. */
  surfaceWidth: number;
  surfaceHeight: number;
}

export interface LayerHost {
  /** The address of a GL function, or 0n. */
  glFunction(name: string): bigint;
  /** Absent unless the back end is KMS, a TV is attached, and there is a free plane under the GUI's. */
  readonly videoPlane?: VideoPlaneAccess;
  /** Whether GL runs on the CPU, where every pass counts. */
  readonly softwareGl: boolean;
  /** Says that the layer has a new picture. Its `draw` follows if the frame shows the layer, else its `skip`. */
  invalidate(): void;
  /** Sends a structured-cloneable message to the main thread. */
  post(message: unknown): void;
}

/** A GL framebuffer with the size of the layer's rectangle. */
export interface LayerTarget {
  framebuffer: number;
  width: number;
  height: number;
  /** Set when the picture's top row belongs at the highest y, as on a default framebuffer. */
  flipped: boolean;
  /** Set when this draw is for a screenshot, and will not be shown. */
  capturing: boolean;
}

export interface Layer {
  /**
   * Fills the target, with transparent pixels where a plane below is to show: they replace what the frame has
   * drawn there. It may change any GL state, and finds blending and the scissor test off and nothing bound.
   */
  draw(target: LayerTarget): void;
  /** Drops the new picture, because nothing on screen shows it. */
  skip?(): void;
  /** The frame that `draw` was last called for has reached the screen. */
  presented?(): void;
  receive?(message: unknown): void;
  /** Also called before the GL context or `videoPlane` is replaced; the layer is then created again. */
  dispose(): void;
}

export interface LayerModule {
  createLayer(host: LayerHost, data: unknown): Layer;
}
