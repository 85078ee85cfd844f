import { InputError } from '../../system/logging/errors.js';
import { Browser } from './browser.js';
import type { MediaContext } from './context.js';
import { formatted } from './offered-look.js';

/** By the numbers that `Container.SetSortMethod` takes. */
const SORT_IDS =
  `none label date size file path drivetype title track time artist artistyear album albumtype genre
  country year rating userrating votes top250 programcount playlist episode season totalepisodes watchedepisodes
  tvshowstatus tvshowtitle sorttitle productioncode mpaa resolution videocodec aspect audiochannels audiocodec
  audiolanguage subtitlelanguage studio dateadded lastplayed playcount listeners bitrate`.split(/\s+/);

/** The built-ins and infos about the folder that a media window shows. */
export function addContainerCommands({ core, windows }: MediaContext): void {
  const browser = () => (windows.active?.behaviour instanceof Browser ? windows.active.behaviour : undefined);
  const plugin = () => browser()?.folder.plugin;
  const order = () => {
    const shown = browser();
    return shown?.options.orderOf(shown.folder);
  };
  const holds = (isFolder: boolean) => () =>
    (browser()?.folder.items.findIndex(({ media }) => (media?.kind === 'folder') === isFolder) ?? -1) >= 0;
  const own = (values: Readonly<Record<string, string>> = {}, name = '') =>
    Object.hasOwn(values, name.toLowerCase()) ? (values[name.toLowerCase()] ?? '') : '';

  core.info.labels.add({
    'Hearth.FolderProblem': () => browser()?.folder.problem ?? '',
    'Container.PluginName': () => plugin()?.id ?? '',
    'Container.PluginCategory': () => formatted(plugin()?.category ?? ''),
    'Container.Property': (args) => formatted(own(plugin()?.properties, args.at(-1))),
    'Container.Art': (args) => own({ fanart: plugin()?.fanart ?? '' }, args.at(-1)),
    'Container.SortMethod': () => core.strings.say(order()?.label ?? ''),
    'Container.SortOrder': () => (order() ? (order()?.descending ? 'Descending' : 'Ascending') : ''),
    'Container.Viewmode': () => browser()?.views.nameOf(browser()?.views.current) ?? '',
  });
  core.info.booleans.add({
    'Container.HasFolders': holds(true),
    'Container.HasFiles': holds(false),
    'Container.SortDirection': ([direction = '']) =>
      (direction.toLowerCase() === 'descending') === Boolean(order()?.descending),
  });

  /** A plug-in calls these while its folder is still on the way, and means that folder. */
  const onArrival = (change: (shown: Browser) => Promise<unknown>) => {
    const shown = browser();
    shown?.whenLoaded(() => change(shown));
  };
  const sort = (choose: (shown: Browser) => Promise<boolean>) =>
    onArrival(async (shown) => (await choose(shown)) && shown.reload(0));
  // None is awaited, since the caller may be a plug-in that is about to be run again.
  core.builtins.add({
    'Container.Refresh': ([path]) => browser()?.renew(path),
    'Container.Update': ([path = '', mode]) =>
      void browser()?.update(path, mode?.toLowerCase() === 'replace'),
    'Container.SetViewMode': ([id]) => onArrival(({ views }) => views.chooseIfThere(Number(id))),
    'Container.NextViewMode': () => onArrival(({ views }) => views.choose(views.next?.id)),
    'Container.SetSortMethod': ([id]) => {
      const name = SORT_IDS[Number(id)];
      if (!name) throw new InputError(`there is no sort method with the number ${id ?? ''}`);
      sort(({ options, folder }) => options.chooseNamed(folder, name));
    },
    'Container.NextSortMethod': () => sort(({ options, folder }) => options.chooseNeighbour(folder, 1)),
    'Container.PreviousSortMethod': () => sort(({ options, folder }) => options.chooseNeighbour(folder, -1)),
    'Container.SetSortDirection': () => sort(({ options, folder }) => options.reverse(folder)),
  });
}
