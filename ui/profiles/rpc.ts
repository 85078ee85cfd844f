import { sortNaturally } from '../../library/items/natural-order.js';
import { Sort } from '../../library/rpc/sort.js';
import type { Core } from '../../system/core.js';
import { digestOf } from '../../system/profiles/pin.js';
import type { Profile } from '../../system/profiles/profiles.js';
import { fieldList, Limits, LimitsReturned, pageOf } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  array,
  boolean,
  integer,
  named,
  object,
  oneOf,
  optional,
  string,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import type { Gate } from './gate.js';
import { nameOf, profileNamed } from './names.js';

const LOCK_MODES = { open: 0, numeric: 1 };

const properties = optional(named('Profiles.Fields.Profile', fieldList(['thumbnail', 'lockmode'])));
const Details = named(
  'Profiles.Details.Profile',
  object({ label: string(), lockmode: optional(integer()), thumbnail: optional(string()) }),
);
const Password = named(
  'Profiles.Password',
  object({ encryption: withDefault(oneOf(['none', 'md5']), 'md5'), value: string() }),
);

export function profileMethods(core: Core, gate: Gate): Method[] {
  const { profiles } = core;
  const detailsOf = (profile: Profile, wanted: readonly string[] = []) => ({
    label: nameOf(core, profile),
    ...(wanted.includes('lockmode') && { lockmode: profile.pin ? LOCK_MODES.numeric : LOCK_MODES.open }),
    ...(wanted.includes('thumbnail') && { thumbnail: '' }),
  });

  /** As in Kodi, the viewer is asked if `prompt` is set, and the password counts otherwise. */
  async function mayLoad(profile: Profile, prompt: boolean, password?: Infer<typeof Password>) {
    if (!profile.pin || prompt) return gate.knowsPin(profile);
    if (!password) return false;
    const { encryption, value } = password;
    return profiles.admits(profile.id, encryption === 'md5' ? value : digestOf(value));
  }

  return [
    method('Profiles.GetCurrentProfile', {
      description: 'Describes the profile in use.',
      permission: 'ReadData',
      params: { properties },
      returns: Details,
      run: (asked) => detailsOf(profiles.current, asked.properties),
    }),
    method('Profiles.GetProfiles', {
      description: 'Lists the profiles.',
      permission: 'ReadData',
      params: { properties, limits: Limits, sort: Sort },
      returns: object({ limits: LimitsReturned, profiles: array(Details) }),
      run: ({ sort, ...asked }) => {
        const all = profiles.all.value.map((profile) => detailsOf(profile, asked.properties));
        const descending = sort.order === 'descending';
        const sorted =
          sort.method === 'none' ? all : sortNaturally(all, { text: ({ label }) => label, descending });
        const { page, limits } = pageOf(sorted, asked.limits);
        return { limits, profiles: page };
      },
    }),
    command('Profiles.LoadProfile', {
      description:
        'Switches to a profile. A locked one needs its PIN as password, or prompt to ask on the TV.',
      permission: 'Navigate',
      params: { profile: string(), prompt: withDefault(boolean(), false), password: optional(Password) },
      run: async ({ profile: name, prompt, password }) => {
        const profile = profileNamed(core, name);
        if (!profile || !(await mayLoad(profile, prompt, password))) throw new RpcError('invalidParams');
        await gate.enter(profile);
      },
    }),
  ];
}
