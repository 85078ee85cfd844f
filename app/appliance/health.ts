import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { signal } from '@preact/signals-core';
import { RUN_FOLDER } from '../../system/appliance/folders.js';
import { ServiceManager } from '../../system/appliance/service-manager.js';
import type { Screen } from '../../system/display/screen.js';
import type { Log } from '../../system/logging/log.js';

const HEALTHY_AFTER_MS = Number(process.env.HEARTH_HEALTHY_AFTER_MS) || 20_000;
const WITHOUT_TV_MS = 3000;
const FRAME_CHECK_MS = 50;
const BEATS_PER_WATCHDOG = 3;

/** Tells systemd and the image's boot scripts how Hearth is doing. */
export class Health {
  readonly healthy = signal(false);
  private readonly manager = new ServiceManager(process.env);

  constructor(
    private readonly screen: Screen,
    private readonly log: Log,
  ) {}

  /** To be called once the ports are open. Resolves when home has been drawn. */
  async start(): Promise<void> {
    const { screen } = this;
    const marker = join(RUN_FOLDER, 'healthy');
    await rm(marker, { force: true });
    const patience = performance.now() + WITHOUT_TV_MS;
    const lacksTv = () => screen.state.peek()?.connected === false && performance.now() > patience;
    // The render thread counts its frames without waking this one.
    while (screen.framesDrawn === 0 && !lacksTv()) await sleep(FRAME_CHECK_MS);
    if (!this.manager.notify('READY=1')) this.log.error('systemd could not be told that Hearth is ready');
    if (this.manager.watchdogMs > 0) void this.feedWatchdog();
    void this.markHealthy(marker);
  }

  stop(): void {
    this.manager.notify('STOPPING=1');
  }

  /** A beat needs a turn of this thread and an answer from the render thread, so a hang of either ends them. */
  private async feedWatchdog(): Promise<void> {
    while (await this.screen.isAlive()) {
      this.manager.notify('WATCHDOG=1');
      await sleep(this.manager.watchdogMs / BEATS_PER_WATCHDOG, undefined, { ref: false });
    }
  }

  private async markHealthy(marker: string): Promise<void> {
    await sleep(HEALTHY_AFTER_MS, undefined, { ref: false });
    if (!(await this.screen.isAlive())) return;
    await mkdir(RUN_FOLDER, { recursive: true });
    await writeFile(marker, '');
    this.healthy.value = true;
  }
}
