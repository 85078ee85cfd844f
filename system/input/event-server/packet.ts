// The packets of Kodi's EventServer: a header of 32 bytes and a payload, with numbers in network order.
import { decodeText } from '../../files/text.js';
import { InputError } from '../../logging/errors.js';

export const PACKET_TYPES = { helo: 1, bye: 2, button: 3, notification: 7, log: 9, action: 10 };

const SIGNATURE = 'XBMC';
const MAJOR_VERSION = 2;
const HEADER_BYTES = 32;
const MAX_PACKET_BYTES = 1024;
/** About 250 kB, which is ample for an icon. */
export const MOST_PARTS = 256;

export interface Packet {
  type: number;
  /** Its place in its message, from 1, and the number of packets that the message has. */
  part: number;
  parts: number;
  /** Tells clients on one machine apart. */
  token: number;
  payload: Buffer;
}

/** Undefined for anything that is not such a packet. */
export function parsePacket(bytes: Buffer): Packet | undefined {
  if (bytes.length < HEADER_BYTES || bytes.length > MAX_PACKET_BYTES) return undefined;
  if (bytes.toString('latin1', 0, 4) !== SIGNATURE || bytes[4] !== MAJOR_VERSION) return undefined;
  if (bytes.readUInt16BE(16) !== bytes.length - HEADER_BYTES) return undefined;
  const parts = Math.max(1, bytes.readUInt32BE(12));
  const part = parts === 1 ? 1 : bytes.readUInt32BE(8);
  if (parts > MOST_PARTS || part < 1 || part > parts) return undefined;
  const payload = bytes.subarray(HEADER_BYTES);
  return { type: bytes.readUInt16BE(6), part, parts, token: bytes.readUInt32BE(18), payload };
}

/** Joins the packets of a message, in whatever order they come. */
export class Assembly {
  private readonly packets = new Map<number, Packet>();
  private parts = 0;

  /** Returns the message once it is whole. Only its first packet has its type. */
  add(packet: Packet): Pick<Packet, 'type' | 'payload'> | undefined {
    if (packet.parts === 1) return packet;
    // A packet of the last message was lost, and this is the next.
    if (packet.parts !== this.parts || this.packets.has(packet.part)) this.packets.clear();
    this.parts = packet.parts;
    this.packets.set(packet.part, packet);
    if (this.packets.size < this.parts) return undefined;
    const all = [...this.packets.values()].sort((a, b) => a.part - b.part);
    this.packets.clear();
    return { type: all[0]?.type ?? 0, payload: Buffer.concat(all.map(({ payload }) => payload)) };
  }
}

/** Reads the fields of a payload in turn. Throws an InputError when one is cut short. */
export class Fields {
  private at = 0;

  constructor(private readonly payload: Buffer) {}

  byte(): number {
    return this.take(1).readUInt8();
  }

  short(): number {
    return this.take(2).readUInt16BE();
  }

  text(): string {
    const end = this.payload.indexOf(0, this.at);
    return decodeText(this.take(end < 0 ? Infinity : end + 1 - this.at).subarray(0, -1));
  }

  restAfter(reservedBytes: number): Buffer {
    return this.payload.subarray(this.at + reservedBytes);
  }

  private take(length: number): Buffer {
    if (this.at + length > this.payload.length) throw new InputError('a packet is cut short');
    this.at += length;
    return this.payload.subarray(this.at - length, this.at);
  }
}
