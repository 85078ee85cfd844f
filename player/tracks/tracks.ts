import { computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf } from '../../library/items/paths.js';
import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { MpvTrack } from '../mpv/properties.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';
import type { LanguageSettings } from '../settings/language-settings.js';
import { factsOf, type SubtitleFacts, type SubtitleFiles } from './subtitle-files.js';
import { chooseAudio, chooseSubtitle, type TrackDetails } from './track-choice.js';

export type TrackKind = MpvTrack['type'];

const SELECTORS = { audio: 'aid', video: 'vid', sub: 'sid' } as const;

type ExternalFacts = SubtitleFacts & { foundAtStart: boolean };

function detailsOf(track: MpvTrack, index: number, facts?: SubtitleFacts): TrackDetails {
  return {
    index,
    id: track.id,
    selected: track.selected,
    codec: track.codec ?? '',
    external: facts !== undefined,
    name: facts?.name ?? track.title ?? '',
    // One VobSub file can hold several languages, which its name cannot tell.
    language: track.lang ?? facts?.language ?? '',
    isDefault: facts?.isDefault ?? track.default ?? false,
    forced: facts?.forced ?? track.forced ?? false,
    impaired: facts?.impaired ?? Boolean(track['hearing-impaired'] || track['visual-impaired']),
    channels: track['demux-channel-count'],
    bitrate: track['demux-bitrate'] ?? 0,
    sampleRate: track['demux-samplerate'] ?? 0,
    width: track['demux-w'] ?? 0,
    height: track['demux-h'] ?? 0,
  };
}

/** The audio, video and subtitle tracks of the file that is playing. */
export class Tracks {
  readonly lists = {
    audio: computed(() => this.list('audio')),
    video: computed(() => this.list('video')),
    sub: computed(() => this.list('sub')),
  };
  readonly subtitlesShown = signal(false);
  /** The viewer has chosen another audio or video track. */
  readonly switched = new Topic();
  /** By the path that mpv has opened. */
  private readonly externals = new Map<string | undefined, ExternalFacts>();

  constructor(
    private readonly core: Core,
    private readonly engine: Engine,
    private readonly deck: Deck,
    private readonly subtitleFiles: SubtitleFiles,
    private readonly settings: LanguageSettings,
  ) {
    engine.keep(() => ({ 'sub-visibility': this.subtitlesShown.value }));
    deck.prepareVideo = (item) => this.prepare(item);
    deck.ended.on(() => {
      this.subtitlesShown.value = false;
      if (this.externals.size > 0) subtitleFiles.removeCopies();
      this.externals.clear();
    });
    engine.output.subscribe((output) => {
      // mpv drops the video track when its GL context goes, as when a TV is plugged in.
      if (output && deck.loaded.peek()?.type.peek() === 'video') void this.restartVideo();
    });
  }

  current(kind: TrackKind): TrackDetails | undefined {
    return this.lists[kind].value.find(({ selected }) => selected);
  }

  /** In bits per second. Matroska does not state it, so for the track that is playing mpv measures it. */
  bitrateOf({ bitrate, selected }: TrackDetails): number {
    return bitrate || (selected ? Math.round(this.engine.properties['audio-bitrate'].value ?? 0) : 0);
  }

  /** The index of the track after or before the current one, round the end. */
  neighbour(kind: TrackKind, direction: 1 | -1): number {
    const count = this.lists[kind].peek().length;
    return ((this.current(kind)?.index ?? -1) + direction + count) % count;
  }

  async select(kind: TrackKind, index: number): Promise<void> {
    const track = this.lists[kind].peek()[index];
    if (!track) throw new InputError(`there is no track number ${index + 1}`);
    await this.apply(kind, track);
    if (kind !== 'sub') this.switched.emit();
  }

  /** Loads a subtitle file, selects it and shows it. A failure is shown as a notice. */
  async addSubtitle(path: string): Promise<void> {
    const playback = this.deck.loaded.peek();
    if (!playback || !(await this.load(path, playback.item.peek(), false))) return;
    await this.engine.refresh('track-list');
    await this.apply('sub', this.lists.sub.peek().at(-1));
    this.subtitlesShown.value = true;
  }

  private list(kind: TrackKind): TrackDetails[] {
    const all = (this.deck.loaded.value && this.engine.properties['track-list'].value) ?? [];
    const factsFor = (track: MpvTrack) => this.externals.get(track['external-filename']);
    // Kodi numbers the subtitles beside a video before those within it.
    const rank = (track: MpvTrack) => (factsFor(track)?.foundAtStart ? 0 : 1);
    return all
      .filter(({ type, albumart }) => type === kind && !albumart)
      .sort((a, b) => rank(a) - rank(b))
      .map((track, index) => detailsOf(track, index, factsFor(track)));
  }

  private async prepare(video: MediaItem): Promise<void> {
    const { settings } = this;
    const playback = this.deck.loaded.peek();
    // An add-on's lie on the web, often in many languages, so they are fetched side by side.
    const offered = new Map((video.offer?.subtitles ?? []).map((path) => [path, this.readable(path)]));
    void Promise.allSettled(offered.values());
    const found = await this.subtitleFiles.findFor(
      video.offer?.stream ?? video.path,
      settings.subtitleFolder.value,
    );
    for (const path of new Set([...offered.keys(), ...found])) {
      if (!playback?.hasEnded()) await this.load(path, video, true, offered.get(path));
    }
    await this.engine.refresh('track-list');
    if (playback?.hasEnded()) return;
    const audio = chooseAudio(this.lists.audio.peek(), {
      language: settings.audioLanguage.value,
      described: settings.audioDescription.value,
      preferDefault: settings.preferDefault.value,
    });
    const { track, shown } = chooseSubtitle(this.lists.sub.peek(), {
      language: settings.subtitleLanguage.value,
      forHardOfHearing: settings.hardOfHearing.value,
      audioLanguage: audio?.language ?? '',
    });
    this.subtitlesShown.value = shown;
    await Promise.all([this.apply('audio', audio), this.apply('sub', track)]);
  }

  private readable(path: string): Promise<string> {
    const charset = this.settings.subtitleCharset.value;
    return this.subtitleFiles.makeReadable(path, charset === 'DEFAULT' ? undefined : charset);
  }

  private async load(
    path: string,
    video: MediaItem,
    foundAtStart: boolean,
    readable = this.readable(path),
  ): Promise<boolean> {
    const playback = this.deck.loaded.peek();
    try {
      const url = await readable;
      if (playback?.hasEnded()) return false;
      this.externals.set(url, { ...factsOf(path, video.path), foundAtStart });
      await this.engine.mpv?.command('sub-add', { url, flags: 'auto' });
      return true;
    } catch (error) {
      if (playback?.hasEnded()) return false;
      const text =
        error instanceof InputError ? error.message : msg('It is damaged, or its format is unknown.');
      this.core.log.warn(`the subtitles ${fileNameOf(path)} were not loaded: ${messageOf(error)}`);
      this.core.notices.emit({ icon: 'warning', title: msg('Cannot show {0}', fileNameOf(path)), text });
      return false;
    }
  }

  private async apply(kind: TrackKind, track: TrackDetails | undefined): Promise<void> {
    if (!track || track.selected) return;
    await this.engine.attempt((mpv) => mpv.set(SELECTORS[kind], track.id));
    await this.engine.refresh('track-list');
  }

  private restartVideo(): Promise<void> {
    return this.engine.attempt(async (mpv) => {
      await mpv.set('vid', 'no');
      await mpv.set('vid', this.lists.video.peek()[0]?.id ?? 'auto');
    });
  }
}
