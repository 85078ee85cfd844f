import { isDeepStrictEqual } from 'node:util';
import type { Surface } from '../../graphics/gl/framebuffer.js';
import { messageOf } from '../../logging/errors.js';
import type { VideoPlaneAccess } from '../layer.js';
import { eglFunction } from '../native/egl-context.js';
import { FdWatch } from '../native/fd-watch.js';
import { DEFAULT_SIZE, type Backend, type BackendHost } from '../render/backend.js';
import { DEFAULT_REFRESH_HZ, Pacer } from '../render/pacer.js';
import type { Size } from '../screen.js';
import type { Card } from './card.js';
import { findCard, requireCard } from './find-card.js';
import { Gpu } from './gpu.js';
import { guiSize } from './modes.js';
import { Output, type Wishes } from './output.js';
import { chooseConnector, type Connector } from './routes.js';
import { DrmUevents } from './uevents.js';

/** A flip's event never comes when its card is removed meanwhile. */
const FLIP_TIMEOUT_MS = 3000;

/** Shows frames on the screen of one card, and follows that screen as it comes and goes. */
export class KmsBackend implements Backend {
  readonly glFunction = eglFunction;
  private readonly pacer = new Pacer();
  private readonly wishes: Wishes = { powered: true };
  private readonly uevents: DrmUevents | undefined;
  private gpu: Gpu;
  private cardEvents: FdWatch | undefined;
  private output: Output | undefined;
  /** Outlasts the screen, so that the GUI is not laid out again each time the TV is switched off. */
  private size: Size;
  /** Set while a flip is pending. Changes to the card wait for it. */
  private flipTimeout: NodeJS.Timeout | undefined;
  private readonly waiting = new Set<'probe' | 'wishes'>();

  constructor(
    private readonly host: BackendHost,
    private readonly wantedSize?: Size,
  ) {
    this.size = guiSize(wantedSize ?? DEFAULT_SIZE);
    // Listening starts first, so that a TV that comes on during the first probe is not missed.
    this.uevents = this.listen();
    try {
      this.gpu = new Gpu(requireCard());
    } catch (error) {
      this.uevents?.close();
      throw error;
    }
    this.cardEvents = this.watchCard();
    this.connect(chooseConnector(this.gpu.card.topology.connectors));
  }

  get state(): Backend['state'] {
    const { output } = this;
    return {
      backend: 'drm',
      ...this.size,
      connected: output !== undefined,
      refreshHz: output?.mode.refreshHz ?? DEFAULT_REFRESH_HZ,
      output: output ? `${output.connector.name} ${output.mode.width}x${output.mode.height}` : 'No screen',
    };
  }

  get visible(): boolean {
    return this.output?.lit ?? false;
  }

  get videoPlane(): VideoPlaneAccess | undefined {
    return this.output?.videoPlane;
  }

  begin(): Surface {
    if (!this.output) throw new Error('there is no screen to draw on');
    this.output.begin();
    return this.output.surface;
  }

  present(): void {
    if (this.output?.flip()) this.flipTimeout = setTimeout(() => this.finishFlip(false), FLIP_TIMEOUT_MS);
    else this.pace();
  }

  matchRefreshRate(framesPerSecond: number | undefined): void {
    this.wishes.framesPerSecond = framesPerSecond;
    this.ask('wishes');
  }

  setPowered(on: boolean): void {
    this.wishes.powered = on;
    this.ask('wishes');
  }

  close(): void {
    clearTimeout(this.flipTimeout);
    this.pacer.cancel();
    this.uevents?.close();
    this.releaseCard();
  }

  private listen(): DrmUevents | undefined {
    try {
      return new DrmUevents(() => this.ask('probe'));
    } catch (error) {
      this.host.log('warn', `A screen that is plugged in later will not be noticed: ${messageOf(error)}`);
      return undefined;
    }
  }

  private watchCard(): FdWatch {
    const { card } = this.gpu;
    return new FdWatch(card.fd, () => {
      const blanks = card.readFlip();
      // A card without vertical blanks, such as a virtual one, counts none and completes every flip at once.
      if (blanks !== undefined && this.flipTimeout) this.finishFlip(blanks > 0);
    });
  }

  private finishFlip(atVerticalBlank: boolean): void {
    clearTimeout(this.flipTimeout);
    this.flipTimeout = undefined;
    this.output?.flipped();
    if (atVerticalBlank) this.host.presented();
    else this.pace();
    this.catchUp();
  }

  private pace(): void {
    this.pacer.wait(() => this.host.presented(), this.output?.mode.refreshHz);
  }

  private ask(change: 'probe' | 'wishes'): void {
    this.waiting.add(change);
    if (!this.flipTimeout) this.catchUp();
  }

  private catchUp(): void {
    if (this.waiting.size === 0) return;
    const look = () => [this.output, this.output?.mode, this.visible];
    const before = look();
    if (this.waiting.delete('probe')) this.followScreens();
    if (this.waiting.delete('wishes')) this.output?.apply(this.wishes);
    if (look().some((value, index) => value !== before[index])) this.host.changed();
  }

  private followScreens(): void {
    const { gpu, output } = this;
    gpu.card.probe();
    const connector = chooseConnector(gpu.card.topology.connectors, output?.connector.id);
    if (
      connector &&
      connector.id === output?.connector.id &&
      isDeepStrictEqual(connector.modes, output.connector.modes)
    ) {
      output.apply(this.wishes, connector.linkFailed);
      return;
    }
    if (!connector && this.moveToAnotherCard()) return;
    if (!connector && !output) return;

    const reconnect = () => {
      output?.switchOff();
      output?.close();
      this.connect(connector);
    };
    const mayGetVideoPlane = connector && Output.routes(gpu, connector).some(({ layout }) => layout.video);
    if (output?.videoPlane || mayGetVideoPlane) this.host.replace('videoPlane', reconnect);
    else reconnect();
  }

  private moveToAnotherCard(): boolean {
    const { card } = findCard(this.gpu.card.path);
    const connector = card && chooseConnector(card.topology.connectors);
    if (card && connector) this.host.replace('context', () => this.takeCard(card, connector));
    else card?.close();
    return connector !== undefined;
  }

  private takeCard(card: Card, connector: Connector): void {
    this.releaseCard();
    this.gpu = new Gpu(card);
    this.cardEvents = this.watchCard();
    this.connect(connector);
  }

  private releaseCard(): void {
    // A move to a card that then fails has released the old one already.
    if (!this.cardEvents) return;
    this.cardEvents.close();
    this.cardEvents = undefined;
    this.gpu.restoreConsole();
    this.output?.close();
    this.output = undefined;
    this.gpu.close();
  }

  private connect(connector: Connector | undefined): void {
    const { gpu, host } = this;
    this.output = connector && Output.open(gpu, connector, this.wantedSize, host.log);
    if (this.output) {
      const { width, height } = this.output.surface;
      this.size = { width, height };
      this.output.apply(this.wishes);
    } else if (connector) {
      host.log('error', `${gpu.card.path} can use none of the modes of ${connector.name}`);
    } else {
      host.log('info', `No screen is attached to ${gpu.card.path}; waiting for one`);
    }
  }
}
