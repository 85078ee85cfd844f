import { isStream } from '../../library/items/paths.js';
import { msg } from '../../system/locale/message.js';
import { decibelsOf } from '../audio/mixer.js';
import type { Parts } from '../parts.js';
import type { Playlist } from '../playlists/playlist.js';

const WINDING_SPEEDS = [2, 4, 8, 16, 32];
const REPEAT_LABELS = { off: msg('Off'), one: msg('One'), all: msg('All') };

export function addStateInfos({ core, deck, engine, transport, mixer, live }: Parts): void {
  const type = () => deck.playback.value?.type.value;
  const speed = () => (deck.playback.value ? transport.speed.value : NaN);
  const isOpening = () => ['opening', 'loaded'].includes(deck.playback.value?.phase.value ?? '');
  const item = () => deck.playback.value?.item.value;
  const videoEntry = () => (type() === 'video' ? item()?.entry : undefined);
  core.info.booleans.add({
    'Player.HasMedia': () => type() !== undefined,
    'Player.HasAudio': () => type() === 'audio',
    'Player.HasVideo': () => type() === 'video',
    'Player.HasDuration': () => transport.duration.value > 0,
    'Player.Playing': () => speed() === 1,
    'Player.Paused': () => speed() === 0,
    'Player.Forwarding': () => speed() > 1,
    'Player.Rewinding': () => speed() < 0,
    'Player.PauseEnabled': () => type() !== undefined,
    'Player.TempoEnabled': () => type() !== undefined,
    'Player.IsTempo': () => speed() === 1 && transport.tempo.value !== 1,
    'Player.IsInternetStream': () => isStream(item()?.path ?? ''),
    'VideoPlayer.HasInfo': () => videoEntry() !== undefined,
    'VideoPlayer.Content': ([content = '']) =>
      content.toLowerCase() === (live.channel ? 'livetv' : `${videoEntry()?.type ?? 'file'}s`),
    'MusicPlayer.Content': ([content = '']) => content.toLowerCase() === (live.channel ? 'livetv' : 'files'),
    'Player.Caching': () => type() !== undefined && engine.properties['paused-for-cache'].value === true,
    'Player.Muted': () => mixer.muted.value || mixer.volume.value === 0,
    'Player.Passthrough': () => engine.properties['audio-params'].value?.format.startsWith('spdif') ?? false,
    'Hearth.PlayerOpening': () => isOpening() && !deck.playback.value?.gapless,
  });
  for (const factor of WINDING_SPEEDS) {
    core.info.booleans.add({
      [`Player.Forwarding${factor}x`]: () => speed() === factor,
      [`Player.Rewinding${factor}x`]: () => speed() === -factor,
    });
  }
  core.info.labels.add({
    'Player.Volume': () => `${decibelsOf(mixer.volume.value).toFixed(1)} dB`,
    'Player.CacheLevel': () => engine.properties['cache-buffering-state'].value ?? 0,
    'Hearth.Volume': () => mixer.volume.value,
  });
}

export function addPlaylistInfos({ core, sequencer, party, pictures }: Parts): void {
  const { audio, video } = sequencer.lists;
  const listNamed = (name = ''): Playlist => {
    if (/^(music|0)$/i.test(name)) return audio;
    return /^(video|1)$/i.test(name) ? video : (sequencer.activeList ?? audio);
  };
  const position = (list: Playlist) => (list.current ? list.position.value + 1 : '');
  const has = (offset: number) => audio.current !== undefined && audio.indexAt(offset) !== undefined;
  core.info.labels.add({
    'Playlist.Length': ([name]) => listNamed(name).size,
    'Playlist.Position': ([name]) => position(listNamed(name)),
    'Playlist.Random': ([name]) => core.strings.say(listNamed(name).shuffled.value ? msg('On') : msg('Off')),
    'Playlist.Repeat': ([name]) => core.strings.say(REPEAT_LABELS[listNamed(name).repeat.value]),
    'Slideshow.SlideIndex': () =>
      pictures.isActive ? `${position(pictures.list)}/${pictures.list.size}` : '',
  });
  for (const [owner, list] of Object.entries({ MusicPlayer: audio, VideoPlayer: video })) {
    core.info.labels.add({
      [`${owner}.PlaylistPosition`]: () => position(list),
      [`${owner}.PlaylistLength`]: () => (list.current ? list.size : ''),
    });
  }
  core.info.booleans.add({
    'Playlist.IsRandom': ([name]) => listNamed(name).shuffled.value,
    'Playlist.IsRepeat': ([name]) => listNamed(name).repeat.value === 'all',
    'Playlist.IsRepeatOne': ([name]) => listNamed(name).repeat.value === 'one',
    'MusicPlayer.HasNext': () => has(1),
    'MusicPlayer.HasPrevious': () => has(-1),
    'MusicPlayer.PlaylistPlaying': () => sequencer.active.value === 'audio',
    'MusicPartyMode.Enabled': () => party.type.value !== undefined,
    'Slideshow.IsActive': () => pictures.isActive,
    'Slideshow.IsPaused': () => pictures.isActive && !pictures.running.value,
    'Slideshow.IsRandom': () => pictures.isActive && pictures.list.shuffled.value,
  });
}
