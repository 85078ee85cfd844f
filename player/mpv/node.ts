// Converts between JavaScript values and mpv_node trees.
import koffi from 'koffi';
import type { Arena } from './arena.js';
import { FORMAT, Node, NodeList, type Pointer } from './libmpv.js';

/** mpv parses text into whatever type an option or argument has, so numbers and flags go as text too. */
export type Argument = string | number | boolean | { readonly [name: string]: Argument };

export function textOf(value: string | number | boolean): string {
  if (typeof value !== 'boolean') return String(value);
  return value ? 'yes' : 'no';
}

function nodeOf(value: Argument, arena: Arena): { value: Pointer; format: number } {
  if (typeof value !== 'object') return { value: arena.text(textOf(value)), format: FORMAT.string };
  const members = Object.entries(value);
  const list = {
    count: members.length,
    values: arena.put(Node, ...members.map(([, member]) => nodeOf(member, arena))),
    keys: arena.put('void *', ...members.map(([name]) => arena.text(name))),
  };
  return { value: arena.put(NodeList, list), format: FORMAT.map };
}

export const encodeNode = (value: Argument, arena: Arena): Pointer => arena.put(Node, nodeOf(value, arena));

const NODE_BYTES = koffi.sizeof(Node);
const FORMAT_OFFSET = koffi.offsetof(Node, 'format');
const POINTER_BYTES = koffi.sizeof('void *');

function decodeList(node: Pointer, named: boolean): unknown {
  const list = koffi.decode(koffi.decode(node, 'void *'), NodeList) as {
    count: number;
    values: Pointer;
    keys: Pointer;
  };
  const values = Array.from({ length: list.count }, (_, at) =>
    decodeNode(list.values + BigInt(at * NODE_BYTES)),
  );
  if (!named) return values;
  const keyAt = (at: number) => koffi.decode(list.keys, at * POINTER_BYTES, 'str') as string;
  return Object.fromEntries(values.map((value, at) => [keyAt(at), value]));
}

export function decodeNode(node: Pointer): unknown {
  switch (koffi.decode(node, FORMAT_OFFSET, 'int')) {
    case FORMAT.string:
      return koffi.decode(node, 'str');
    case FORMAT.flag:
      return koffi.decode.int(node) !== 0;
    case FORMAT.int64:
      return Number(koffi.decode.int64(node));
    case FORMAT.double:
      return koffi.decode.double(node);
    case FORMAT.array:
      return decodeList(node, false);
    case FORMAT.map:
      return decodeList(node, true);
    default:
      return undefined;
  }
}
