import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Library } from '../../library/library.js';
import type { Handover } from '../../system/appliance/handover.js';
import type { Updater } from '../../system/appliance/updater.js';
import type { Files } from '../../system/files/files.js';
import type { Message } from '../../system/locale/message.js';
import type { NetworkManager } from '../../system/network/network-manager.js';
import type { Setting } from '../../system/settings/setting.js';
import type { SharedParts } from '../start-gui.js';
import type { FormRow } from '../windows/form.js';

export interface ApplianceContext extends SharedParts {
  files: Files;
  library: Library;
  network: NetworkManager;
  updater: Updater;
  timeZone: Setting<string>;
  safeMode: Signal<boolean>;
  provisioning: {
    readonly handover: ReadonlySignal<Handover | undefined>;
    readonly waiting: number[];
    readonly delays: ReadonlyMap<number, string>;
    markSeen(count: number): Promise<void>;
  };
  reboot: () => Promise<boolean>;
  factoryReset: () => Promise<void>;
  makeReport: () => Promise<string>;
}

export type Row = FormRow & { shown?: () => boolean };

export function row(
  { core }: ApplianceContext,
  label: Message,
  help: Message,
  rest: Omit<Row, 'label' | 'help'>,
): Row {
  return { label: core.strings.say(label), help: core.strings.say(help), ...rest };
}
