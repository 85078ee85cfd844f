import { download } from '../../library/download.js';
import { plainText } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isStream, withoutExtension } from '../../library/items/paths.js';
import { languageCode, languageName } from '../../player/tracks/languages.js';
import { parentPath } from '../../system/files/paths.js';
import { boxLanguage, englishName } from '../../system/locale/language.js';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { ItemData } from '../items/item-data.js';
import type { AddonKit } from '../parts.js';
import { parsePluginUrl } from '../plugins/plugin-url.js';
import type { Addon } from '../store/store.js';
import { keepSubtitle, subtitleExtension, type Downloaded } from './keep-subtitle.js';
import { defineSubtitleSettings, STORAGE, type SubtitleSettings } from './subtitle-settings.js';

const POINT = 'xbmc.subtitle.module';
const MAX_BYTES = 64 * 1024 * 1024;
const MOST_RESULTS = 1000;

/** The two letters for a result's label, which is the English name of its language. */
function codeFor(label: string): string {
  const code = languageCode(
    plainText(label)
      .replace(/\s*\(.*/s, '')
      .trim(),
  );
  return code ? new Intl.Locale(code).language : '';
}

/** The add-ons that find subtitles for the video that is playing. */
export class SubtitleProviders {
  readonly settings: SubtitleSettings;

  constructor(private readonly kit: AddonKit) {
    this.settings = defineSubtitleSettings(kit.core.settings, () => this.all);
  }

  get all(): Addon[] {
    return this.kit.store.extending(POINT);
  }

  /** The one to ask first. */
  usualFor({ entry, details }: MediaItem): Addon | undefined {
    const isEpisode = entry?.type === 'episode' || details?.episode !== undefined;
    const wanted = this.settings[isEpisode ? 'showProvider' : 'movieProvider'].value;
    return this.all.find(({ id }) => id === wanted) ?? this.all[0];
  }

  /** Without a `text`, the provider goes by what is playing. Each result's label is its language. */
  async search(provider: Addon, text: string, signal: AbortSignal): Promise<ItemData[]> {
    const options = {
      action: text ? 'manualsearch' : 'search',
      languages: this.settings.languages.value.join(','),
      preferredlanguage: this.preferredLanguage(),
      ...(text && { searchstring: text }),
    };
    const query = Object.entries(options).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const results = await this.invoke(provider, `plugin://${provider.id}/?${query.join('&')}`, signal);
    return results.slice(0, MOST_RESULTS);
  }

  /** Has the provider fetch one of its results, keeps a copy, and shows it with the video. */
  async take(provider: Addon, result: ItemData, video: MediaItem, signal: AbortSignal): Promise<void> {
    const { id, base, options } = parsePluginUrl(result.path);
    if (id !== provider.id)
      throw new InputError(`${provider.manifest.name} gave the address of another add-on`);
    const url = /[?&]action=[^&]/.test(options)
      ? result.path
      : `${base}${options ? `${options}&` : '?'}action=download`;
    const [file] = await this.invoke(provider, url, signal);
    if (!file?.path) throw new InputError(`${provider.manifest.name} did not deliver the subtitles`);
    const parts = await this.read(provider, file.path);
    signal.throwIfAborted();
    const path = await this.keep({ parts, language: codeFor(result.label) }, video.path);
    signal.throwIfAborted();
    await this.kit.player.options.addSubtitle(path);
  }

  private preferredLanguage(): string {
    const { core, player } = this.kit;
    const chosen = String(core.settings.find('locale.subtitlelanguage')?.value);
    if (chosen === 'default') return englishName(boxLanguage(core.settings));
    if (chosen !== 'original') return chosen;
    const heard = player.options.audioTracks.value.find(({ selected }) => selected);
    return languageName(heard?.language ?? '') ?? 'Unknown';
  }

  private async invoke(provider: Addon, url: string, signal: AbortSignal): Promise<ItemData[]> {
    const addon = this.kit.store.usable(provider.id);
    const entry = addon.manifest.extensions.find(({ point }) => point === POINT)?.library;
    if (!entry) throw new InputError(`${addon.manifest.name} names no library to run`);
    return (await this.kit.plugins.invoke(addon, { url, entry, kind: 'subtitles', signal })).items;
  }

  private async read(provider: Addon, given: string): Promise<Downloaded['parts']> {
    const { files, guard } = this.kit;
    const part = async (named: string) => {
      const path = guard.path(provider, named);
      const bytes = isStream(path)
        ? (await download(path, MAX_BYTES)).bytes
        : await files.read(path, MAX_BYTES);
      if (bytes.length === 0) throw new InputError(`${provider.manifest.name} delivered an empty file`);
      return { extension: subtitleExtension(path), bytes };
    };
    const named = await part(given);
    if (named.extension === 'idx') return [named, await part(`${withoutExtension(given)}.sub`)];
    // A .sub without an index is text.
    const index =
      named.extension === 'sub' && (await part(`${withoutExtension(given)}.idx`).catch(() => undefined));
    return index ? [index, named] : [named];
  }

  private async keep(subtitle: Downloaded, video: string): Promise<string> {
    const { core, files } = this.kit;
    const beside = this.settings.storage.value === STORAGE.besideVideo ? parentPath(video) : '';
    const extra = String(core.settings.find('subtitles.custompath')?.value ?? '');
    const folders = isStream(video) ? [] : [beside, extra].filter(Boolean);
    let problem: string | undefined;
    for (const folder of folders) {
      try {
        return await keepSubtitle(files, subtitle, { folder, video });
      } catch (error) {
        problem = messageOf(error);
      }
    }
    if (problem)
      core.notices.emit({
        icon: 'warning',
        title: msg('The subtitles are kept only for now'),
        text: problem,
      });
    return keepSubtitle(files, subtitle, { folder: 'special://temp/', video: '/Subtitles', replace: true });
  }
}
