import { computed, effect, signal, untracked } from '@preact/signals-core';
import { DrmUevents } from '../../display/kms/uevents.js';
import type { Screen } from '../../display/screen.js';
import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import { parsePhysical } from '../addresses.js';
import type { Adapter } from './adapter.js';
import { displayAddress } from './edid.js';
import { PluggedAdapters } from './plugged.js';

/** The TV's first input. With a wrong guess the remote still works, but the TV is switched to the wrong input. */
const GUESSED_ADDRESS = 0x1000;

export interface AttachNeeds {
  device: string | undefined;
  screen: Pick<Screen, 'state'>;
  addressSetting: { readonly value: string };
  log: Log;
  use: (adapter: Adapter | undefined) => void;
}

/** The address in the screen's EDID. It outlasts the screen's standby, and is a new object each time it returns. */
function followDisplay({ screen, log }: AttachNeeds) {
  const found = signal<{ address?: number } | undefined>(undefined);
  let present: number | undefined;
  let looks = 0;
  async function look(): Promise<void> {
    const turn = ++looks;
    const address = await displayAddress(screen.state.peek()?.output.split(' ')[0]);
    if (turn !== looks) return;
    if (!found.peek() || (address !== undefined && address !== present)) found.value = { address };
    present = address;
  }
  // The kernel reads a new EDID only when it is asked to, which the screen does after the event.
  const unwatch = screen.state.subscribe(() => void look());
  let uevents: DrmUevents | undefined;
  try {
    uevents = new DrmUevents(() => void look());
  } catch (error) {
    log.debug(`CEC will not notice another screen: ${messageOf(error)}`);
  }
  return {
    found,
    stop() {
      unwatch();
      uevents?.close();
    },
  };
}

/** Whoever plugs in a USB adapter means it. Of HDMI ports, the one with the picture is best, then any with a TV. */
function rank(adapter: Adapter, display: number | undefined): number {
  if (adapter.needsPhysical) return 3;
  const { physical } = adapter.addresses.value;
  if (physical === undefined) return 0;
  return physical === display ? 2 : 1;
}

/** Opens the adapters, and has the best one hold an address. Returns the function that ends this. */
export function attach(needs: AttachNeeds): () => Promise<void> {
  const { device, addressSetting, log, use } = needs;
  const plugged = new PluggedAdapters(device, log);
  const display = followDisplay(needs);

  let last: Adapter | undefined;
  const chosen = computed(() => {
    const { value: found } = display.found;
    if (!found) return undefined;
    // Among equals the one in use stays, so that the TV which has dropped its line in standby can be woken.
    const isLast = (adapter: Adapter) => Number(adapter === last);
    [last] = plugged.all.value.toSorted(
      (a, b) =>
        rank(b, found.address) - rank(a, found.address) ||
        isLast(b) - isLast(a) ||
        a.path.localeCompare(b.path),
    );
    return last;
  });
  const stopUsing = effect(() => {
    const adapter = chosen.value;
    if (adapter) log.info(`CEC adapter ${adapter.path}: ${adapter.name}`);
    untracked(() => use(adapter));
    return () => adapter?.release();
  });
  const stopClaiming = effect(() => {
    const adapter = chosen.value;
    const physical = parsePhysical(addressSetting.value) ?? display.found.value?.address;
    if (adapter?.needsPhysical && physical === undefined)
      log.warn(
        "no screen tells its HDMI address, so CEC assumes the TV's first input; see cec.physicaladdress",
      );
    untracked(() => adapter?.claim(physical ?? GUESSED_ADDRESS));
  });

  return () => {
    stopClaiming();
    stopUsing();
    use(undefined);
    display.stop();
    return plugged.stop();
  };
}
