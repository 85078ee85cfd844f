// The composition root: the one place that knows every feature and connects them.
import { signal } from '@preact/signals-core';
import { convertLanguage } from '../addons/box/language-codes.js';
import { startAddons } from '../addons/start-addons.js';
import { resourcePath } from '../addons/store/art.js';
import { languagePacks } from '../addons/store/language-packs.js';
import { openStore } from '../addons/store/open-store.js';
import { presetPacks } from '../addons/store/preset-packs.js';
import { generateDemoMedia } from '../library/demo/demo-media.js';
import type { SourceContent } from '../library/library.js';
import { openLibrary } from '../library/open-library.js';
import { libraryRoutes } from '../library/routes.js';
import { startPlayer } from '../player/start-player.js';
import { startCec } from '../system/cec/start-cec.js';
import type { Core } from '../system/core.js';
import { Identity } from '../system/discovery/identity.js';
import { startDiscovery } from '../system/discovery/start-discovery.js';
import { openScreen } from '../system/display/open-screen.js';
import type { DisplayKind, Size } from '../system/display/screen.js';
import { Revision } from '../system/events/revision.js';
import { openFiles } from '../system/files/open-files.js';
import { addSystemInfos } from '../system/info/system-infos.js';
import { startInput } from '../system/input/start-input.js';
import { boxLanguage } from '../system/locale/language.js';
import { startLocale } from '../system/locale/start-locale.js';
import { startMqtt } from '../system/mqtt/start-mqtt.js';
import { startPower } from '../system/power/start-power.js';
import { startServer } from '../system/rpc/start-server.js';
import { addLiveWindows } from '../ui/live/add-live-windows.js';
import { startGui, type Gui } from '../ui/start-gui.js';
import { startWebRemote } from '../ui/web-remote/start-web-remote.js';
import { startVisualizers } from '../visualizers/start-visualizers.js';
import type { PlaybackNeeds } from './doctor/playback.js';

export interface BoxOptions {
  display: DisplayKind;
  size?: Size;
  audio?: string;
  cec?: string;
  httpPort: number;
  tcpPort: number;
  eventPort: number;
  lircd?: string;
  auth: boolean;
  scan: boolean;
  /** It is the service of the SD-card image. */
  appliance?: boolean;
  safeMode?: boolean;
  sources: { content: SourceContent; path: string }[];
}

export interface Box {
  /** Where a browser on this machine finds the web remote, and the credentials that it needs, if any. */
  remote: { url: string; username?: string; password?: string };
  backend: string;
  /** For `hearth doctor --report`. */
  parts: Omit<PlaybackNeeds, 'core'>;
  stop(): Promise<void>;
}

/** `quit` asks for the process to end, with the error that forces it if there is one. */
export async function startBox(core: Core, options: BoxOptions, quit: (error?: Error) => void): Promise<Box> {
  addSystemInfos(core);
  const screen = openScreen(core, { kind: options.display, size: options.size });
  screen.closed.on(quit);
  const safeMode = signal(options.safeMode === true);
  const store = openStore(core, safeMode);
  const safety = options.safeMode ? await import('./appliance/safe-mode.js') : undefined;
  startLocale(core, languagePacks(store));
  core.info.booleans.add({ 'Hearth.SafeMode': () => safeMode.value });
  const files = openFiles(core.log, {
    home: core.home,
    notices: core.notices,
    skin: () => gui.skinFolder(),
    resource: (url) => resourcePath(store, url),
  });
  const library = openLibrary(core, files);
  const gui: Gui = startGui(core, {
    screen,
    safeMode,
    readImage: (path, size) => library.readImage(path, size),
  });
  for (const { content, path } of options.sources) await library.sources.add(content, path);

  const { prompts } = gui;
  const player = startPlayer(core, { screen, library, files, prompts, audioDevice: options.audio });
  const addons = startAddons(store, {
    core,
    files,
    library,
    player,
    prompts,
    audioDevice: options.audio,
    ownPorts: () => [...server.ports, options.eventPort],
    topWindow: () => gui.keyTarget.keymapSections().at(-1) ?? '',
  });
  const visualizers = startVisualizers({
    core,
    screen,
    player,
    library,
    addonPacks: () => presetPacks(store),
  });
  gui.addMediaWindows({
    visualizers,
    addons,
    library,
    player,
    files,
    generateDemoMedia: (progress, signal) => generateDemoMedia(core.home, progress, signal),
  });
  addLiveWindows({ ...gui.parts, player });
  const input = startInput(core, { screen, target: gui.keyTarget, lircd: options.lircd });
  gui.addRemoteWindows(input);
  const cec = startCec(core, {
    device: options.cec,
    screen,
    button: (event) => input.button(event),
    keyUsed: gui.screensaver.keyUsed,
    setStandby: (standby) => gui.screensaver.setStandby(standby),
    playbackStarted: player.started,
    language: () => convertLanguage(boxLanguage(core.settings), 'threeLetters'),
  });
  const power = startPower(core, quit);
  const networkChanges = new Revision();
  const identity = new Identity(core);
  const discovery = startDiscovery(core, { identity, screen, isOnNetwork: options.auth, networkChanges });
  const mqtt = startMqtt(core, {
    identity,
    screen,
    tv: cec,
    presses: input.presses,
    wantsText: () => gui.keyTarget.wantsText(),
  });
  const reboot = () => power.perform('Reboot');
  const appliance = (
    options.appliance ? await import('./appliance/start-appliance.js') : undefined
  )?.startAppliance({
    core,
    screen,
    files,
    library,
    player,
    addons,
    gui,
    safeMode,
    networkChanges,
    reboot,
  });

  const routes = [
    ...libraryRoutes(library, files, (path) => addons.manager.holdsArt(path) || player.live.holdsArt(path)),
    ...startWebRemote(core, screen, addons.manager),
  ];
  const { httpPort, tcpPort, auth } = options;
  // The skin needs every info, and the first client must find the home screen open.
  const server = await startServer(core, {
    httpPort,
    tcpPort,
    auth,
    routes,
    prompts,
    networkChanges,
    async beforeListening(access) {
      await appliance?.prepare();
      gui.open();
      await input.serve({ port: options.eventPort, access });
    },
  });
  for (const id of await core.settings.saveGiven())
    core.log.warn(`--set ${id} has no effect: Hearth has no such setting`);

  await screen.ready;
  cec.start();
  const [http = httpPort, tcp = tcpPort] = server.ports;
  discovery.start({ http, tcp, events: options.eventPort });
  mqtt.start();
  library.start(options.scan);
  // Safe mode can only end, so this starts them once.
  safeMode.subscribe((isOn) => isOn || addons.start());
  void safety?.announceSafeMode(core, gui.parts.dialogs, safeMode);
  void appliance?.start();
  return {
    remote: server.remote,
    backend: screen.state.value?.backend ?? options.display,
    parts: { screen, library, player },
    async stop() {
      appliance?.stop();
      power.announceQuit();
      const farewells = [cec.stop(), discovery.stop(), mqtt.stop()];
      input.stop();
      const addonsStopped = addons.stop();
      gui.stop();
      await visualizers.stop();
      await player.shutDown();
      await Promise.all([addonsStopped, ...farewells, server.stop(), library.stop(), screen.stop()]);
      files.stop();
    },
  };
}
