import type { Core } from '../../core.js';
import { msg } from '../../locale/message.js';
import { actionNamed } from '../action-names.js';
import type { InputLayer } from '../layer.js';
import { readButton, type ButtonPacket } from './button-packet.js';
import { Assembly, Fields, PACKET_TYPES, type Packet } from './packet.js';

const BUILTIN_ACTION = 1;
const IMAGE_TYPES = [undefined, 'jpeg', 'png', 'gif'];
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'error'] as const;
const MAX_NAME_LENGTH = 128;
const MAX_TEXT_LENGTH = 1000;

export interface ClientNeeds {
  core: Pick<Core, 'log' | 'notices'>;
  layer: InputLayer;
  /** Whether the log has room for another line from a client. */
  mayLog(): boolean;
}

function iconOf(fields: Fields, reservedBytes: number): string | undefined {
  const type = IMAGE_TYPES[fields.byte()];
  const image = fields.restAfter(reservedBytes);
  return type && image.length > 0 ? `data:image/${type};base64,${image.toString('base64')}` : undefined;
}

/** One sender of packets. As in Kodi, it need not greet first. */
export class Client {
  private readonly assembly = new Assembly();
  private greeted = false;
  private held: ButtonPacket | undefined;

  constructor(
    private readonly address: string,
    private readonly needs: ClientNeeds,
  ) {}

  /** Throws an InputError for a message that is cut short. PING only keeps a client known, and MOUSE has no use. */
  receive(packet: Packet): void {
    const message = this.assembly.add(packet);
    if (!message) return;
    const fields = new Fields(message.payload);
    const { type } = message;
    if (type === PACKET_TYPES.helo) this.greet(fields);
    else if (type === PACKET_TYPES.bye) this.leave();
    else if (type === PACKET_TYPES.button) this.press(readButton(fields, this.needs.layer.maps));
    else if (type === PACKET_TYPES.notification) this.notify(fields);
    else if (type === PACKET_TYPES.log) this.log(LOG_LEVELS[fields.byte()] ?? 'info', fields.text());
    else if (type === PACKET_TYPES.action) this.act(fields.byte(), fields.text().trim());
  }

  leave(): void {
    this.release();
    this.greeted = false;
  }

  private greet(fields: Fields): void {
    const name = fields.text().slice(0, MAX_NAME_LENGTH);
    const icon = iconOf(fields, 10);
    if (this.greeted) return;
    this.greeted = true;
    this.log('info', `connected as "${name}"`);
    this.needs.core.notices.emit({ title: msg('A remote has connected'), text: name, icon });
  }

  private notify(fields: Fields): void {
    const [title = '', text] = [fields.text(), fields.text()].map((all) => all.slice(0, MAX_TEXT_LENGTH));
    this.needs.core.notices.emit({ title, text, icon: iconOf(fields, 4) });
  }

  private log(level: (typeof LOG_LEVELS)[number], text: string): void {
    if (this.needs.mayLog())
      this.needs.core.log[level](`event client ${this.address}: ${text.slice(0, MAX_TEXT_LENGTH)}`);
  }

  private act(type: number, text: string): void {
    const { performer } = this.needs.layer;
    const action = type === BUILTIN_ACTION && performer.hasBuiltin(text) ? undefined : actionNamed(text);
    if (text === '') return;
    // It names what is to be done, so it applies even when it also ends the screensaver.
    performer.wakeFor(action);
    performer.run(action ?? text);
  }

  private press(packet: ButtonPacket): void {
    const { code, button, text, down, repeats, queued } = packet;
    const isHeld = this.held?.code === code;
    if (!down) {
      if (isHeld || !queued) this.release();
    } else if (button && !repeats) {
      this.release();
      const origin = { source: 'eventserver', sender: this.address, code } as const;
      this.needs.layer.buttons.tap({ origin, button: { ...button, modifiers: [] }, text }, 0);
    } else if (!isHeld || !queued) {
      // A queued button is sent again whenever its amount changes.
      this.held = button && packet;
      this.report(packet, 'down');
    }
  }

  private release(): void {
    if (this.held) this.report(this.held, 'up');
    this.held = undefined;
  }

  private report({ code, button }: ButtonPacket, phase: 'down' | 'up'): void {
    const origin = { source: 'eventserver', sender: this.address, code } as const;
    const named = { button: button?.name, device: button?.device };
    this.needs.layer.remotes.report({ ...origin, ...named, phase, timeoutMs: Infinity });
  }
}
