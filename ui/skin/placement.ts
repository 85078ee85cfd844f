import type { Size } from '../../system/display/screen.js';
import type { Rect } from '../../system/graphics/frame.js';
import type { SkinNode } from './node.js';

/** "20" is 20, "20%" a share of the parent, and "20r" counts from the parent's far edge. */
export function readLength(text: string | undefined, parent: number): number | undefined {
  const value = parseFloat(text ?? '');
  if (text === undefined || Number.isNaN(value)) return undefined;
  return text.endsWith('%') ? (value * parent) / 100 : text.endsWith('r') ? parent - value : value;
}

interface AxisTags {
  start: string;
  end: string;
  length: string;
  position: string;
}

function readAxis(node: SkinNode, tags: AxisTags, parent: number): [number, number] {
  const read = (name: string) => readLength(node.text(name), parent);
  const fromFarEdge = (name: string) => {
    const distance = read(name);
    return distance === undefined ? undefined : parent - distance;
  };
  const start = read(tags.start) ?? read(tags.position);
  const end = fromFarEdge(tags.end);
  const centre = read(`center${tags.start}`) ?? fromFarEdge(`center${tags.end}`);
  const automatic = node.word(tags.length) === 'auto';
  const length = automatic
    ? readLength(node.child(tags.length)?.element.attributes.max, parent)
    : read(tags.length);
  if (length !== undefined) {
    return [start ?? (centre === undefined ? (end ?? length) - length : centre - length / 2), length];
  }
  if (centre !== undefined && end === undefined) return [start ?? 0, 2 * (centre - (start ?? 0))];
  const from = start ?? (centre === undefined ? 0 : 2 * centre - (end ?? parent));
  return [from, Math.max(0, (end ?? parent) - from)];
}

/** A control's rectangle within its parent. Without a size, it reaches the parent's far edge. */
export function readPlacement(node: SkinNode, parent: Size): Rect {
  const [x, width] = readAxis(
    node,
    { start: 'left', end: 'right', length: 'width', position: 'posx' },
    parent.width,
  );
  const [y, height] = readAxis(
    node,
    { start: 'top', end: 'bottom', length: 'height', position: 'posy' },
    parent.height,
  );
  return { x, y, width, height };
}
