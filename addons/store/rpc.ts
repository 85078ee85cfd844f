import { imageUrl } from '../../library/art/image-url.js';
import { withSlash } from '../../system/files/names.js';
import { words } from '../../system/locale/words.js';
import { fieldList, Limits, LimitsReturned, pageOf, Toggle, toggled } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, withOlderForm, type Method } from '../../system/rpc/method.js';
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
  withDefault,
} from '../../system/rpc/schema.js';
import { inEnglish, type Manifest } from '../manifest/manifest.js';
import { imageOf, isOffer, type Known } from './art.js';
import { isEssential, type Installed } from './installed.js';
import { below } from './repositories/addresses.js';
import type { Repositories } from './repositories/repositories.js';

const TYPES = [
  ...words(`unknown xbmc.player.musicviz xbmc.gui.skin kodi.pvrclient kodi.inputstream kodi.gameclient kodi.peripheral
    xbmc.python.script xbmc.python.weather xbmc.subtitle.module xbmc.python.lyrics xbmc.metadata.scraper.albums
    xbmc.metadata.scraper.artists xbmc.metadata.scraper.movies xbmc.metadata.scraper.musicvideos
    xbmc.metadata.scraper.tvshows xbmc.ui.screensaver xbmc.python.pluginsource xbmc.addon.repository xbmc.webinterface
    xbmc.service kodi.audioencoder kodi.context.item kodi.audiodecoder kodi.resource.images kodi.resource.language
    kodi.resource.timezone kodi.resource.uisounds kodi.resource.games kodi.resource.font kodi.vfs kodi.imagedecoder
    xbmc.metadata.scraper.library xbmc.python.library xbmc.python.module kodi.game.controller`),
  '',
  ...words('xbmc.addon.video xbmc.addon.audio xbmc.addon.image xbmc.addon.executable kodi.addon.game'),
];
const PROVIDERS = ['xbmc.python.pluginsource', 'xbmc.python.script'];

const shownVersion = (version = '0.0.0') => version.toLowerCase();
const wrapped = (image: string) => image && imageUrl(image);
const reasonIf = ({ lifecycle }: Manifest, state: string) =>
  lifecycle?.state === state && inEnglish(lifecycle.reason);

function detailsOf(known: Known) {
  const { manifest } = known;
  return {
    name: manifest.name,
    version: shownVersion(manifest.version),
    summary: inEnglish(manifest.summary),
    description: inEnglish(manifest.description),
    path: isOffer(known) ? below(known.directory.data, known.path) : known.folder && withSlash(known.folder),
    author: manifest.author,
    thumbnail: wrapped(imageOf(known, manifest.icon)),
    disclaimer: inEnglish(manifest.disclaimer),
    fanart: wrapped(imageOf(known, manifest.fanart)),
    dependencies: manifest.dependencies.map(({ id, version, writtenFor, optional }) => ({
      addonid: id,
      minversion: shownVersion(version),
      optional,
      version: shownVersion(writtenFor),
    })),
    broken: reasonIf(manifest, 'broken'),
    extrainfo: Object.entries(manifest.extraInfo).map(([key, value]) => ({ key, value })),
    rating: -1,
    enabled: !isOffer(known) && known.enabled,
    installed: !isOffer(known),
    deprecated: reasonIf(manifest, 'deprecated'),
  };
}

const text = () => optional(string());
const FIELDS = {
  name: text(),
  version: text(),
  summary: text(),
  description: text(),
  path: text(),
  author: text(),
  thumbnail: text(),
  disclaimer: text(),
  fanart: text(),
  dependencies: optional(
    array(object({ addonid: string(), minversion: string(), optional: boolean(), version: string() })),
  ),
  broken: optional(union(boolean(), string())),
  extrainfo: optional(array(object({ key: string(), value: string() }))),
  rating: optional(integer()),
  enabled: optional(boolean()),
  installed: optional(boolean()),
  deprecated: optional(union(boolean(), string())),
};
type Field = keyof typeof FIELDS;

const Types = named('Addon.Types', oneOf(TYPES));
const Content = named('Addon.Content', oneOf(['unknown', 'video', 'audio', 'image', 'executable']));
const Fields = optional(named('Addon.Fields', fieldList(Object.keys(FIELDS) as Field[])));
const Details = named('Addon.Details', object({ addonid: string(), type: Types, ...FIELDS }));
const Either = union(boolean(), oneOf(['all']));

/** Two types had other names in version 8 of the API. */
const RENAMED_TYPES = { 'xbmc.pvrclient': 'kodi.pvrclient', 'xbmc.audioencoder': 'kodi.audioencoder' };

function withOlderTypes(current: Method): Method {
  const type = oneOf(Object.keys(RENAMED_TYPES) as (keyof typeof RENAMED_TYPES)[]);
  return withOlderForm(current, { ...current.params, type }, (given) => ({
    ...given,
    type: RENAMED_TYPES[given.type],
  }));
}

function describe(known: Known, type: string, fields: Field[] = []) {
  const details = fields.length > 0 ? detailsOf(known) : undefined;
  return {
    addonid: known.manifest.id,
    type,
    ...Object.fromEntries(fields.map((field) => [field, details?.[field]])),
  };
}

/** What only others import, such as `xbmc.python`, has no type, and clients do not see it. */
const typeOf = ({ manifest }: Known) => manifest.extensions.find(({ point }) => TYPES.includes(point))?.point;

/** Each add-on under the type that it was asked for, so one that is a plug-in and a script may come twice. */
function select(all: Known[], type: string, wanted: string): { known: Known; point: string }[] {
  const provided = /^xbmc\.addon\.(video|audio|image|executable)$/.exec(type)?.[1];
  const isAny = type === 'unknown' || type === '';
  const content = provided ?? (isAny || PROVIDERS.includes(type) ? wanted : 'unknown');
  return (provided ? PROVIDERS : [type]).flatMap((asked) =>
    all.flatMap((known) => {
      const point = isAny ? typeOf(known) : asked;
      const extension = known.manifest.extensions.find((each) => each.point === point);
      const fits = extension && (content === 'unknown' || extension.provides.includes(content));
      return fits ? { known, point: extension.point } : [];
    }),
  );
}

export function addonMethods(store: Installed, repositories: Repositories): Method[] {
  const existing = (id: string) => {
    const addon = store.find(id);
    const type = addon && typeOf(addon);
    if (!addon || !type) throw new RpcError('invalidParams');
    return { addon, type };
  };
  const byId = (a: Known, b: Known) => (a.manifest.id < b.manifest.id ? -1 : 1);
  const available = () => repositories.newest().filter(({ manifest }) => !store.find(manifest.id));

  return [
    withOlderTypes(
      method('Addons.GetAddons', {
        description: 'Lists add-ons',
        permission: 'ReadData',
        params: {
          type: withDefault(Types, 'unknown'),
          content: withDefault(Content, 'unknown'),
          enabled: withDefault(Either, 'all'),
          properties: Fields,
          limits: Limits,
          installed: withDefault(Either, true),
        },
        returns: object({ addons: optional(array(Details)), limits: LimitsReturned }),
        run: ({ type, content, enabled, properties, limits: range, installed }) => {
          // As in Kodi, `installed` counts only while `enabled` is "all".
          const all: Known[] =
            enabled === 'all'
              ? [...(installed ? store.all.value : []), ...(installed === true ? [] : available())]
              : store.all.value.filter((addon) => addon.enabled === enabled);
          const { page, limits } = pageOf(select(all.sort(byId), type, content), range);
          const addons = page.map(({ known, point }) => describe(known, point, properties));
          return { addons: addons.length > 0 ? addons : undefined, limits };
        },
      }),
    ),
    method('Addons.GetAddonDetails', {
      description: 'Describes an installed add-on',
      permission: 'ReadData',
      params: { addonid: string(), properties: Fields },
      returns: object({ addon: Details }),
      run: ({ addonid, properties }) => {
        const { addon, type } = existing(addonid);
        return { addon: describe(addon, type, properties) };
      },
    }),
    command('Addons.SetAddonEnabled', {
      description: 'Enables an add-on and what it needs, or disables it',
      permission: 'ManageAddon',
      params: { addonid: string(), enabled: Toggle },
      run: ({ addonid, enabled }) => {
        const { addon } = existing(addonid);
        const wanted = toggled(enabled, addon.enabled);
        if (!wanted && isEssential(addon)) throw new RpcError('invalidParams');
        return store.setEnabled(addonid, wanted);
      },
    }),
  ];
}
