import { getSystemErrorName } from 'node:util';
import type { Card } from './card.js';
import { drm } from './libdrm.js';

/** Changes to a card that take effect together or not at all. */
export class AtomicRequest {
  readonly address = drm.drmModeAtomicAlloc() ?? 0n;

  constructor(private readonly card: Card) {}

  /** Passes over undefined values, and properties that the object does not have. A later value wins. */
  set(object: number, values: Record<string, number | undefined>): void {
    for (const [name, value] of Object.entries(values)) {
      const property = this.card.propertyId(object, name);
      if (property !== undefined && value !== undefined)
        drm.drmModeAtomicAddProperty(this.address, object, property, value);
    }
  }

  /** Uses the request up. Gives the code of the error if the kernel refuses it. */
  commit(flags: number): string | undefined {
    const result = drm.drmModeAtomicCommit(this.card.fd, this.address, flags, null);
    drm.drmModeAtomicFree(this.address);
    return result < 0 ? getSystemErrorName(result) : undefined;
  }
}
