// What Hearth does only when it runs from its own SD-card image.
import { join } from 'node:path';
import type { Signal } from '@preact/signals-core';
import type { Addons } from '../../addons/start-addons.js';
import type { Library } from '../../library/library.js';
import type { Player } from '../../player/player.js';
import { addApplianceMethods, factoryReset } from '../../system/appliance/rpc.js';
import { defineTimeZone } from '../../system/appliance/time-zone-setting.js';
import { Updater } from '../../system/appliance/updater.js';
import type { Core } from '../../system/core.js';
import type { Screen } from '../../system/display/screen.js';
import type { Revision } from '../../system/events/revision.js';
import type { Files } from '../../system/files/files.js';
import { messageOf } from '../../system/logging/errors.js';
import { startNetwork } from '../../system/network/start-network.js';
import { boolean, object } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { addApplianceScreens } from '../../ui/appliance/add-appliance-screens.js';
import type { Gui } from '../../ui/start-gui.js';
import { serveReports } from '../doctor/report-socket.js';
import { FirstBoot } from './first-boot.js';
import { Health } from './health.js';
import { untilDone } from './retries.js';
import { playlistStarter } from './startup-playlist.js';

export interface ApplianceNeeds {
  core: Core;
  screen: Screen;
  files: Files;
  library: Library;
  player: Player;
  addons: Addons;
  gui: Gui;
  safeMode: Signal<boolean>;
  networkChanges: Revision;
  reboot: () => Promise<boolean>;
}

export interface Appliance {
  /** Once every setting is defined, and before any client can call. */
  prepare(): Promise<void>;
  /** Once the ports are open. */
  start(): Promise<void>;
  stop(): void;
}

const SETUP_FORMAT = { version: 1, schema: object({ shown: boolean() }) };

const whenEqual = (flag: Signal<boolean>, wanted: boolean): Promise<void> =>
  new Promise((resolve) => flag.subscribe((value) => value === wanted && resolve()));

export function startAppliance(needs: ApplianceNeeds): Appliance {
  const { core, files, library, safeMode } = needs;
  const health = new Health(needs.screen, core.log);
  const network = startNetwork(core, needs.networkChanges);
  const isOnline = () => network.state.peek().link === 'online';
  const updater = new Updater(core, files);
  const firstBoot = new FirstBoot({ core, library, installer: needs.addons.manager.installer, isOnline });
  const reset = () => factoryReset(core, needs.reboot);
  const makeReport = async () => (await import('../doctor/report.js')).makeReport(needs);
  addApplianceMethods(core, updater, reset);
  const screens = addApplianceScreens({
    ...needs,
    ...needs.gui.parts,
    network,
    updater,
    timeZone: defineTimeZone(core),
    provisioning: firstBoot,
    factoryReset: reset,
    makeReport,
  });
  const warn = (error: unknown) => core.log.warn(messageOf(error));

  async function offerSetUp(): Promise<void> {
    const file = new JsonFile(join(core.home.root, 'set-up.json'), SETUP_FORMAT, core);
    if (file.read()?.shown) return;
    await file.write(() => ({ shown: true }));
    screens.showSetUp();
  }

  async function provision(): Promise<void> {
    const { playlist } = firstBoot.handover.peek() ?? {};
    const follow = () => [needs.networkChanges.follow(), library.sources.drives.value];
    await untilDone(async (tries) => {
      await firstBoot.apply();
      screens.showNewMistakes();
      if (playlist && tries === 0) void untilDone(playlistStarter({ ...needs, isOnline }, playlist), follow);
      return firstBoot.waiting.length === 0;
    }, follow);
  }

  return {
    prepare: () => firstBoot.applyEarly().catch(warn),
    async start() {
      await health.start();
      serveReports(makeReport).catch(warn);
      updater.review(whenEqual(health.healthy, true)).catch(warn);
      await Promise.all([network.refresh(), whenEqual(safeMode, false)]);
      await (firstBoot.handover.peek() ? provision() : offerSetUp());
    },
    stop: () => health.stop(),
  };
}
