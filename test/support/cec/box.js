import { isDeepStrictEqual } from 'node:util';
import { startBox } from '../box.js';
import { waitFor } from '../wait.js';

/** Starts the real program on the room's adapter, as the device on the TV's second input. */
export function startInRoom(room, { settings = {}, home } = {}) {
  const all = { 'cec.physicaladdress': '2.0.0.0', ...settings };
  const sets = Object.entries(all).flatMap(([id, value]) => ['--set', `${id}=${value}`]);
  return startBox({ home, args: ['--cec', room.adapter.path, ...sets] });
}

/** Waits until Hearth.GetCECState has these values. `client` is anything with `call`. */
export async function untilState(client, wanted, timeout) {
  let state;
  const matches = async () => {
    state = await client.call('Hearth.GetCECState', {});
    return Object.entries(wanted).every(([name, value]) => isDeepStrictEqual(state[name], value));
  };
  await waitFor(() => `${JSON.stringify(wanted)} in ${JSON.stringify(state)}`, matches, timeout);
}

export const set = (client, setting, value) => client.call('Settings.SetSettingValue', { setting, value });
