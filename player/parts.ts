import { join } from 'node:path';
import type { Library } from '../library/library.js';
import type { Core } from '../system/core.js';
import type { Screen } from '../system/display/screen.js';
import type { Prompts } from '../system/events/notices.js';
import type { Files } from '../system/files/files.js';
import { audioDevices } from './audio/devices.js';
import { Mixer } from './audio/mixer.js';
import { routeAudio } from './audio/output.js';
import { LiveSlot } from './live/slot.js';
import { Deck } from './playback/deck.js';
import { Engine } from './playback/engine.js';
import { Progress } from './playback/progress.js';
import { Seeker } from './playback/seeker.js';
import { channelSource, findSource } from './playback/source.js';
import { supervise } from './playback/supervision.js';
import { Transport } from './playback/transport.js';
import { folderLister } from './playlists/folders.js';
import { Launcher } from './playlists/launcher.js';
import { PartyMode } from './playlists/party-mode.js';
import { Resolver } from './playlists/resolver.js';
import { Sequencer } from './playlists/sequencer.js';
import { readTagsAhead } from './playlists/tag-ahead.js';
import { defineAudioSettings } from './settings/audio-settings.js';
import { defineLanguageSettings } from './settings/language-settings.js';
import { definePlayerSettings, PRIME_RENDERER } from './settings/player-settings.js';
import { defineReplayGain } from './settings/replay-gain.js';
import { defineSubtitleStyle } from './settings/subtitle-style.js';
import { PictureShow } from './slideshow/picture-show.js';
import { Delay } from './tracks/delay.js';
import { SubtitleFiles } from './tracks/subtitle-files.js';
import { Tracks } from './tracks/tracks.js';
import { Framing } from './video/framing.js';
import { chooseVideoPath, matchRefreshRate } from './video/output.js';

export interface PlayerNeeds {
  screen: Screen;
  library: Library;
  files: Files;
  prompts: Prompts;
  /** From the command line. Unless empty, it overrides the settings, and `null` plays in real time to nowhere. */
  audioDevice?: string;
}

/** Builds the parts of the player and connects them. None of them loads libmpv yet. */
export function assembleParts(core: Core, { screen, library, files, prompts, audioDevice }: PlayerNeeds) {
  const engine = new Engine(screen, core.log);
  const settings = definePlayerSettings(core.settings);
  const languages = defineLanguageSettings(core.settings);
  const audio = defineAudioSettings(core.settings, audioDevices(engine, core.log));
  engine.keep(defineSubtitleStyle(core.settings));
  engine.keep(defineReplayGain(core.settings));

  const live = new LiveSlot(core);
  const deck = new Deck(
    engine,
    async (item) => {
      const channel = await live.channelOf(item);
      return channel ? channelSource(item, channel, files) : findSource(item, library, files);
    },
    () => settings.renderer.value === PRIME_RENDERER.plane,
  );
  const transport = new Transport(engine, deck);
  const subtitleFiles = new SubtitleFiles(files, join(core.home.cache, 'subtitles'));
  const tracks = new Tracks(core, engine, deck, subtitleFiles, languages);
  supervise(core, { engine, deck, transport }, settings.patience);
  routeAudio(core, { engine, deck, tracks, settings: audio }, audioDevice);
  matchRefreshRate(screen, { engine, deck, settings });

  const listFolder = folderLister(library, files);
  const resolver = new Resolver(core, library, deck);
  const sequencer = new Sequencer(core, deck, library, resolver);
  for (const list of Object.values(sequencer.lists)) readTagsAhead(list, library);
  const party = new PartyMode({ sequencer, listFolder, library, notices: core.notices }, deck);
  const pictures = new PictureShow(settings.slideshow);
  // Music and pictures go together, but a video and pictures both need the screen.
  deck.started.on(({ type }) => {
    if (type.peek() === 'video') pictures.stop();
  });
  pictures.events.on(({ type }) => {
    if (type === 'play' && deck.playback.peek()?.type.peek() === 'video') sequencer.stop();
  });

  return {
    core,
    library,
    prompts,
    engine,
    deck,
    transport,
    tracks,
    listFolder,
    resolver,
    sequencer,
    party,
    pictures,
    live,
    launcher: new Launcher(core, { library, listFolder, sequencer, resolver, party, pictures }),
    seeker: new Seeker(engine, deck, transport, settings.seeking),
    progress: new Progress(core, library.history, deck, transport),
    mixer: new Mixer(core, engine, audio.volumeSteps),
    framing: new Framing(engine, deck, screen, settings.narrowMode),
    audioDelay: new Delay('audio', engine, deck),
    subtitleDelay: new Delay('subtitle', engine, deck),
    videoPath: chooseVideoPath(core.log, { engine, deck, settings }),
  };
}

export type Parts = ReturnType<typeof assembleParts>;
