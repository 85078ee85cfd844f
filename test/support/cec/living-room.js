// A TV and a receiver on the CEC line of a fake USB adapter. Frames are written as cec-client does: `04:8f`.
import { join } from 'node:path';
import { scratchFolder } from '../scratch.js';
import { waitFor } from '../wait.js';
import { FakeUsbAdapter } from './usb-adapter.js';

const textOf = (frame) => frame.toString('hex').replace(/..(?!$)/g, '$&:');
/** Image View On, Text View On, Active Source and Inactive Source: each is known to turn some TV on. */
export const WAKES = /^.0:(04|0d|9d)|^.f:82/;

export class LivingRoom {
  /** The box's frames that no `expect` has taken. */
  sent = [];
  /** `says` is what it reports while that lags behind `on`. While `deaf` it acknowledges nothing. */
  tv = { on: true, says: undefined, deaf: false, vendor: '00:00:f0' };
  /** Undefined while there is none. */
  receiver = undefined;
  /** The logical addresses of other players. */
  players = [];

  constructor({ firmware } = {}) {
    this.adapter = new FakeUsbAdapter(
      join(scratchFolder(), 'adapter'),
      (frame) => this.#deliver(frame),
      firmware,
    );
  }

  say(...frames) {
    for (const frame of frames) this.adapter.hear(Buffer.from(frame.replaceAll(':', ''), 'hex'));
  }

  turnTvOff() {
    this.tv.on = false;
    this.say('0f:36');
  }

  /** Waits for each frame in turn, and forgets what came before it. */
  async expect(...frames) {
    for (const frame of frames) {
      await waitFor(
        () => `the frame ${frame}; the box sent ${this.sent.join(' ')}`,
        () => this.sent.includes(frame),
      );
      this.sent.splice(0, this.sent.indexOf(frame) + 1);
    }
  }

  /** Takes all that the box has sent, up to its answer to a question that is asked last. */
  async drain() {
    const answer = '4e:9e:05';
    await waitFor('the box to answer', () => this.sent.includes(answer) || void this.#askOnce());
    this.asked = undefined;
    return this.sent.splice(0).filter((frame) => frame !== answer);
  }

  /** A flood may crowd the question out. */
  #askOnce() {
    if (Date.now() - this.asked < 3000) return;
    this.asked = Date.now();
    this.say('e4:9f');
  }

  #deliver(frame) {
    const text = textOf(frame);
    const [from, to, request] = [text[0], frame[0] & 15, text.slice(3)];
    this.sent.push(text);
    const reply = (answer) => answer && setImmediate(() => this.say(answer));
    const { tv, receiver } = this;
    if (WAKES.test(text) && !tv.deaf) tv.on = true;
    if (to === 0 && !tv.deaf) {
      if (request === '36') tv.on = false;
      const power = tv.says ?? (tv.on ? '00' : '01');
      reply({ '8f': `0${from}:90:${power}`, '8c': `0f:87:${tv.vendor}` }[request]);
      return true;
    }
    if (to === 5 && receiver) {
      receiver.volume += { '44:41': 1, '44:42': -1 }[request] ?? 0;
      if (request === '44:43') receiver.muted = !receiver.muted;
      const status = textOf(Buffer.of(receiver.volume | (receiver.muted ? 0x80 : 0)));
      reply({ '7d': `5${from}:7e:01`, 71: `5${from}:7a:${status}` }[request]);
      return true;
    }
    return to === 14 || this.players.includes(to);
  }
}
