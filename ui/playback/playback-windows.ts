import { computed, signal } from '@preact/signals-core';
import { VIDEO_LAYER } from '../../player/player.js';
import { Stopwatch } from '../../system/events/stopwatch.js';
import { msg } from '../../system/locale/message.js';
import type { FilePicker } from '../media/file-picker.js';
import type { MediaContext } from '../media/context.js';
import { titleOf } from '../media/title.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import { optionDialogs } from './option-dialogs.js';
import { slideshowBehaviour } from './slideshow.js';

const VOLUME_BAR_MS = 1500;
const OSD_MS = 8000;
const INFO_MS = 6000;
const FULL_SCREEN = { video: 'fullscreenvideo', audio: 'visualisation' };
const OSD = new Map([
  ['fullscreenvideo', 'videoosd'],
  ['visualisation', 'musicosd'],
]);
const OPTION_DIALOGS = ['osdaudiosettings', 'osdsubtitlesettings', 'osdvideosettings'];
const PLAYBACK_DIALOGS = ['videoosd', 'musicosd', 'playerprocessinfo', 'visualisationpresetlist'];

/** Closes the dialog when no key has come for a while, unless the film is paused or a menu lies over it. */
function closingWhenIdle({ windows }: MediaContext, window: Window): Behaviour {
  const idle = new Stopwatch();
  const inUse = window.node.holds('Player.Paused | !Window.IsModalDialogTopmost(videoosd)');
  let unwatch: (() => void)[] = [];
  return {
    opened() {
      unwatch = [
        computed(inUse).subscribe(() => idle.restart()),
        computed(() => idle.hasReached(OSD_MS)).subscribe((due) => {
          if (due && !inUse()) windows.closeDialog(window);
        }),
      ];
    },
    closed: () => unwatch.forEach((stop) => stop()),
    action() {
      idle.restart();
      return false;
    },
  };
}

function specs(context: MediaContext): WindowSpec[] {
  const { core, player, windows } = context;
  return [
    {
      id: 12005,
      name: 'fullscreenvideo',
      file: 'VideoFullScreen.xml',
      title: msg('Fullscreen video'),
      behaviour: () => ({
        underlay(canvas) {
          if (player.current.value?.type === 'video') canvas.layer(VIDEO_LAYER);
        },
      }),
    },
    { id: 12006, name: 'visualisation', file: 'MusicVisualisation.xml', title: msg('Audio visualisation') },
    {
      id: 12007,
      name: 'slideshow',
      file: 'SlideShow.xml',
      title: msg('Slideshow'),
      behaviour: () =>
        slideshowBehaviour(player.slideshow, core.notices, () => windows.findOpen('slideshow') !== undefined),
    },
    {
      id: 12901,
      name: 'videoosd',
      file: 'VideoOSD.xml',
      title: msg('Fullscreen OSD'),
      kind: 'dialog',
      behaviour: (window) => closingWhenIdle(context, window),
    },
    { id: 10120, name: 'musicosd', file: 'MusicOSD.xml', title: msg('Music OSD'), kind: 'dialog' },
    {
      id: 10116,
      name: 'playerprocessinfo',
      file: 'DialogPlayerProcessInfo.xml',
      title: msg('Player process info'),
      kind: 'dialog',
    },
    {
      id: 10115,
      name: 'seekbar',
      file: 'DialogSeekBar.xml',
      title: msg('Seek bar'),
      kind: 'overlay',
      zorder: 0,
    },
    {
      id: 10104,
      name: 'volumebar',
      file: 'DialogVolumeBar.xml',
      title: msg('Volume'),
      kind: 'overlay',
      zorder: 50,
    },
    {
      id: 10138,
      name: 'busydialog',
      file: 'DialogBusy.xml',
      title: msg('Busy dialog'),
      kind: 'overlay',
      zorder: 50,
    },
  ];
}

/** Goes to the picture when a video or slideshow starts, and leaves it when that ends. */
function followPlayer({ core, player, windows }: MediaContext): void {
  const close = (name: string) => windows.closeDialog(windows.findOpen(name));
  const show = (name: string) => void core.builtins.call('ActivateWindow', name);
  let shownType: 'audio' | 'video' | undefined;

  computed(() => player.current.value?.type === 'video' && player.current.value.item.path).subscribe(
    (video) => {
      if (video) windows.activate('busydialog');
    },
  );
  // The options, and the lists of tracks or files that they opened, were about the file before.
  computed(() => player.current.value?.item.path).subscribe(() => {
    if (OPTION_DIALOGS.some((name) => windows.findOpen(name)))
      ['selectdialog', 'filebrowser', ...OPTION_DIALOGS].forEach(close);
  });
  computed(() => player.current.value?.type).subscribe((type) => {
    const wasFullScreen = OSD.has(windows.active?.spec.name ?? '');
    if (type) windows.activate('busydialog');
    else close('busydialog');
    PLAYBACK_DIALOGS.forEach(close);
    for (const [other, name] of Object.entries(FULL_SCREEN)) if (other !== type) windows.leave(name);
    if (wasFullScreen && type === 'audio') windows.activate(FULL_SCREEN.audio);
    if (!type) shownType = undefined;
  });
  player.started.on(({ type, requested }) => {
    close('busydialog');
    if (type === 'video' && (requested || shownType !== 'video')) show(FULL_SCREEN.video);
    shownType = type;
  });
  computed(() => player.slideshow.slide.value !== undefined).subscribe((showing) =>
    showing ? show('slideshow') : windows.leave('slideshow'),
  );
}

function addActions({ core, player, windows }: MediaContext): void {
  const toggle = (name: string | undefined) => {
    if (name === undefined || !player.current.value) return false;
    const open = windows.findOpen(name);
    if (open) windows.closeDialog(open);
    else windows.activate(name);
    return true;
  };
  const infoShown = signal(false);
  const sinceInfo = new Stopwatch();
  const showsInfo = () => infoShown.value && !sinceInfo.hasReached(INFO_MS);
  const toggleInfo = () => {
    if (![...OSD.keys(), 'slideshow'].includes(windows.top?.spec.name ?? '')) return false;
    infoShown.value = !showsInfo();
    sinceInfo.restart();
    return true;
  };
  // As in Kodi, the visualisation names each new song. A radio stream changes only its title.
  const title = core.info.labels.compile('Player.Title');
  computed(() => {
    const path = windows.active?.spec.name === FULL_SCREEN.audio && player.current.value?.item.path;
    return path ? JSON.stringify([path, title?.({})]) : undefined;
  }).subscribe((song) => {
    infoShown.value = song !== undefined;
    sinceInfo.restart();
  });

  core.info.labels.add({
    'Hearth.PlayerTitle': () => (player.current.value ? titleOf(player.current.value.item) : ''),
  });
  core.info.booleans.add({
    'Player.ShowInfo': showsInfo,
    'VideoPlayer.IsFullscreen': () => windows.active?.spec.name === FULL_SCREEN.video,
  });
  // Back gives up on a stream that is slow to start.
  windows.interceptBack(() => {
    const busy = windows.findOpen('busydialog');
    windows.closeDialog(busy);
    if (busy) core.actions.perform({ name: 'stop' });
    return busy !== undefined;
  });
  core.actions.add({
    info: toggleInfo,
    showtime: toggleInfo,
    osd: () => toggle(OSD.get(windows.active?.spec.name ?? '')),
    playerprocessinfo: () => toggle('playerprocessinfo'),
    codecinfo: () => toggle('playerprocessinfo'),
    playerdebug: () => toggle('playerprocessinfo'),
    audiodelay: () => toggle('osdaudiosettings'),
    subtitledelay: () => toggle('osdsubtitlesettings'),
    fullscreen: () => {
      const type = player.current.value?.type;
      if (!type) return;
      windows.closeModalDialogs();
      if (windows.active?.spec.name === FULL_SCREEN[type]) windows.back();
      else windows.activate(FULL_SCREEN[type]);
    },
  });
}

export function addPlaybackWindows(context: MediaContext, picker: FilePicker): void {
  const { player, windows } = context;
  windows.catalogue.add(...specs(context), ...optionDialogs(context, picker));
  followPlayer(context);
  addActions(context);

  let volumeTimer: NodeJS.Timeout | undefined;
  player.volumeUsed.on(() => {
    windows.activate('volumebar');
    clearTimeout(volumeTimer);
    volumeTimer = setTimeout(() => windows.closeDialog(windows.findOpen('volumebar')), VOLUME_BAR_MS).unref();
  });
}
