import { bind } from '../native/bind.js';

export const gbm = bind('libgbm.so.1', 'libgbm1', {
  gbm_create_device: ['void *', 'int'],
  gbm_device_destroy: ['void', 'void *'],
  gbm_surface_create: ['void *', 'void *', 'uint', 'uint', 'uint', 'uint'],
  gbm_surface_destroy: ['void', 'void *'],
  gbm_surface_lock_front_buffer: ['void *', 'void *'],
  gbm_surface_release_buffer: ['void', 'void *', 'void *'],
  // The result is a union of 64 bits whose low half is the handle.
  gbm_bo_get_handle: ['uint', 'void *'],
  gbm_bo_get_stride: ['uint', 'void *'],
});

export const GBM = { USE_SCANOUT: 1, USE_RENDERING: 4 } as const;
