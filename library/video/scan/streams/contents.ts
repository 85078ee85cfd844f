import type { Streams } from '../../../items/media-item.js';

export interface Contents {
  streams: Streams;
  hasCover: boolean;
}

/** Reads bytes of a file, fewer only at its end. */
export interface Bytes {
  size: number;
  read(position: number, length: number): Buffer;
}

/** The header leaves something open that only a decoder can tell. */
export class Undecided extends Error {}

export function decided<T>(value: T | undefined): T {
  if (value === undefined) throw new Undecided();
  return value;
}

/** `transfer` is the number of the transfer characteristics in ITU-T H.273. */
export function hdrTypeOf(transfer: number | undefined, isDolbyVision = false): string {
  if (isDolbyVision) return 'dolbyvision';
  return transfer === 16 ? 'hdr10' : transfer === 18 ? 'hlg' : '';
}

const UNSPECIFIED_TRANSFER = 2;

/** With more than eight bits and no word from the container, only the bitstream knows whether it is HDR. */
export function requireTransfer(
  codec: string,
  setup: Buffer | undefined,
  transfer = UNSPECIFIED_TRANSFER,
): void {
  const isDeep =
    (codec === 'hevc' && (setup?.[17] ?? 1) & 0x07) || (codec === 'av1' && (setup?.[2] ?? 0x40) & 0x40);
  if (isDeep && transfer === UNSPECIFIED_TRANSFER) throw new Undecided();
}

/** Kodi keeps six decimals of the aspect, and whole seconds. */
export function videoStream(stream: Streams['video'][number]): Streams['video'][number] {
  const aspect = Number.isFinite(stream.aspect) ? Number(stream.aspect.toFixed(6)) : 0;
  return { ...stream, aspect, duration: Math.floor(stream.duration) };
}
