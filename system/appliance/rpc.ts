import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Core } from '../core.js';
import { InputError } from '../logging/errors.js';
import { RpcError } from '../rpc/errors.js';
import { command, method } from '../rpc/method.js';
import { boolean, integer, named, object, oneOf, string } from '../rpc/schema.js';
import { writeDurably } from '../storage/json-file.js';
import { imageVersion } from './folders.js';
import { UPDATE_STATES, type Updater } from './updater.js';

const Status = named(
  'Hearth.Update.Status',
  object({
    state: oneOf(UPDATE_STATES),
    percent: integer({ minimum: 0, maximum: 100 }),
    version: string(),
    newversion: string(),
    error: string(),
  }),
);

/** The image wipes the data partition when it finds the file at boot. */
export async function factoryReset({ home }: Core, reboot: () => Promise<boolean>): Promise<void> {
  const marker = join(home.root, 'factory-reset');
  await writeDurably(marker, '');
  if (await reboot()) return;
  // Left there, it would wipe the box at some later start, when nobody expects it.
  await rm(marker);
  throw new InputError('The box cannot restart, so nothing was erased');
}

export function addApplianceMethods(core: Core, updater: Updater, reset: () => Promise<void>): void {
  const version = imageVersion();
  const announce = core.rpc.notification(
    'Hearth.OnUpdateChanged',
    'An update has made progress, or has ended.',
    Status,
  );
  updater.status.subscribe((status) => announce({ ...status, version }));
  core.rpc.add([
    method('Hearth.GetUpdateStatus', {
      description: 'Gives the running version, and how far an update has come.',
      permission: 'ControlSystem',
      params: {},
      returns: Status,
      run: () => ({ ...updater.status.peek(), version }),
    }),
    command('Hearth.InstallUpdate', {
      description:
        'Begins to install a signed bundle from a URL or a file. Once it is installed, System.Reboot starts it.',
      permission: 'ControlSystem',
      params: { source: string({ minLength: 1 }) },
      run({ source }) {
        void updater.install(source.trim());
      },
    }),
    command('Hearth.FactoryReset', {
      description: 'Erases all that the box has stored, and restarts it. `confirm` must be true.',
      permission: 'ControlSystem',
      params: { confirm: boolean() },
      async run({ confirm }) {
        if (!confirm) throw new RpcError('invalidParams');
        await reset();
      },
    }),
  ]);
}
