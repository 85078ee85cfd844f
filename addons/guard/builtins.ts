// Which built-ins an add-on may run. One that is not named here needs the `control` permission.
import { isUrl } from '../../library/items/paths.js';
import { isWithin } from '../../system/files/names.js';
import { isSpecial } from '../../system/files/paths.js';
import { parseCall, quote, type Call } from '../../system/info/call-syntax.js';
import { actionNamed } from '../../system/input/action-names.js';
import { words } from '../../system/locale/words.js';
import type { Addon } from '../store/store.js';
import { need, Refusal } from './permissions.js';
import type { Rules } from './rules.js';

const named = (list: string): Set<string> => new Set(words(list.toLowerCase()));

/** Their arguments are text, whatever they look like. */
const HARMLESS = named(`
  Dialog.Close SetFocus Control.SetFocus Control.Move SetProperty ClearProperty CancelAlarm NotifyAll
  Container.SetViewMode Container.NextViewMode Container.PreviousViewMode Container.SetSortMethod
  Container.NextSortMethod Container.PreviousSortMethod Container.SetSortDirection PageUp PageDown
  Playlist.Clear Playlist.PlayOffset Seek SetVolume Mute ActivateScreensaver InhibitScreensaver InhibitIdleShutdown
  InstallAddon EnableAddon Addon.OpenSettings UpdateLocalAddons UpdateAddonRepos CECActivateSource
  Skin.SetBool Skin.ToggleSetting Skin.Reset`);
/** Harmless once the paths among their arguments have been checked. */
const WITH_PATHS = named(`
  ActivateWindow ReplaceWindow ActivateWindowAndFocus ReplaceWindowAndFocus Container.Refresh Container.Update
  PlayMedia QueueMedia SlideShow RecursiveSlideShow ShowPicture RunPlugin PlayerControl UpdateLibrary`);
const STARTERS = named('RunScript RunAddon StopScript');
/** They would let an add-on out of its sandbox, at the password, or into another profile. */
const NEVER = named(`
  System.Exec System.ExecWait Hearth.NewPassword Hearth.ForgetDevices Hearth.AddSource TakeScreenshot
  LoadProfile System.LogOff`);

const MAX_NESTING = 4;
const looksLikePath = (text: string): boolean => text.startsWith('/') || isUrl(text);

function withPathsChecked({ paths }: Rules, addon: Addon, { name, args }: Call): string[] {
  const use = WITH_PATHS.has(name) ? 'read' : 'write';
  return args.map((argument, index) => {
    // PlayerControl(PartyMode(path)) and SlideShow(folder,beginslide=path).
    const [, before = '', inner = '', after = ''] = /^(\w+[(=])(.*?)(\)?)$/s.exec(argument) ?? [];
    if (looksLikePath(inner) && before.endsWith('('))
      return before + paths.check(addon, inner, 'read') + after;
    const reads = name === 'extract' && index === 0;
    return looksLikePath(argument) ? paths.check(addon, argument, reads ? 'read' : use) : argument;
  });
}

function starter({ paths, store }: Rules, addon: Addon, [target = '', ...rest]: string[]): string[] {
  const path = isSpecial(target) ? paths.translate(addon, target) : target;
  if (/(^|\/)\.\.(\/|$)/.test(path)) throw new Refusal(`run ${path}`);
  const owner = store.all.peek().find(({ folder }) => folder !== '' && isWithin(folder, path));
  paths.mayStart(addon, owner?.id ?? path.replace(/^plugin:\/*|[/?].*/gis, '').trim());
  return [path, ...rest];
}

/** Returns the call as it is to be made, or throws a Refusal. */
export function checkBuiltin(rules: Rules, addon: Addon, command: string, depth = 0): Call {
  const parsed = parseCall(command);
  const name = parsed.name.replace(/^xbmc\./, '');
  const { args } = parsed;
  if (NEVER.has(name) || name.startsWith('xbmc.') || depth > MAX_NESTING) throw new Refusal(`run ${name}`);
  if (!rules.core.builtins.has(name) && actionNamed(name))
    return checkBuiltin(rules, addon, `Action(${name})`, depth);
  if (HARMLESS.has(name) || !rules.core.builtins.has(name)) return { name, args };
  if (STARTERS.has(name)) return { name, args: starter(rules, addon, args) };
  switch (name) {
    case 'action':
      rules.keys.action(addon, args[0] ?? '');
      return { name, args };
    case 'sendclick':
      rules.keys.select(addon);
      // Naming a window would reach one that is not on top.
      return { name, args: args.slice(-1) };
    case 'notification':
    case 'skin.setstring': {
      const at = name === 'notification' ? 3 : 1;
      const guarded = (text: string) => (looksLikePath(text) ? rules.image(addon, text) : text);
      return { name, args: args.map((text, index) => (index === at ? guarded(text) : text)) };
    }
    case 'alarmclock': {
      // It is checked again when it is due, since what is on screen will have changed.
      checkBuiltin(rules, addon, args[1] ?? '', depth + 1);
      return {
        name,
        args: args.with(Math.min(1, args.length - 1), `Hearth.RunAs(${addon.id},${quote(args[1] ?? '')})`),
      };
    }
  }
  if (name === 'hearth.runas') throw new Refusal('act as another add-on');
  if (name === 'cleanlibrary' || name === 'exportlibrary') need(addon, 'media-write', `run ${name}`);
  else if (name === 'updatelibrary') need(addon, 'media', 'update the library');
  else if (!WITH_PATHS.has(name) && name !== 'extract') need(addon, 'control', `run ${name}`);
  return { name, args: withPathsChecked(rules, addon, { name, args }) };
}
