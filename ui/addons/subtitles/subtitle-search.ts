import { effect, signal, untracked } from '@preact/signals-core';
import type { ItemData } from '../../../addons/items/item-data.js';
import type { Addon } from '../../../addons/store/store.js';
import type { SubtitleProviders } from '../../../addons/subtitles/providers.js';
import type { MediaItem } from '../../../library/items/media-item.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import { Container } from '../../controls/containers/container.js';
import type { ListItem } from '../../controls/list-item.js';
import { formatted } from '../../media/offered-look.js';
import { titleOf } from '../../media/title.js';
import type { Behaviour, Window } from '../../windows/window.js';
import type { AddonContext } from '../context.js';

const IDS = {
  name: 100,
  results: 120,
  hasSubtitles: 130,
  status: 140,
  providers: 150,
  manual: 160,
  settings: 161,
};

/** The dialog in which the viewer picks among the subtitles that a provider finds. */
export class SubtitleSearch implements Behaviour {
  private readonly provider = signal<Addon | undefined>(undefined);
  private readonly status = signal<Message | string>('');
  private readonly results: Container | undefined;
  private readonly video: MediaItem | undefined;
  private work = new AbortController();
  private typed = '';
  private pausedHere = false;
  private unwatch?: () => void;

  constructor(
    private readonly context: AddonContext,
    private readonly providers: SubtitleProviders,
    private readonly window: Window,
  ) {
    const { core, player } = context;
    const playing = player.current.peek();
    const shown = () => this.provider.value !== undefined;
    this.video = playing?.type === 'video' ? playing.item : undefined;
    this.results = window.find(IDS.results, Container);
    window.bind(IDS.name, { label: () => formatted(this.provider.value?.manifest.name ?? '') });
    window.bind(IDS.status, { label: () => core.strings.say(this.status.value) });
    window.bind(IDS.hasSubtitles, { shown: () => player.options.subtitleTracks.value.length > 0 });
    window.bind(IDS.manual, { shown, click: () => this.searchByName() });
    window.bind(IDS.settings, { shown, click: () => this.openSettings(this.provider.value) });
  }

  opened(): void {
    const { video, providers, window } = this;
    const { player, windows } = this.context;
    const usual = video && providers.usualFor(video);
    if (!usual) {
      this.status.value = video
        ? msg('No add-on here finds subtitles. Install one under Add-ons.')
        : msg('Play a video first.');
      return;
    }
    const items = providers.all.map((addon) => this.providerItem(addon));
    window.find(IDS.providers, Container)?.setItems(items, providers.all.indexOf(usual));
    this.pausedHere = providers.settings.pauses.value && !this.isPaused();
    if (this.pausedHere) this.togglePause();
    this.unwatch = effect(() => {
      if (player.current.value?.item.path !== video.path) untracked(() => windows.closeDialog(window));
    });
    const takeFirst = providers.settings.takesFirst.value && player.options.subtitleTracks.value.length === 0;
    void this.search(usual, '', takeFirst);
  }

  closed(): void {
    this.unwatch?.();
    this.work.abort();
    if (this.pausedHere && this.isPaused()) this.togglePause();
  }

  private isPaused(): boolean {
    return this.context.core.info.booleans.compile('Player.Paused')?.({}) ?? false;
  }

  private togglePause(): void {
    void this.context.core.builtins.call('PlayerControl', 'play');
  }

  private async openSettings(addon: Addon | undefined): Promise<void> {
    if (addon) await this.context.core.builtins.call('Addon.OpenSettings', addon.id);
  }

  private providerItem(addon: Addon): ListItem {
    const { provider } = this;
    return {
      label: formatted(addon.manifest.name),
      properties: { 'addon.id': addon.id },
      get selected() {
        return provider.value?.id === addon.id;
      },
      activate: () => this.search(addon, ''),
      contextMenu: () => this.openSettings(addon),
    };
  }

  /** As in Kodi, the icon is a rating from 0 to 5 and the thumb a language's code. Neither is a path. */
  private resultItem(provider: Addon, result: ItemData): ListItem {
    const { label, label2, art, properties } = result;
    const rating = /^[0-5]/.exec(art.icon ?? '')?.[0] ?? '';
    return {
      label: formatted(label),
      label2: formatted(label2),
      icon: rating,
      art: { thumb: /^[\w-]+$/.exec(art.thumb ?? '')?.[0] ?? '' },
      properties,
      activate: () => this.take(provider, result),
    };
  }

  /** One job runs at a time, and its failure becomes the status. */
  private async attempt(status: Message, job: (abort: AbortSignal) => Promise<void>): Promise<void> {
    this.work.abort();
    const { signal: abort } = (this.work = new AbortController());
    this.status.value = status;
    if (this.results) this.results.updating.value = true;
    try {
      await job(abort);
    } catch (error) {
      if (!abort.aborted) this.status.value = messageOf(error);
    }
    if (this.results && !abort.aborted) this.results.updating.value = false;
  }

  private async search(provider: Addon, text: string, takeFirst = false): Promise<void> {
    let first: ItemData | undefined;
    this.provider.value = provider;
    this.results?.setItems([], 0);
    await this.attempt(msg('Searching…'), async (abort) => {
      const found = await this.providers.search(provider, text, abort);
      abort.throwIfAborted();
      [first] = found;
      this.results?.setItems(
        found.map((result) => this.resultItem(provider, result)),
        0,
      );
      this.status.value = first
        ? msg('{0} found', found.length)
        : msg('Nothing was found. Try a search by name, or another provider.');
      if (first) this.window.focus(this.results);
    });
    if (first && takeFirst) await this.take(provider, first);
  }

  private async searchByName(): Promise<void> {
    const start = this.typed || (this.video ? titleOf(this.video) : '');
    const text = (
      await this.context.dialogs.askForText({ heading: msg('Search by name'), text: start })
    )?.trim();
    const provider = this.provider.value;
    if (!text || !provider || this.work.signal.aborted) return;
    this.typed = text;
    await this.search(provider, text);
  }

  private take(provider: Addon, result: ItemData): Promise<void> {
    return this.attempt(msg('Downloading…'), async (abort) => {
      if (this.video) await this.providers.take(provider, result, this.video, abort);
      this.context.windows.closeDialog(this.window);
    });
  }
}
