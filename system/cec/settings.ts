import { msg, type Message } from '../locale/message.js';
import type { SettingCategory, SettingDefinition, SettingValue } from '../settings/setting.js';
import type { Settings } from '../settings/settings.js';
import { parsePhysical } from './addresses.js';

const category: SettingCategory = { section: 'system', id: 'cec', label: msg('TV control') };

export type Reaction = 'pause' | 'stop' | 'nothing';
const reactions = () => [
  { label: msg('Pause'), value: 'pause' },
  { label: msg('Stop'), value: 'stop' },
  { label: msg('Keep playing'), value: 'nothing' },
];

export type CecSettings = ReturnType<typeof defineCecSettings>;

export function defineCecSettings(settings: Settings) {
  const enabled = settings.define({
    id: 'cec.enabled',
    category,
    label: msg('Use HDMI-CEC'),
    help: msg('Lets the TV and the box control each other. TVs call it Anynet+, Simplink or Bravia Sync.'),
    default: true,
  });
  const define = <T extends SettingValue>(definition: Omit<SettingDefinition<T>, 'category'>) =>
    settings.define<T>({ category, enabled: () => enabled.value, ...definition });
  const toggle = (id: string, on: boolean, label: Message, help: Message) =>
    define({ id, label, help, default: on });
  const reaction = (id: string, label: Message, help: Message) =>
    define({ id, label, help, default: 'pause', options: reactions }) as { readonly value: Reaction };

  return {
    enabled,
    keys: toggle('cec.keys', true, msg("Take the TV's remote"), msg('Its keys work the menus and playback.')),
    onStart: define({
      id: 'cec.onstart',
      label: msg('When the box starts'),
      help: msg('A restart never turns on a TV that was put in standby.'),
      default: 'switch',
      options: () => [
        { label: msg('Leave the TV alone'), value: 'nothing' },
        { label: msg('Switch to the box'), value: 'switch' },
        { label: msg('Turn the TV on'), value: 'wake' },
      ],
    }),
    wakeOnKey: toggle(
      'cec.wakeonkey',
      true,
      msg('A key turns the TV on'),
      msg('A key that ends the standby or the screensaver turns the TV on and to the box.'),
    ),
    wakeOnVideo: toggle(
      'cec.wakeonvideo',
      true,
      msg('A video turns the TV on'),
      msg('A video that is started from an app turns the TV on and to the box.'),
    ),
    onStandby: reaction(
      'cec.onstandby',
      msg('When the TV turns off'),
      msg('What becomes of playback. The box rests too, and stays on the network.'),
    ),
    onSwitchAway: reaction(
      'cec.onswitchaway',
      msg('When the TV shows another input'),
      msg('What becomes of playback while the TV shows something else.'),
    ),
    resume: toggle(
      'cec.resume',
      true,
      msg('Play on when the TV switches back'),
      msg('Ends the pause that began when the TV switched away.'),
    ),
    volume: toggle(
      'cec.receivervolume',
      true,
      msg('Volume keys work the receiver'),
      msg('While a receiver or sound bar plays the sound, volume and mute go to it.'),
    ),
    receiverPower: toggle(
      'cec.receiverpower',
      false,
      msg('Turn the receiver on and off too'),
      msg('For a receiver or sound bar that does not follow the TV by itself.'),
    ),
    quietTime: define({
      id: 'cec.quiettime',
      level: 'advanced',
      label: msg('Let the TV rest for'),
      help: msg('For this long after the TV has turned off, no key and no video turns it on again.'),
      default: 10,
      range: { minimum: 1, maximum: 120, step: 1, label: (seconds) => msg('{0} s', seconds) },
    }),
    physicalAddress: define({
      id: 'cec.physicaladdress',
      level: 'advanced',
      label: msg('HDMI address of a USB adapter'),
      help: msg("Such as 2.0.0.0 for the TV's second input. When it is empty, the screen is asked."),
      default: '',
      refuse: (text: string) =>
        text.trim() === '' || parsePhysical(text) !== undefined
          ? undefined
          : msg("It should look like 2.0.0.0, which is the TV's second input."),
    }),
  };
}
