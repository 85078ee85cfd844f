import type { ReadonlySignal } from '@preact/signals-core';
import { watch } from 'node:fs';
import { messageOf } from '../../system/logging/errors.js';
import { Installed } from './installed.js';
import { LOCK_NAME, type StoreNeeds } from './ledger.js';

/** The time that a folder which is being copied in by hand gets to fill. */
const SETTLE_MS = 1000;

/** The store as it is now, for a command that ends soon. */
export function readStore(needs: StoreNeeds): Installed {
  const store = new Installed(needs);
  store.load(store.ledger.readNow());
  return store;
}

/** The store of a running box. It follows what `hearth addon` does, and folders that come and go by hand. */
export function openStore(needs: StoreNeeds, safeMode?: ReadonlySignal<boolean>): Installed {
  const store = new Installed(needs, safeMode);
  const reload = () => void store.reload().catch((error: unknown) => needs.log.error(messageOf(error)));
  const complain = (error: unknown) =>
    needs.log.warn(`Changes to add-ons from outside will show after a restart: ${messageOf(error)}`);
  let settling: NodeJS.Timeout | undefined;
  try {
    watch(store.ledger.folder, { persistent: false }, (event, name) => {
      if (name === LOCK_NAME && event === 'change') reload();
      if (name?.startsWith('.')) return;
      clearTimeout(settling);
      settling = setTimeout(reload, SETTLE_MS).unref();
    }).on('error', complain);
  } catch (error) {
    complain(error);
  }
  store.load(store.ledger.readNow());
  return store;
}
