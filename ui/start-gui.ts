import { computed, untracked, type ReadonlySignal } from '@preact/signals-core';
import { readFile } from 'node:fs/promises';
import type { Core } from '../system/core.js';
import type { Screen } from '../system/display/screen.js';
import type { Prompts } from '../system/events/notices.js';
import { FrameLoop } from '../system/graphics/frame-loop.js';
import type { ReadImage } from '../system/graphics/images/image-cache.js';
import type { Call } from '../system/info/call-syntax.js';
import { actionNamed } from '../system/input/action-names.js';
import type { KeyTarget } from '../system/input/keys.js';
import type { Input } from '../system/input/start-input.js';
import { msg } from '../system/locale/message.js';
import { AddonScreensavers } from './addons/windows/screensavers.js';
import type { ContentProvider } from './controls/list-item.js';
import { Dialogs } from './dialogs/dialogs.js';
import { defineKeyboardSettings } from './dialogs/keyboard-layouts.js';
import { Toasts } from './dialogs/toasts.js';
import { sectionsFor } from './live/keymap-sections.js';
import type { FilePicker } from './media/file-picker.js';
import { addMediaWindows, type MediaParts } from './media/media-windows.js';
import { addProfiles } from './profiles/add-profiles.js';
import { learnRemoteWindow } from './remotes/learn-remote.js';
import { guiMethods } from './rpc.js';
import { Screensaver } from './screensaver.js';
import type { Page } from './settings/setting-pages.js';
import { settingsWindows } from './settings/settings-windows.js';
import { DEFAULT_SKIN, defineSkinSetting, loadSkins } from './skin/choose-skins.js';
import { SkinSettings } from './skin/skin-settings.js';
import { SKIN_SCHEME } from './skin/skin.js';
import { WindowCatalogue } from './windows/catalogue.js';
import { addWindowBuiltins } from './windows/window-builtins.js';
import { addWindowInfos } from './windows/window-infos.js';
import { WindowManager } from './windows/window-manager.js';

/** For screens that only some boxes have. */
export interface SharedParts {
  core: Core;
  windows: WindowManager;
  dialogs: Dialogs;
  /** More pages for Settings, System. */
  systemPages: Page[];
  pickFile: FilePicker['pick'];
}

export interface Gui {
  readonly parts: SharedParts;
  readonly prompts: Prompts;
  readonly keyTarget: KeyTarget;
  readonly screensaver: Pick<Screensaver, 'keyUsed' | 'setStandby'>;
  /** Undefined until `open`. */
  skinFolder(): string | undefined;
  /** The player needs `prompts`, so the windows that need the player come second. */
  addMediaWindows(parts: MediaParts): void;
  addRemoteWindows(input: Input): void;
  /** Loads the skin and shows home. Every feature must have registered its infos by then. */
  open(): void;
  stop(): void;
}

interface GuiNeeds {
  screen: Screen;
  readImage: ReadImage;
  /** While it holds, only our own skin is used. */
  safeMode?: ReadonlySignal<boolean>;
}

/** A skin's `<onclick>` may name an action as well as a built-in. */
function runCalls({ actions, builtins }: Core, calls: Call[]): void {
  for (const { name, args } of calls) {
    const action = builtins.has(name) ? undefined : actionNamed(name);
    if (action) actions.perform({ name: action });
    // Not awaited, because it may wait for the viewer. The process-wide handler shows its failure.
    else if (name !== '') void builtins.call(name, ...args);
  }
}

const withOwnImages =
  (readMedia: ReadImage): ReadImage =>
  (path, size) => {
    if (path.startsWith(SKIN_SCHEME)) return readFile(path.slice(SKIN_SCHEME.length));
    const [, base64, data] = /^data:image\/[^,;]*(;base64)?,(.*)$/s.exec(path) ?? [];
    if (data === undefined) return readMedia(path, size);
    return Promise.resolve().then(() =>
      base64 ? Buffer.from(data, 'base64') : Buffer.from(decodeURIComponent(data)),
    );
  };

export function startGui(core: Core, { screen, readImage, safeMode }: GuiNeeds): Gui {
  let content: ContentProvider | undefined;
  let picker: FilePicker | undefined;
  const systemPages: Page[] = [];
  const catalogue = new WindowCatalogue({
    content: { load: async (path, attributes) => (await content?.load(path, attributes)) ?? [] },
    run: (calls) => untracked(() => runCalls(core, calls)),
    askForText: (request) => dialogs.askToType(request),
  });
  const windows = new WindowManager(catalogue);
  const dialogs: Dialogs = new Dialogs(core, windows);
  const toasts = new Toasts(core, windows);
  defineKeyboardSettings(core);
  const chosenSkin = defineSkinSetting(core);
  const skinId = computed(() => (safeMode?.value ? DEFAULT_SKIN : chosenSkin.value));
  const { code, pack, englishPack } = core.locale.languages;
  // Windows hold the words that they were built with, so another language loads the skin again, as in Kodi.
  const look = computed(() => [skinId.value, code.value, pack.value, englishPack.value]);
  const skinSettings = new SkinSettings(core, () => catalogue.skins.value[0]?.id ?? '');
  const screensaver = new Screensaver(core, windows, screen);
  const frames = new FrameLoop(screen, (canvas) => windows.draw(canvas), withOwnImages(readImage), core.log);
  const loadSkin = () => windows.restart(loadSkins(core, skinId.value));
  let unwatchSkin: (() => void) | undefined;

  catalogue.add(
    { id: 10000, name: 'home', file: 'Home.xml', title: msg('Home') },
    {
      id: 10111,
      name: 'shutdownmenu',
      file: 'DialogButtonMenu.xml',
      title: msg('Shutdown menu'),
      kind: 'dialog',
    },
    ...settingsWindows(core, dialogs, systemPages),
  );
  const guardProfile = addProfiles(core, windows, dialogs);
  addWindowInfos(core, windows);
  addWindowBuiltins(core, windows);
  core.builtins.add({ ReloadSkin: loadSkin });
  core.info.labels.add({ 'Hearth.TextureMemory': () => frames.atlas.usedBytes });
  core.rpc.add(guiMethods(core, windows, () => screensaver.wake()));
  core.actions.setFirstResponder((action) => windows.handle(action));

  return {
    parts: { core, windows, dialogs, systemPages, pickFile: async (request) => picker?.pick(request) },
    prompts: {
      confirm: (question) => {
        screensaver.wake();
        return dialogs.confirm(question);
      },
      choose: (...question) => dialogs.choose(...question),
    },
    keyTarget: {
      keymapSections: () => (windows.top ? sectionsFor(core, windows.top.spec.name) : []),
      wantsText: () => windows.top?.behaviour.takesText === true,
      wake: () => screensaver.wakeByKey(),
    },
    screensaver,
    skinFolder: () => catalogue.skins.peek()[0]?.folder,
    addMediaWindows(parts) {
      screensaver.offer(new AddonScreensavers(parts.addons));
      ({ content, picker } = addMediaWindows({ ...parts, core, windows, dialogs, skinSettings }));
    },
    addRemoteWindows: (input) => catalogue.add(learnRemoteWindow(core, dialogs, input)),
    open() {
      unwatchSkin = look.subscribe(loadSkin);
      guardProfile();
      toasts.start();
      screensaver.start();
      frames.invalidate();
    },
    stop() {
      unwatchSkin?.();
      frames.stop();
      windows.stop();
      toasts.stop();
      screensaver.stop();
    },
  };
}
