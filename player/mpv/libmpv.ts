// libmpv's client and render APIs: signatures and constants of client.h, render.h and render_gl.h.
import koffi, { type LibraryHandle } from 'koffi';
import { InputError, messageOf } from '../../system/logging/errors.js';

export type Pointer = bigint;

export const FORMAT = { string: 1, flag: 3, int64: 4, double: 5, node: 6, array: 7, map: 8 } as const;

export const EVENT = {
  none: 0,
  shutdown: 1,
  log: 2,
  getReply: 3,
  setReply: 4,
  commandReply: 5,
  startFile: 6,
  endFile: 7,
  fileLoaded: 8,
  playbackRestart: 21,
  propertyChange: 22,
} as const;

export const END_REASON = { eof: 0, error: 4, redirect: 5 } as const;
export const ERROR = { audioOutput: -14, videoOutput: -15, nothingToPlay: -16, unknownFormat: -17 } as const;

export const RENDER_PARAM = {
  apiType: 1,
  glInit: 2,
  glFramebuffer: 3,
  flipY: 4,
  blockForTargetTime: 12,
  skipRendering: 13,
  drmSurfaceSize: 15,
  drmDisplay: 16,
} as const;
export const RENDER_UPDATE_FRAME = 1;

/** The client API of mpv 0.36, from which `hwdec` takes a list. */
export const API_WITH_DECODER_LISTS = 0x20001;

export const Event = koffi.struct({ id: 'int', error: 'int', request: 'uint64_t', data: 'void *' });
export const PropertyEvent = koffi.struct({ name: 'str', format: 'int', data: 'void *' });
export const LogEvent = koffi.struct({ prefix: 'str', level: 'str', text: 'str' });
export const StartFileEvent = koffi.struct({ entry: 'int64_t' });
export const EndFileEvent = koffi.struct({
  reason: 'int',
  error: 'int',
  entry: 'int64_t',
  firstInserted: 'int64_t',
  insertedCount: 'int',
});
/** `value` stands for a union, which `format` explains. */
export const Node = koffi.struct({ value: 'uint64_t', format: 'int' });
export const NodeList = koffi.struct({ count: 'int', values: 'void *', keys: 'void *' });

export const RenderParam = koffi.struct({ type: 'int', data: 'void *' });
export const GlLookUp = koffi.pointer(koffi.proto('void *', ['void *', 'str']));
export const GlInit = koffi.struct({ lookUp: 'void *', context: 'void *' });
export const DrmDisplay = koffi.struct({
  cardFd: 'int',
  crtcId: 'int',
  connectorId: 'int',
  atomicRequestSlot: 'void *',
  renderFd: 'int',
});

export interface Libmpv {
  apiVersion(): number;
  errorString(error: number): string;
  create(): Pointer | null;
  createClient(handle: Pointer, name: string): Pointer | null;
  initialize(handle: Pointer): number;
  destroy(handle: Pointer): void;
  setOption(handle: Pointer, name: string, value: string): number;
  requestLog(handle: Pointer, level: string): number;
  commandAsync(handle: Pointer, request: number, command: Pointer): number;
  setAsync(handle: Pointer, request: number, name: string, format: number, value: Pointer): number;
  getAsync(handle: Pointer, request: number, name: string, format: number): number;
  observe(handle: Pointer, request: number, name: string, format: number): number;
  waitEvent(handle: Pointer, timeoutSeconds: number): Pointer;
  wakeUpPipe(handle: Pointer): number;
  /** The address of `void mpv_wakeup(mpv_handle *)`. */
  wakeUpFunction: Pointer;
  createRenderer(result: [Pointer | null], handle: Pointer, params: Pointer): number;
  onRendererUpdate(renderer: Pointer, callback: Pointer, argument: Pointer): void;
  updateRenderer(renderer: Pointer): number;
  render(renderer: Pointer, params: Pointer): number;
  freeRenderer(renderer: Pointer): void;
}

/** Ubuntu 22.04 has only the older one, in which the functions bound here are the same. */
function openLibrary(
  [name, ...others]: [string, ...string[]] = ['libmpv.so.2', 'libmpv.so.1'],
): LibraryHandle {
  try {
    return koffi.load(name);
  } catch (error) {
    if (others[0]) return openLibrary([others[0]]);
    throw new InputError(`libmpv is missing; "hearth doctor" says how to get it (${messageOf(error)})`);
  }
}

export function loadLibmpv(): Libmpv {
  const library = openLibrary();
  const bind = (signature: string) => library.func(signature);
  return {
    apiVersion: bind('unsigned long mpv_client_api_version()'),
    errorString: bind('const char *mpv_error_string(int)'),
    create: bind('void *mpv_create()'),
    createClient: bind('void *mpv_create_client(void *, const char *)'),
    initialize: bind('int mpv_initialize(void *)'),
    destroy: bind('void mpv_destroy(void *)'),
    setOption: bind('int mpv_set_option_string(void *, const char *, const char *)'),
    requestLog: bind('int mpv_request_log_messages(void *, const char *)'),
    commandAsync: bind('int mpv_command_node_async(void *, uint64_t, void *)'),
    setAsync: bind('int mpv_set_property_async(void *, uint64_t, const char *, int, void *)'),
    getAsync: bind('int mpv_get_property_async(void *, uint64_t, const char *, int)'),
    observe: bind('int mpv_observe_property(void *, uint64_t, const char *, int)'),
    waitEvent: bind('void *mpv_wait_event(void *, double)'),
    wakeUpPipe: bind('int mpv_get_wakeup_pipe(void *)'),
    wakeUpFunction: library.symbol('mpv_wakeup') as Pointer,
    createRenderer: bind('int mpv_render_context_create(_Out_ void **, void *, void *)'),
    onRendererUpdate: bind('void mpv_render_context_set_update_callback(void *, void *, void *)'),
    updateRenderer: bind('uint64_t mpv_render_context_update(void *)'),
    render: bind('int mpv_render_context_render(void *, void *)'),
    freeRenderer: bind('void mpv_render_context_free(void *)'),
  };
}
