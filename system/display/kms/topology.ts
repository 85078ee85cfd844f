// Copies what a card says of itself into plain objects.
import koffi from 'koffi';
import {
  CONNECTOR_TYPES,
  DRM,
  drm,
  MODE,
  MODE_BYTES,
  PLANE_TYPES,
  withConnector,
  withEncoder,
  withObjectProperties,
  withPlane,
  withPlaneResources,
  withProperty,
  withResources,
} from './libdrm.js';
import type { CardMode, Connector, Plane, Topology } from './routes.js';

export interface Property {
  id: number;
  value: number;
  fixed: boolean;
  /** For a range, its two ends. */
  limits: number[];
}

function copy(pointer: bigint | null, bytes: number): ArrayBuffer {
  return pointer && bytes > 0 ? koffi.view(pointer, bytes).slice(0) : new ArrayBuffer(0);
}

const uint32s = (pointer: bigint | null, count: number) => [...new Uint32Array(copy(pointer, 4 * count))];
const int64s = (pointer: bigint | null, count: number) =>
  Array.from(new BigInt64Array(copy(pointer, 8 * count)), Number);
const selected = (crtcs: number[], mask: number) => crtcs.filter((_, index) => mask & (1 << index));

export function readProperties(fd: number, object: number): Map<string, Property> {
  const properties = new Map<string, Property>();
  withObjectProperties(drm.drmModeObjectGetProperties(fd, object, DRM.OBJECT_ANY), (list) => {
    const values = int64s(list.values, list.count);
    for (const [index, id] of uint32s(list.ids, list.count).entries()) {
      withProperty(drm.drmModeGetProperty(fd, id), (property) => {
        const fixed = (property.flags & DRM.PROP_IMMUTABLE) !== 0;
        const limits = int64s(property.values, property.valueCount);
        properties.set(property.name, { id, value: values[index] ?? 0, fixed, limits });
      });
    }
  });
  return properties;
}

function parseMode(bytes: Buffer): CardMode {
  const interlaced = (bytes.readUInt32LE(MODE.flags) & DRM.MODE_FLAG_INTERLACE) !== 0;
  // The kernel's own refresh rate is a whole number, which cannot tell 23.976 from 24.
  const pixelsPerFrame = bytes.readUInt16LE(MODE.totalWidth) * bytes.readUInt16LE(MODE.totalHeight);
  const framesPerSecond = (1000 * bytes.readUInt32LE(MODE.clock)) / pixelsPerFrame;
  return {
    width: bytes.readUInt16LE(MODE.width),
    height: bytes.readUInt16LE(MODE.height),
    refreshHz: Math.round(1000 * framesPerSecond * (interlaced ? 2 : 1)) / 1000,
    interlaced,
    preferred: (bytes.readUInt32LE(MODE.type) & DRM.MODE_TYPE_PREFERRED) !== 0,
    bytes,
  };
}

function readConnector(fd: number, id: number, crtcs: number[]): Connector | undefined {
  return withConnector(drm.drmModeGetConnector(fd, id), (connector) => {
    const modes = copy(connector.modes, connector.modeCount * MODE_BYTES);
    const crtcMask = uint32s(connector.encoders, connector.encoderCount)
      .map((encoder) => withEncoder(drm.drmModeGetEncoder(fd, encoder), (read) => read.possibleCrtcs) ?? 0)
      .reduce((all, mask) => all | mask, 0);
    const properties = readProperties(fd, id);
    return {
      id,
      name: `${CONNECTOR_TYPES[connector.type] ?? 'Unknown'}-${connector.typeId}`,
      connected: connector.connection === DRM.CONNECTED,
      linkFailed: Boolean(properties.get('link-status')?.value),
      modes: Array.from({ length: connector.modeCount }, (_, index) =>
        parseMode(Buffer.from(modes, index * MODE_BYTES, MODE_BYTES)),
      ),
      possibleCrtcs: selected(crtcs, crtcMask),
      crtc: properties.get('CRTC_ID')?.value ?? 0,
    };
  });
}

function zposOf({ value, fixed, limits: [min = value, max = value] }: Property): Plane['zpos'] {
  return fixed ? { min: value, max: value, fixed } : { min, max, fixed };
}

function readPlane(fd: number, id: number, crtcs: number[]): Plane | undefined {
  return withPlane(drm.drmModeGetPlane(fd, id), (plane) => {
    const properties = readProperties(fd, id);
    const zpos = properties.get('zpos');
    return {
      id,
      type: PLANE_TYPES[properties.get('type')?.value ?? 0] ?? 'overlay',
      possibleCrtcs: selected(crtcs, plane.possibleCrtcs),
      formats: uint32s(plane.formats, plane.formatCount),
      zpos: zpos && zposOf(zpos),
    };
  });
}

/** Probes every connector. A render-only card and one that has been removed have nothing. */
export function readTopology(fd: number): Topology {
  const { crtcs, connectors } = withResources(drm.drmModeGetResources(fd), (resources) => ({
    crtcs: uint32s(resources.crtcs, resources.crtcCount),
    connectors: uint32s(resources.connectors, resources.connectorCount),
  })) ?? { crtcs: [], connectors: [] };
  const planes = withPlaneResources(drm.drmModeGetPlaneResources(fd), (list) =>
    uint32s(list.planes, list.count),
  );
  return {
    crtcs,
    connectors: connectors.flatMap((id) => readConnector(fd, id, crtcs) ?? []),
    planes: planes?.flatMap((id) => readPlane(fd, id, crtcs) ?? []) ?? [],
  };
}
