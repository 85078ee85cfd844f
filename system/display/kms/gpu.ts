import { closeSync } from 'node:fs';
import { InputError } from '../../logging/errors.js';
import { EglContext } from '../native/egl-context.js';
import type { Card } from './card.js';
import { gbm } from './libgbm.js';

/** A card with a GL context that can draw for it. It takes the card over, also when it cannot be made. */
export class Gpu {
  readonly device: bigint;
  readonly context: EglContext;
  readonly restoreConsole: () => void;
  private renderNode: number | undefined;

  constructor(readonly card: Card) {
    this.restoreConsole = card.saveScreens();
    const device = gbm.gbm_create_device(card.fd);
    try {
      if (!device)
        throw new InputError(`Mesa has no driver for ${card.path}; try "sudo apt install libgl1-mesa-dri"`);
      this.device = device;
      this.context = new EglContext(device);
    } catch (error) {
      if (device) gbm.gbm_device_destroy(device);
      card.close();
      throw error;
    }
  }

  get renderFd(): number {
    return (this.renderNode ??= this.card.openRenderNode());
  }

  close(): void {
    this.context.close();
    gbm.gbm_device_destroy(this.device);
    if (this.renderNode !== undefined && this.renderNode >= 0) closeSync(this.renderNode);
    this.card.close();
  }
}
