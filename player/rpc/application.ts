import { packageVersion } from '../../system/files/locations.js';
import { KODI_RELEASE } from '../../system/info/system-infos.js';
import { Toggle, toggled } from '../../system/rpc/common-types.js';
import { method } from '../../system/rpc/method.js';
import {
  array,
  boolean,
  integer,
  named,
  object,
  oneOf,
  optional,
  string,
  union,
} from '../../system/rpc/schema.js';
import type { Parts } from '../parts.js';
import { IncrementDecrement, signOf } from './types.js';

const Volume = integer({ minimum: 0, maximum: 100 });
const PropertyName = named(
  'Application.Property.Name',
  oneOf(['volume', 'muted', 'name', 'version', 'sorttokens', 'language']),
);
const PropertyValues = named(
  'Application.Property.Value',
  object({
    language: optional(string()),
    muted: optional(boolean()),
    name: optional(string()),
    sorttokens: optional(array(string())),
    version: optional(
      object({
        major: integer(),
        minor: integer(),
        revision: union(string(), integer()),
        tag: oneOf(['prealpha', 'alpha', 'beta', 'releasecandidate', 'stable']),
        tagversion: optional(string()),
      }),
    ),
    volume: optional(Volume),
  }),
);

/** Clients choose their code paths by the version, so it is that of the Kodi that Hearth speaks like. */
const identity = () => ({
  name: 'Hearth',
  version: { ...KODI_RELEASE, revision: `hearth-${packageVersion()}`, tag: 'stable' as const },
  language: 'en_GB',
  sorttokens: ['The ', 'The.', 'The_'],
});

export function addApplicationRpc({ core: { rpc, actions }, mixer }: Parts): void {
  const level = () => ({ muted: mixer.muted.peek(), volume: Math.round(mixer.volume.peek()) });
  const notify = rpc.notification(
    'Application.OnVolumeChanged',
    'The volume was set, or the sound was muted or unmuted',
    object({ muted: boolean(), volume: Volume }),
  );
  mixer.changed.on(() => notify(level()));

  let known: ReturnType<typeof identity> | undefined;
  rpc.add([
    method('Application.GetProperties', {
      description: 'Gives the volume and facts about the program',
      permission: 'ReadData',
      params: { properties: array(PropertyName, { uniqueItems: true }) },
      returns: PropertyValues,
      run: ({ properties }) => {
        const values = { ...(known ??= identity()), ...level() };
        return Object.fromEntries(properties.map((name) => [name, values[name]]));
      },
    }),
    method('Application.SetVolume', {
      description: 'Sets the volume, and gives the new one',
      permission: 'ControlPlayback',
      params: { volume: union(Volume, IncrementDecrement) },
      returns: integer(),
      run: async ({ volume }) => {
        if (typeof volume === 'number') await mixer.setVolume(volume);
        else if (!actions.divert({ name: signOf(volume) > 0 ? 'volumeup' : 'volumedown' }))
          await mixer.step(signOf(volume));
        return level().volume;
      },
    }),
    method('Application.SetMute', {
      description: 'Mutes or unmutes the sound, and says whether it is muted now',
      permission: 'ControlPlayback',
      params: { mute: Toggle },
      returns: boolean(),
      run: async ({ mute }) => {
        if (mute !== 'toggle' || !actions.divert({ name: 'mute' }))
          await mixer.setMuted(toggled(mute, mixer.muted.peek()));
        return level().muted;
      },
    }),
  ]);
}
