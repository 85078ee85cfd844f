import koffi from 'koffi';
import type { EndFile, MpvEvent } from './events.js';
import * as native from './libmpv.js';
import { decodeNode } from './node.js';

const { EVENT } = native;

function nameOf<T extends string>(codes: Readonly<Record<T, number>>, code: number): T | undefined {
  return (Object.keys(codes) as T[]).find((name) => codes[name] === code);
}

function decodeProperty(data: native.Pointer): { name: string; value: unknown } {
  const property = koffi.decode(data, native.PropertyEvent) as { name: string; data: native.Pointer | null };
  return { name: property.name, value: property.data ? decodeNode(property.data) : undefined };
}

function decodeEnd(data: native.Pointer): EndFile {
  const end = koffi.decode(data, native.EndFileEvent) as Record<keyof Omit<EndFile, 'type'>, number>;
  const reason = nameOf(native.END_REASON, end.reason) ?? 'stop';
  return { ...end, type: 'end-file', reason, error: nameOf(native.ERROR, end.error) };
}

export function decodeEvent(id: number, data: native.Pointer): MpvEvent | undefined {
  switch (id) {
    case EVENT.propertyChange:
      return { type: 'property', ...decodeProperty(data) };
    case EVENT.log:
      return {
        type: 'log',
        ...(koffi.decode(data, native.LogEvent) as Record<'prefix' | 'level' | 'text', string>),
      };
    case EVENT.startFile:
      return { type: 'start-file', ...(koffi.decode(data, native.StartFileEvent) as { entry: number }) };
    case EVENT.endFile:
      return decodeEnd(data);
    case EVENT.fileLoaded:
      return { type: 'file-loaded' };
    case EVENT.playbackRestart:
      return { type: 'playback-restart' };
    default:
      return undefined;
  }
}

/** The value in the reply to a request. */
export function decodeResult(id: number, data: native.Pointer): unknown {
  if (id === EVENT.getReply) return decodeProperty(data).value;
  return id === EVENT.commandReply ? decodeNode(data) : undefined;
}
