import { Sort } from '../../library/rpc/sort.js';
import type { Core } from '../../system/core.js';
import { PROFILE_NAME } from '../../system/info/system-infos.js';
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
} from '../../system/rpc/schema.js';

const properties = optional(named('Profiles.Fields.Profile', fieldList(['thumbnail', 'lockmode'])));
const Profile = named(
  'Profiles.Details.Profile',
  object({ label: string(), lockmode: optional(integer()), thumbnail: optional(string()) }),
);
const Password = named(
  'Profiles.Password',
  object({ encryption: withDefault(oneOf(['none', 'md5']), 'md5'), value: string() }),
);

/** Hearth has one profile. Add-ons ask for it, to keep each profile's data apart. */
export function profileMethods({ strings }: Core): Method[] {
  const profile = (wanted: readonly string[] = []) => ({
    label: strings.say(PROFILE_NAME),
    ...(wanted.includes('lockmode') && { lockmode: 0 }),
    ...(wanted.includes('thumbnail') && { thumbnail: '' }),
  });
  return [
    method('Profiles.GetCurrentProfile', {
      description: 'Describes the one profile.',
      permission: 'ReadData',
      params: { properties },
      returns: Profile,
      run: (asked) => profile(asked.properties),
    }),
    method('Profiles.GetProfiles', {
      description: 'Lists the one profile.',
      permission: 'ReadData',
      params: { properties, limits: Limits, sort: Sort },
      returns: object({ limits: LimitsReturned, profiles: array(Profile) }),
      run: (asked) => {
        const { page, limits } = pageOf([profile(asked.properties)], asked.limits);
        return { limits, profiles: page };
      },
    }),
    command('Profiles.LoadProfile', {
      description: 'Takes only the name of the one profile, which is loaded already.',
      permission: 'Navigate',
      params: { profile: string(), prompt: withDefault(boolean(), false), password: optional(Password) },
      run: (asked) => {
        if (asked.profile.toLowerCase() !== profile().label.toLowerCase())
          throw new RpcError('invalidParams');
      },
    }),
  ];
}
