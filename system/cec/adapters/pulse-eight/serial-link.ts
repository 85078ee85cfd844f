import { promisify } from 'node:util';
import { LinuxBinding } from '@serialport/bindings-cpp';
import { SerialPortStream } from '@serialport/stream';
import { Topic } from '../../../events/topic.js';
import { MAX_FRAME_BYTES } from '../../protocol/messages.js';
import { CODE, encode, PacketReader, type Packet } from './packets.js';

const BAUD_RATE = 38400;
/** The longest frame takes 0.4 s, and may first have to wait for as long a one. */
const ANSWER_TIMEOUT_MS = 2000;
const RECEIVE_ERRORS: number[] = [CODE.timeoutError, CODE.highError, CODE.lowError, CODE.receiveFailed];

/** The open port of a USB adapter: exchanges with it one at a time, and the frames that it hears in between. */
export class SerialLink {
  readonly frames = new Topic<Buffer>();
  readonly closed = new Topic();
  private frame: number[] | undefined;
  private awaited?: { isAnswer(packet: Packet): boolean; finish(answer?: Packet): void };
  private turn: Promise<unknown> = Promise.resolve();

  static async open(path: string): Promise<SerialLink> {
    const port = new SerialPortStream({ binding: LinuxBinding, path, baudRate: BAUD_RATE, autoOpen: false });
    await promisify(port.open.bind(port))();
    return new SerialLink(port);
  }

  private constructor(private readonly port: SerialPortStream) {
    const reader = new PacketReader();
    port.on('data', (chunk: Buffer) => {
      for (const packet of reader.read(chunk)) this.receive(packet);
    });
    for (const ending of ['close', 'error']) {
      port.on(ending, () => {
        this.awaited?.finish();
        this.closed.emit();
      });
    }
  }

  /** Resolves to undefined when no answer comes. */
  exchange(packets: Buffer[], isAnswer: (packet: Packet) => boolean): Promise<Packet | undefined> {
    const answered = this.turn.then(() => {
      if (!this.port.isOpen) return undefined;
      return new Promise<Packet | undefined>((resolve) => {
        const timer = setTimeout(() => finish(), ANSWER_TIMEOUT_MS);
        const finish = (answer?: Packet) => {
          clearTimeout(timer);
          this.awaited = undefined;
          resolve(answer);
        };
        this.awaited = { isAnswer, finish };
        this.port.write(Buffer.concat(packets));
      });
    });
    this.turn = answered;
    return answered;
  }

  /** Resolves to whether the adapter accepted it. Newer firmware says which command it means. */
  async command(code: number, ...data: number[]): Promise<boolean> {
    const answer = await this.exchange(
      [encode(code, ...data)],
      (packet) =>
        (packet.code === CODE.accepted || packet.code === CODE.rejected) && (packet.data[0] ?? code) === code,
    );
    return answer?.code === CODE.accepted;
  }

  close(): Promise<void> {
    this.awaited?.finish();
    return new Promise((resolve) => (this.port.isOpen ? this.port.close(() => resolve()) : resolve()));
  }

  private receive(packet: Packet): void {
    const { code, endsFrame, data } = packet;
    if (this.awaited?.isAnswer(packet)) this.awaited.finish(packet);
    if (RECEIVE_ERRORS.includes(code)) this.frame = undefined;
    if (code !== CODE.frameStart && code !== CODE.frameData) return;

    const before = code === CODE.frameStart ? [] : this.frame;
    const frame =
      before && data.length === 1 && before.length < MAX_FRAME_BYTES ? [...before, ...data] : undefined;
    this.frame = endsFrame ? undefined : frame;
    if (frame && endsFrame) this.frames.emit(Buffer.from(frame));
  }
}
