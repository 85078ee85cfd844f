import koffi from 'koffi';
import type { Surface } from '../../graphics/gl/framebuffer.js';
import { messageOf } from '../../logging/errors.js';
import type { VideoPlaneAccess } from '../layer.js';
import type { RenderLog } from '../render/backend.js';
import type { Size } from '../screen.js';
import { AtomicRequest } from './atomic-request.js';
import type { Gpu } from './gpu.js';
import { DRM } from './libdrm.js';
import { guiSize, modeForFrameRate, usualModes } from './modes.js';
import { crtcsFor, planeLayouts, type CardMode, type Connector, type PlaneLayout } from './routes.js';
import { SwapChain } from './swap-chain.js';

/** A plane's source rectangle is in 16.16 fixed point. */
const FIXED_ONE = 0x10000;
const FLIP = DRM.ATOMIC_NONBLOCK | DRM.PAGE_FLIP_EVENT;

interface Route {
  connector: Connector;
  crtc: number;
  layout: PlaneLayout;
  usualMode: CardMode;
}

export interface Wishes {
  powered: boolean;
  framesPerSecond?: number;
}

export const describeMode = ({ width, height, refreshHz }: CardMode) =>
  `${width}x${height} at ${refreshHz} Hz`;

/** One screen that shows the GUI. Every other output of its card is switched off. */
export class Output {
  readonly videoPlane: VideoPlaneAccess | undefined;
  mode: CardMode;
  /** Undefined until the mode has been set. */
  private powered: boolean | undefined;
  private readonly chain: SwapChain;
  private readonly requestSlot = new BigUint64Array(new ArrayBuffer(BigUint64Array.BYTES_PER_ELEMENT));
  private request: AtomicRequest | undefined;
  private readonly warned = new Set<string>();

  private constructor(
    private readonly gpu: Gpu,
    private readonly route: Route,
    private readonly log: RenderLog,
  ) {
    const { connector, crtc, layout, usualMode } = route;
    this.mode = usualMode;
    this.chain = new SwapChain(gpu, guiSize(usualMode), layout.format);
    this.videoPlane = layout.video && {
      cardFd: gpu.card.fd,
      renderFd: gpu.renderFd,
      crtcId: crtc,
      connectorId: connector.id,
      atomicRequestSlot: koffi.address(this.requestSlot),
      guiPlane: String(layout.gui.index),
      videoPlane: String(layout.video.index),
      surfaceWidth: this.surface.width,
      surfaceHeight: this.surface.height,
    };
  }

  /** Takes the best mode and planes that pass a test commit. The screen is untouched until `apply`. */
  static open(gpu: Gpu, connector: Connector, size: Size | undefined, log: RenderLog): Output | undefined {
    for (const route of Output.routes(gpu, connector, size)) {
      let refusal: string | undefined;
      try {
        const output = new Output(gpu, route, log);
        refusal = output.setMode(route.usualMode, true, DRM.ATOMIC_TEST_ONLY);
        if (!refusal) return output;
        output.close();
      } catch (error) {
        refusal = messageOf(error);
      }
      const planes = route.layout.video ? 'over a video plane' : 'on one plane';
      log(
        'info',
        `${connector.name} cannot show the GUI ${planes} in ${describeMode(route.usualMode)}: ${refusal}`,
      );
    }
    return undefined;
  }

  static routes({ card }: Gpu, connector: Connector, size?: Size): Route[] {
    return usualModes(connector.modes, size).flatMap((usualMode) =>
      crtcsFor(connector).flatMap((crtc) =>
        planeLayouts(card.topology.planes, crtc).map((layout) => ({ connector, crtc, layout, usualMode })),
      ),
    );
  }

  get connector(): Connector {
    return this.route.connector;
  }

  get surface(): Surface {
    return this.chain.surface;
  }

  get lit(): boolean {
    return this.powered === true;
  }

  /** Sets the mode and the power if they differ, which blocks. No flip may be pending. */
  apply({ powered, framesPerSecond }: Wishes, force = false): void {
    const { connector, usualMode } = this.route;
    for (const mode of new Set([modeForFrameRate(connector.modes, usualMode, framesPerSecond), usualMode])) {
      if (!force && mode === this.mode && powered === this.powered) return;
      const refusal = this.setMode(mode, powered);
      if (refusal) {
        this.log('warn', `${connector.name} refuses ${describeMode(mode)}: ${refusal}`);
        continue;
      }
      this.mode = mode;
      this.powered = powered;
      this.log('info', `${connector.name} ${powered ? `shows ${describeMode(mode)}` : 'is switched off'}`);
      return;
    }
  }

  /** Opens the request that a layer may add its video frame to. */
  begin(): void {
    this.request = new AtomicRequest(this.gpu.card);
    this.requestSlot[0] = this.request.address;
  }

  /** Asks for the frame to be shown at the next vertical blank. Says whether a flip event will follow. */
  flip(): boolean {
    const framebuffer = this.chain.queue();
    const commit = (request = new AtomicRequest(this.gpu.card)) => {
      this.placeGui(request, framebuffer, this.mode);
      return request.commit(FLIP);
    };
    this.requestSlot[0] = 0n;
    let refusal = commit(this.request);
    this.request = undefined;
    if (refusal && this.videoPlane) {
      // The GUI must stay usable when it is the video frame that the driver cannot show.
      this.warnOnce(`A frame with the video plane was refused: ${refusal}`);
      refusal = commit();
    }
    if (!refusal) return true;
    this.warnOnce(`A page flip on ${this.connector.name} was refused: ${refusal}`);
    this.chain.settle(false);
    return false;
  }

  flipped(): void {
    this.chain.settle(true);
  }

  /** Frees the CRTC, so that nothing is sent to a socket without a screen. */
  switchOff(): void {
    this.everythingOff().commit(DRM.ATOMIC_ALLOW_MODESET);
  }

  close(): void {
    this.chain.close();
  }

  private warnOnce(text: string): void {
    if (!this.warned.has(text)) this.log('warn', text);
    this.warned.add(text);
  }

  private everythingOff(sparedPlane?: number): AtomicRequest {
    const { card } = this.gpu;
    const request = new AtomicRequest(card);
    for (const { id } of card.topology.connectors) request.set(id, { CRTC_ID: 0 });
    for (const id of card.topology.crtcs) request.set(id, { ACTIVE: 0, MODE_ID: 0 });
    for (const { id } of card.topology.planes)
      if (id !== sparedPlane) request.set(id, { FB_ID: 0, CRTC_ID: 0 });
    return request;
  }

  private setMode(mode: CardMode, powered: boolean, flags = 0): string | undefined {
    const { connector, crtc, layout } = this.route;
    // At first the video plane may still hold the console. Later it holds a picture that may be paused.
    const request = this.everythingOff(this.powered === undefined ? undefined : layout.video?.id);
    return this.gpu.card.withModeBlob(mode, (blob) => {
      request.set(connector.id, { CRTC_ID: crtc, 'link-status': DRM.LINK_STATUS_GOOD });
      request.set(crtc, { MODE_ID: blob, ACTIVE: Number(powered) });
      this.placeGui(request, this.chain.frontFramebuffer, mode);
      return request.commit(DRM.ATOMIC_ALLOW_MODESET | flags);
    });
  }

  private placeGui(request: AtomicRequest, framebuffer: number, mode: CardMode): void {
    const { gui, video } = this.route.layout;
    request.set(gui.id, {
      FB_ID: framebuffer,
      CRTC_ID: this.route.crtc,
      SRC_X: 0,
      SRC_Y: 0,
      SRC_W: this.surface.width * FIXED_ONE,
      SRC_H: this.surface.height * FIXED_ONE,
      CRTC_X: 0,
      CRTC_Y: 0,
      CRTC_W: mode.width,
      CRTC_H: mode.height,
      zpos: gui.zpos,
    });
    // mpv asks for zpos 0, which not every plane can take.
    if (video) request.set(video.id, { zpos: video.zpos });
  }
}
