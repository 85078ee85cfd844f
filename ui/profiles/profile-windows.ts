import { effect } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Profile } from '../../system/profiles/profiles.js';
import { Container } from '../controls/containers/container.js';
import type { ListItem } from '../controls/list-item.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import type { Gate } from './gate.js';
import { nameOf } from './names.js';
import type { ProfileActions } from './profile-actions.js';

const LISTS = { login: 52, settings: 2 };

/** Keeps a list filled while its window is open. The focus starts on the current profile. */
function listing({ profiles }: Core, window: Window, listId: number, items: () => ListItem[]): Behaviour {
  let unwatch: (() => void) | undefined;
  return {
    opened() {
      const list = window.find(listId, Container);
      list?.setItems(items(), profiles.all.value.indexOf(profiles.current));
      unwatch = effect(() => list?.setItems(items()));
      window.focus(list);
    },
    closed: () => unwatch?.(),
  };
}

function itemsOf(core: Core, activate: (profile: Profile) => unknown): ListItem[] {
  const { profiles, strings } = core;
  return profiles.all.value.map((profile) => {
    const isInUse = profile.id === profiles.currentId.value && !profiles.awaitsPin.value;
    const facts = [isInUse ? [msg('In use')] : [], profile.pin ? [msg('Locked with a PIN')] : []].flat();
    return {
      label: nameOf(core, profile),
      label2: facts.map((fact) => strings.say(fact)).join(' · '),
      icon: profile.pin ? 'icons/lock.svg' : 'DefaultActor.svg',
      activate: () => activate(profile),
    };
  });
}

export const profileWindows = (core: Core, gate: Gate, actions: ProfileActions): WindowSpec[] => [
  {
    id: 10029,
    name: 'loginscreen',
    file: 'LoginScreen.xml',
    title: msg('Choose a profile'),
    behaviour: (window) =>
      listing(core, window, LISTS.login, () => itemsOf(core, (profile) => gate.askAndEnter(profile))),
  },
  {
    id: 10034,
    name: 'profiles',
    file: 'SettingsProfile.xml',
    title: msg('Profiles'),
    behaviour: (window) =>
      listing(core, window, LISTS.settings, () => [
        ...itemsOf(core, (profile) => actions.showMenu(profile)),
        {
          label: core.strings.say(msg('Add a profile')),
          label2: core.strings.say(msg('With its own settings and watched marks')),
          icon: 'DefaultAddSource.svg',
          activate: () => actions.add(),
        },
      ]),
  },
];
