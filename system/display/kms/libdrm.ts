import koffi from 'koffi';
import { bind } from '../native/bind.js';

export const drm = bind('libdrm.so.2', 'libdrm2', {
  drmGetRenderDeviceNameFromFd: ['void *', 'int'],
  drmIsMaster: ['int', 'int'],
  drmModeAddFB2: ['int', 'int', 'uint', 'uint', 'uint', 'void *', 'void *', 'void *', 'void *', 'uint'],
  drmModeAtomicAddProperty: ['int', 'void *', 'uint', 'uint', 'uint64'],
  drmModeAtomicAlloc: ['void *'],
  drmModeAtomicCommit: ['int', 'int', 'void *', 'uint', 'void *'],
  drmModeAtomicFree: ['void', 'void *'],
  drmModeCreatePropertyBlob: ['int', 'int', 'void *', 'intptr', 'void *'],
  drmModeDestroyPropertyBlob: ['int', 'int', 'uint'],
  drmModeFreeConnector: ['void', 'void *'],
  drmModeFreeCrtc: ['void', 'void *'],
  drmModeFreeEncoder: ['void', 'void *'],
  drmModeFreeObjectProperties: ['void', 'void *'],
  drmModeFreePlane: ['void', 'void *'],
  drmModeFreePlaneResources: ['void', 'void *'],
  drmModeFreeProperty: ['void', 'void *'],
  drmModeFreeResources: ['void', 'void *'],
  drmModeGetConnector: ['void *', 'int', 'uint'],
  drmModeGetCrtc: ['void *', 'int', 'uint'],
  drmModeGetEncoder: ['void *', 'int', 'uint'],
  drmModeGetPlane: ['void *', 'int', 'uint'],
  drmModeGetPlaneResources: ['void *', 'int'],
  drmModeGetProperty: ['void *', 'int', 'uint'],
  drmModeGetResources: ['void *', 'int'],
  drmModeObjectGetProperties: ['void *', 'int', 'uint', 'uint'],
  drmModeRmFB: ['int', 'int', 'uint'],
  drmModeSetCrtc: ['int', 'int', 'uint', 'uint', 'uint', 'uint', 'void *', 'int', 'void *'],
  drmSetClientCap: ['int', 'int', 'uint64', 'uint64'],
  drmSetMaster: ['int', 'int'],
});

export const DRM = {
  ATOMIC_ALLOW_MODESET: 0x400,
  ATOMIC_NONBLOCK: 0x200,
  ATOMIC_TEST_ONLY: 0x100,
  CLIENT_CAP_ATOMIC: 3,
  CONNECTED: 1,
  EVENT_FLIP_COMPLETE: 2,
  LINK_STATUS_GOOD: 0,
  MODE_FLAG_INTERLACE: 0x10,
  MODE_TYPE_PREFERRED: 0x8,
  OBJECT_ANY: 0,
  PAGE_FLIP_EVENT: 0x1,
  PROP_IMMUTABLE: 0x4,
} as const;

/** By the value of a plane's `type` property. */
export const PLANE_TYPES = ['overlay', 'primary', 'cursor'] as const;

/** By `connector_type`, as the kernel names them. */
export const CONNECTOR_TYPES = (
  'Unknown VGA DVI-I DVI-D DVI-A Composite SVIDEO LVDS Component DIN DP HDMI-A HDMI-B TV eDP Virtual DSI DPI ' +
  'Writeback SPI USB'
).split(' ');

/** Byte offsets in `struct drm_event_vblank`. */
export const EVENT = { type: 0, length: 4, sequence: 24 } as const;

export const MODE_BYTES = 68;
/** Byte offsets in `drmModeModeInfo`, which is kept as bytes because the kernel wants it back unchanged. */
export const MODE = {
  clock: 0,
  width: 4,
  totalWidth: 10,
  height: 14,
  totalHeight: 20,
  flags: 28,
  type: 32,
} as const;

interface Members {
  uint32: number;
  'void *': bigint | null;
  name: string;
  mode: Uint8Array;
}

const ARRAYS = { name: koffi.array('char', 32, 'String'), mode: koffi.array('uint8', MODE_BYTES, 'Typed') };

/** Gives a function that copies a structure from libdrm and frees the original once `use` has read it. */
function structure<const T extends Record<string, keyof Members>>(
  members: T,
  free: (pointer: bigint) => void,
) {
  const types = Object.entries(members).map(
    ([name, type]) => [name, type === 'name' || type === 'mode' ? ARRAYS[type] : type] as const,
  );
  const layout = koffi.struct(Object.fromEntries(types));
  return <R>(pointer: bigint | null, use: (value: { [K in keyof T]: Members[T[K]] }) => R): R | undefined => {
    if (!pointer) return undefined;
    try {
      return use(koffi.decode(pointer, layout) as Parameters<typeof use>[0]);
    } finally {
      free(pointer);
    }
  };
}

// Each lists its members up to the last one that is used.
export const withResources = structure(
  {
    fbCount: 'uint32',
    fbs: 'void *',
    crtcCount: 'uint32',
    crtcs: 'void *',
    connectorCount: 'uint32',
    connectors: 'void *',
  },
  drm.drmModeFreeResources,
);

export const withConnector = structure(
  {
    id: 'uint32',
    encoderId: 'uint32',
    type: 'uint32',
    typeId: 'uint32',
    connection: 'uint32',
    widthMm: 'uint32',
    heightMm: 'uint32',
    subpixel: 'uint32',
    modeCount: 'uint32',
    modes: 'void *',
    propertyCount: 'uint32',
    properties: 'void *',
    values: 'void *',
    encoderCount: 'uint32',
    encoders: 'void *',
  },
  drm.drmModeFreeConnector,
);

export const withEncoder = structure(
  { id: 'uint32', type: 'uint32', crtcId: 'uint32', possibleCrtcs: 'uint32' },
  drm.drmModeFreeEncoder,
);

export const withCrtc = structure(
  {
    id: 'uint32',
    framebuffer: 'uint32',
    x: 'uint32',
    y: 'uint32',
    width: 'uint32',
    height: 'uint32',
    modeValid: 'uint32',
    mode: 'mode',
  },
  drm.drmModeFreeCrtc,
);

export const withPlaneResources = structure(
  { count: 'uint32', planes: 'void *' },
  drm.drmModeFreePlaneResources,
);

export const withPlane = structure(
  {
    formatCount: 'uint32',
    formats: 'void *',
    id: 'uint32',
    crtcId: 'uint32',
    framebuffer: 'uint32',
    crtcX: 'uint32',
    crtcY: 'uint32',
    x: 'uint32',
    y: 'uint32',
    possibleCrtcs: 'uint32',
  },
  drm.drmModeFreePlane,
);

export const withObjectProperties = structure(
  { count: 'uint32', ids: 'void *', values: 'void *' },
  drm.drmModeFreeObjectProperties,
);

export const withProperty = structure(
  { id: 'uint32', flags: 'uint32', name: 'name', valueCount: 'uint32', values: 'void *' },
  drm.drmModeFreeProperty,
);
