// Which JSON-RPC calls an add-on may make.
import { isUrl } from '../../library/items/paths.js';
import type { Method } from '../../system/rpc/method.js';
import { isRecord } from '../../system/rpc/validate.js';
import type { Addon } from '../store/store.js';
import { need, Refusal } from './permissions.js';
import type { Rules } from './rules.js';

type Params = Record<string, unknown>;

export const ABOUT_MEDIA =
  /^((Video|Audio)Library|PVR\.Get(?!Properties)|Textures|Favourites|Files\.GetSources)/;
const FREE = ['ReadData', 'ControlPlayback', 'ControlNotify', 'ControlGUI', 'ExecuteAddon'];
/** The parameters, at any depth, that hold what the host will open. */
const PATH_KEYS = /^(file|directory|path|subtitle|partymode|parameters|windowparameter|trailer|options)$/;
const IMAGE_KEYS = /^(image|thumbnail|fanart|art|icon)$/;
/** Whoever sets these can come in from outside. */
const ACCESS_SETTINGS = /^(services\.(?!devicename)|addons\.unknownsources|masterlock\.)/i;
/** With these the host would read, fetch or write wherever the add-on says. */
const PLACE_SETTINGS = /^pvr\.(m3u|xmltv|recordings)$/i;
/** No permission lets an add-on replace the system or wipe the box. */
const APPLIANCE_METHODS = /^Hearth\.(InstallUpdate|GetUpdateStatus|FactoryReset)$/;
const KEY_METHODS = /^Input\.(Select|Left|Right)$/;

function withPathsChecked(rules: Rules, addon: Addon, value: unknown, key: string, writes: boolean): unknown {
  const inner = (member: unknown, name: string) => withPathsChecked(rules, addon, member, name, writes);
  if (Array.isArray(value)) return value.map((member) => inner(member, key));
  if (isRecord(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, member]) => [name, inner(member, key === 'art' ? key : name)]),
    );
  if (typeof value !== 'string' || !(value.startsWith('/') || isUrl(value))) return value;
  if (IMAGE_KEYS.test(key)) return rules.image(addon, value);
  return PATH_KEYS.test(key) ? rules.paths.check(addon, value, writes ? 'write' : 'read') : value;
}

/** Slideshows turn the screensaver off while they run. */
const isHarmless = ({ name }: Method, { setting }: Params): boolean =>
  name === 'Files.SetFileDetails' ||
  (name === 'Settings.SetSettingValue' && /^screensaver\.(mode|time)$/.test(String(setting)));

function checkInput({ keys }: Rules, addon: Addon, { name }: Method, params: Params): void {
  if (name === 'Input.ExecuteAction') keys.action(addon, String(params.action));
  else if (KEY_METHODS.test(name)) keys.action(addon, name.slice('Input.'.length));
  else if (name === 'Input.SendText') keys.select(addon);
  else if (name === 'Input.ButtonEvent') {
    // A keymap can put any built-in on a button.
    need(addon, 'control', 'press buttons');
    keys.select(addon);
  }
}

/** Returns the parameters as they are to be used, or throws a Refusal. */
export function checkMethod(rules: Rules, addon: Addon, method: Method, params: Params): Params {
  const { name, permission } = method;
  const what = `call ${name}`;
  if (APPLIANCE_METHODS.test(name) || name === 'Profiles.LoadProfile') throw new Refusal(what);
  if (name === 'JSONRPC.NotifyAll') return params;
  if (name === 'Addons.ExecuteAddon') {
    rules.paths.mayStart(addon, String(params.addonid));
    return params;
  }
  if (permission === 'Navigate') checkInput(rules, addon, method, params);
  else if (permission === 'RemoveData' || permission === 'WriteFile') need(addon, 'media-write', what);
  else if (ABOUT_MEDIA.test(name)) need(addon, 'media', what);
  else if (!FREE.includes(permission) && !isHarmless(method, params)) need(addon, 'control', what);
  if (
    permission === 'ControlSystem' &&
    [ACCESS_SETTINGS, PLACE_SETTINGS].some((ids) => ids.test(String(params.setting)))
  )
    throw new Refusal(`change ${String(params.setting)}`);
  if (name === 'Favourites.AddFavourite' && params.type === 'script')
    rules.paths.mayStart(addon, String(params.path));
  return withPathsChecked(rules, addon, params, '', permission === 'WriteFile') as Params;
}
