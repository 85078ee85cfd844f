import { effect, untracked } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { InputError } from '../../system/logging/errors.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { WindowManager } from '../windows/window-manager.js';
import { Gate } from './gate.js';
import { nameOf, profileNamed } from './names.js';
import { ProfileActions } from './profile-actions.js';
import { profileWindows } from './profile-windows.js';
import { profileMethods } from './rpc.js';

const LOGIN = 'loginscreen';

/** Returns the function that, once the first window is open, holds the screen until a locked profile is opened. */
export function addProfiles(core: Core, windows: WindowManager, dialogs: Dialogs): () => void {
  const { builtins, info, profiles, rpc } = core;
  const gate = new Gate(core, windows, dialogs);
  windows.catalogue.add(...profileWindows(core, gate, new ProfileActions(core, dialogs, gate)));
  rpc.add(profileMethods(core, gate));
  builtins.add({
    LoadProfile: ([name = '']) => {
      const profile = profileNamed(core, name);
      if (!profile) throw new InputError(`there is no profile named ${name}`);
      return gate.askAndEnter(profile);
    },
    'System.LogOff': () => {
      windows.closeModalDialogs();
      core.actions.perform({ name: 'stop' });
      if (profiles.current.pin) profiles.awaitsPin.value = true;
      windows.activate(LOGIN);
    },
  });
  info.labels.add({
    'System.ProfileName': () => nameOf(core, profiles.current),
    'System.ProfileCount': () => profiles.all.value.length,
    'System.ProfileThumb': () => '',
  });
  const isLoggedOn = () => windows.active?.spec.name !== LOGIN;
  info.booleans.add({
    'System.HasLocks': () => profiles.master.pin !== undefined,
    'System.IsMaster': () =>
      profiles.master.pin !== undefined && profiles.current === profiles.master && !profiles.awaitsPin.value,
    'System.HasLoginScreen': () => profiles.current.pin !== undefined,
    // Kodi's manual has the first name, and Kodi itself the second.
    'System.IsLoggedOn': isLoggedOn,
    'System.LoggedOn': isLoggedOn,
    'Hearth.ProfilesOnScreen': () =>
      gate.asking.value > 0 || [LOGIN, 'profiles'].includes(windows.active?.spec.name ?? ''),
  });

  return () => {
    // Keymaps and clients can ask for any window, so each other one is left again before it is drawn.
    effect(() => {
      if (profiles.awaitsPin.value && windows.active && windows.active.spec.name !== LOGIN)
        untracked(() => windows.activate(LOGIN, [], true));
    });
    if (profiles.awaitsPin.value) void gate.askAndEnter(profiles.current);
  };
}
