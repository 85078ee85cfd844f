// The serial protocol of Pulse-Eight's USB adapter: a start mark, a code, its data and an end mark.

const START = 0xff;
const END = 0xfe;
/** It stands before any byte from its own value up, which is then sent less `ESCAPE_OFFSET`. */
const ESCAPE = 0xfd;
const ESCAPE_OFFSET = 3;
/** The two bits above the code say that a CEC byte was acknowledged, and that it ended its frame. */
const CODE_MASK = 0x3f;
const END_OF_FRAME = 0x80;
/** The longest that the adapter sends is a code and a name of 14 characters. */
const MAX_PACKET_BYTES = 32;

export const CODE = {
  ping: 0x01,
  timeoutError: 0x02,
  highError: 0x03,
  lowError: 0x04,
  frameStart: 0x05,
  frameData: 0x06,
  receiveFailed: 0x07,
  accepted: 0x08,
  rejected: 0x09,
  setAckMask: 0x0a,
  transmit: 0x0b,
  transmitLast: 0x0c,
  setIdleTime: 0x0d,
  setAckPolarity: 0x0e,
  lineTimeout: 0x0f,
  succeeded: 0x10,
  failedLine: 0x11,
  failedAck: 0x12,
  failedDataTimeout: 0x13,
  failedLineTimeout: 0x14,
  firmwareVersion: 0x15,
  setControlled: 0x18,
  setAutonomous: 0x1a,
} as const;

export interface Packet {
  code: number;
  endsFrame: boolean;
  data: number[];
}

export function encode(code: number, ...data: number[]): Buffer {
  const escaped = [code, ...data].flatMap((byte) => (byte >= ESCAPE ? [ESCAPE, byte - ESCAPE_OFFSET] : byte));
  return Buffer.from([START, ...escaped, END]);
}

/** Finds the packets in a stream of bytes, and passes over whatever lies between them. */
export class PacketReader {
  private bytes: number[] | undefined;
  private escaped = false;

  *read(chunk: Buffer): Generator<Packet> {
    for (const byte of chunk) {
      const { bytes, escaped } = this;
      this.escaped = byte === ESCAPE;
      if (byte === START) this.bytes = [];
      else if (byte === END) {
        const [first, ...data] = bytes ?? [];
        this.bytes = undefined;
        if (first !== undefined) yield { code: first & CODE_MASK, endsFrame: first >= END_OF_FRAME, data };
      } else if (bytes?.length === MAX_PACKET_BYTES) this.bytes = undefined;
      else if (byte !== ESCAPE) bytes?.push(escaped ? byte + ESCAPE_OFFSET : byte);
    }
  }
}
