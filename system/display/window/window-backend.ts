import type { Surface } from '../../graphics/gl/framebuffer.js';
import { FdWatch } from '../native/fd-watch.js';
import type { Backend, BackendHost } from '../render/backend.js';
import { DEFAULT_REFRESH_HZ, Pacer } from '../render/pacer.js';
import type { Size } from '../screen.js';
import { Keyboard } from './keyboard.js';
import { SdlWindow } from './sdl-window.js';

/** A window on an X11 or Wayland desktop. The thread sleeps on the desktop's socket. */
export class WindowBackend implements Backend {
  state: Backend['state'];
  private readonly window: SdlWindow;
  private readonly watch: FdWatch;
  private readonly keyboard = new Keyboard();
  private readonly pacer = new Pacer();

  constructor(
    private readonly host: BackendHost,
    size: Size,
  ) {
    this.window = new SdlWindow('Hearth', size);
    this.state = this.readState();
    this.watch = new FdWatch(this.window.connectionFd, () => this.handleEvents());
  }

  get visible(): boolean {
    return !this.window.minimized;
  }

  glFunction(name: string): bigint {
    return this.window.glFunction(name);
  }

  begin(): Surface {
    return { framebuffer: 0, width: this.state.width, height: this.state.height, flipped: true };
  }

  present(): void {
    this.window.swap();
    // The swap waits for the vertical blank where there is one, so the timer is set a little faster than that.
    this.pacer.wait(() => {
      // While swapping, the driver may have taken events off the socket, and then nothing would wake us.
      this.handleEvents();
      this.host.presented();
    }, this.state.refreshHz + 1);
  }

  close(): void {
    this.pacer.cancel();
    this.watch.close();
    this.window.close();
  }

  private readState(): Backend['state'] {
    const { width, height } = this.window.size;
    const refreshHz = this.window.refreshHz || DEFAULT_REFRESH_HZ;
    return {
      backend: 'window',
      width,
      height,
      connected: true,
      refreshHz,
      output: `Window ${width}x${height}`,
    };
  }

  private handleEvents(): void {
    const events = this.window.takeEvents();
    const strokes = events.filter((event) => event.kind !== 'changed' && event.kind !== 'close');
    for (const key of this.keyboard.translate(strokes)) this.host.key(key);
    if (events.some(({ kind }) => kind === 'changed')) {
      this.state = this.readState();
      this.host.changed();
    }
    if (events.some(({ kind }) => kind === 'close')) this.host.closeRequested();
  }
}
