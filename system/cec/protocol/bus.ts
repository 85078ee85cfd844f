import { computed, signal } from '@preact/signals-core';
import { Topic, type Unsubscribe } from '../../events/topic.js';
import type { Log } from '../../logging/log.js';
import type { Adapter, Outcome } from '../adapters/adapter.js';
import { BROADCAST, UNREGISTERED } from '../addresses.js';
import { FORMS, nameOf, REFUSALS, type Message, type MessageName, type Refusal } from './messages.js';

/** The line carries some ten messages a second, and an answer is of no use after one second. */
const MAX_WAITING_ANSWERS = 12;
/** Above the answers, so that a flood of questions leaves room for the viewer's commands. */
const MAX_WAITING = 32;

/** What it returns is sent as a Feature Abort, where CEC allows one. Anything else means that it was taken. */
export type Handler = (message: Message) => unknown;

interface Waiting {
  frame: Buffer;
  finish: (outcome: Outcome) => void;
}

const hex = (frame: Buffer) => frame.toString('hex').replace(/..(?!$)/g, '$&:');
const isRefusal = (result: unknown): result is Refusal =>
  typeof result === 'string' && Object.hasOwn(REFUSALS, result);

/** The CEC line, through whichever adapter is in use: well-formed messages in, and a bounded queue out. */
export class Bus {
  readonly adapter = signal<Adapter | undefined>(undefined);
  readonly physical = computed(() => this.adapter.value?.addresses.value.physical);
  readonly logical = computed(() => this.adapter.value?.addresses.value.logical);
  /** Every message for us or for all, after its handler. */
  readonly heard = new Topic<Message>();
  private readonly handlers = new Map<MessageName | undefined, Handler>();
  private waiting: Waiting[] = [];
  private sending?: AbortController;
  private stopHearing?: Unsubscribe;

  constructor(private readonly log: Log) {}

  use(adapter: Adapter | undefined): void {
    this.stopHearing?.();
    this.dropWaiting();
    this.stopHearing = adapter?.frames.on((frame) => this.receive(frame));
    this.adapter.value = adapter;
  }

  handle(handlers: Partial<Record<MessageName, Handler>>): void {
    for (const [name, handler] of Object.entries(handlers)) this.handlers.set(name as MessageName, handler);
  }

  send(to: number, name: MessageName, ...operands: number[]): Promise<Outcome> {
    const frame = this.frameOf(to, name, operands);
    if (!frame || this.waiting.length >= MAX_WAITING) return Promise.resolve('failed');
    return new Promise((finish) => this.enqueue({ frame, finish }));
  }

  /** For what others can make the box say. It is left out if the same is waiting already, or too much else. */
  tell(to: number, name: MessageName, ...operands: number[]): void {
    const frame = this.frameOf(to, name, operands);
    // The viewer may be waiting for this one.
    const limit = name === 'activeSource' ? MAX_WAITING : MAX_WAITING_ANSWERS;
    if (!frame || this.waiting.length >= limit) return;
    if (!this.waiting.some((other) => other.frame.equals(frame))) this.enqueue({ frame, finish() {} });
  }

  /** A device without an address can only be answered by a broadcast. */
  answer({ from }: Message, name: MessageName, ...operands: number[]): void {
    if (FORMS[name].to === 'all') this.tell(BROADCAST, name, ...operands);
    else if (from !== UNREGISTERED) this.tell(from, name, ...operands);
  }

  /** Takes back all that has not gone out yet. */
  dropWaiting(): void {
    this.sending?.abort();
    for (const { finish } of this.waiting.splice(0)) finish('failed');
  }

  private frameOf(to: number, name: MessageName, operands: number[]): Buffer | undefined {
    // A TV that drops the hot-plug line in standby takes our address with it. CEC allows this one message then.
    const from = this.logical.peek() ?? (name === 'imageViewOn' ? UNREGISTERED : undefined);
    return from === undefined ? undefined : Buffer.of((from << 4) | to, FORMS[name].opcode, ...operands);
  }

  private enqueue(waiting: Waiting): void {
    this.waiting.push(waiting);
    if (!this.sending) void this.drain();
  }

  private async drain(): Promise<void> {
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      this.sending = new AbortController();
      const outcome = (await this.adapter.peek()?.transmit(next.frame, this.sending.signal)) ?? 'failed';
      this.log.debug(`CEC sent ${hex(next.frame)}: ${outcome}`);
      next.finish(outcome);
    }
    this.sending = undefined;
  }

  private receive(frame: Buffer): void {
    const [header, opcode] = frame;
    const own = this.logical.peek();
    if (header === undefined || opcode === undefined || own === undefined) return;
    const message = {
      name: nameOf(opcode),
      from: header >> 4,
      to: header & 0xf,
      operands: frame.subarray(2),
    };
    const toAll = message.to === BROADCAST;
    if ((!toAll && message.to !== own) || (message.from === own && own !== UNREGISTERED)) return;
    this.log.debug(`CEC heard ${hex(frame)}`);

    const form = message.name && FORMS[message.name];
    if (form && (form.to === (toAll ? 'one' : 'all') || message.operands.length < form.operands)) return;
    const handler = this.handlers.get(message.name);
    const result = handler ? handler(message) : 'unrecognized';
    if (isRefusal(result) && !toAll && message.name !== 'featureAbort')
      this.answer(message, 'featureAbort', opcode, REFUSALS[result]);
    this.heard.emit(message);
  }
}
