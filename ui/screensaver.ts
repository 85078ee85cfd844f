import { computed, effect, signal, untracked } from '@preact/signals-core';
import type { Core } from '../system/core.js';
import type { Screen } from '../system/display/screen.js';
import { Stopwatch } from '../system/events/stopwatch.js';
import { compileCondition } from '../system/info/condition.js';
import { msg, type Message } from '../system/locale/message.js';
import { boolean, nothing, object } from '../system/rpc/schema.js';
import type { SettingCategory } from '../system/settings/setting.js';
import type { WindowManager } from './windows/window-manager.js';

const MINUTE_MS = 60_000;
/** While this holds, the viewer is watching although no key is pressed. */
const WATCHING = '[Player.HasVideo + !Player.Paused] | [Slideshow.IsActive + !Slideshow.IsPaused]';

const minutes = (count: number): Message => (count === 0 ? msg('Never') : msg('{0} min', count));

function defineSettings({ settings }: Core) {
  const category: SettingCategory = { section: 'interface', id: 'screensaver', label: msg('Screensaver') };
  const mode = settings.define({
    id: 'screensaver.mode',
    category,
    label: msg('Screensaver'),
    help: msg('What the screen shows when nobody has used the box for a while.'),
    default: 'screensaver.xbmc.builtin.dim',
    options: () => [
      { label: msg('None'), value: '' },
      { label: msg('Dim'), value: 'screensaver.xbmc.builtin.dim' },
      { label: msg('Black'), value: 'screensaver.xbmc.builtin.black' },
      { label: msg('Clock'), value: 'screensaver.hearth.clock' },
    ],
  });
  const wait = settings.define({
    id: 'screensaver.time',
    category,
    label: msg('Start after'),
    help: msg('How long the box waits before the screensaver starts.'),
    default: 3,
    range: { minimum: 1, maximum: 60, step: 1, label: minutes },
    enabled: () => mode.value !== '',
  });
  const displayOff = settings.define({
    id: 'powermanagement.displaysoff',
    category: { section: 'system', id: 'powermanagement', label: msg('Power saving') },
    label: msg('Turn the picture off after'),
    help: msg('Stops the signal to the TV when nobody has used the box for this long.'),
    default: 0,
    range: { minimum: 0, maximum: 120, step: 5, label: minutes },
  });
  return { mode, wait, displayOff };
}

/** Covers the screen, and later turns it off, when nobody uses the box. */
export class Screensaver {
  private readonly active = signal(false);
  private readonly dark = signal(false);
  private readonly inhibited = signal(false);
  private readonly idle = new Stopwatch();
  private readonly settings;
  private readonly announce;
  private unwatch?: () => void;

  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
    private readonly screen: Screen,
  ) {
    const { rpc, info, builtins } = core;
    this.settings = defineSettings(core);
    this.announce = {
      on: rpc.notification('GUI.OnScreensaverActivated', 'The screensaver has started.', nothing()),
      off: rpc.notification(
        'GUI.OnScreensaverDeactivated',
        'The screensaver has ended.',
        object({ shuttingdown: boolean() }),
      ),
      dark: rpc.notification('GUI.OnDPMSActivated', 'The signal to the TV was turned off.', nothing()),
      lit: rpc.notification('GUI.OnDPMSDeactivated', 'The signal to the TV is back.', nothing()),
    };
    windows.catalogue.add({
      id: 12900,
      name: 'screensaver',
      file: 'Screensaver.xml',
      title: msg('Screensaver'),
      kind: 'overlay',
    });
    info.labels.add({ 'Hearth.Screensaver': () => this.settings.mode.value });
    info.booleans.add({
      'System.ScreenSaverActive': () => this.active.value,
      'System.DPMSActive': () => this.dark.value,
      'System.IdleTime': ([seconds]) => this.idle.hasReached(Number(seconds) * 1000),
    });
    builtins.add({
      ActivateScreensaver: () => this.cover(),
      InhibitScreensaver: ([on = '']) => (this.inhibited.value = on.toLowerCase() === 'true'),
      ToggleDPMS: () => this.setDark(!this.dark.value),
    });
  }

  start(): void {
    const isWatching = compileCondition(this.core.info, WATCHING, (problem) => this.core.log.warn(problem));
    const watched = computed(() => this.inhibited.value || isWatching({}));
    // It follows `watched` only once the idle time has started again, or a film's end would dim the screen at once.
    const held = signal(false);
    const restartOnRelease = watched.subscribe((holding) => {
      if (holding) this.wake();
      else this.idle.restart();
      held.value = holding;
    });
    const countDown = effect(() => {
      const { mode, wait, displayOff } = this.settings;
      const due = (count: number) => count > 0 && !held.value && this.idle.hasReached(count * MINUTE_MS);
      const [cover, darken] = [mode.value !== '' && due(wait.value), due(displayOff.value)];
      untracked(() => {
        if (cover) this.cover();
        if (darken) this.setDark(true);
      });
    });
    this.unwatch = () => [restartOnRelease, countDown].forEach((unwatch) => unwatch());
  }

  stop(): void {
    this.unwatch?.();
  }

  /** Returns whether the screen was covered or off. */
  wake(): boolean {
    const covered = this.active.peek() || this.windows.findOpen('screensaver') !== undefined;
    const dark = this.dark.peek();
    this.windows.roused.emit();
    this.idle.restart();
    this.setDark(false);
    if (covered) {
      this.active.value = false;
      this.windows.closeDialog(this.windows.findOpen('screensaver'));
      this.announce.off({ shuttingdown: false });
    }
    return covered || dark;
  }

  private cover(): void {
    if (this.active.peek()) return;
    this.active.value = true;
    this.windows.activate('screensaver');
    this.announce.on(null);
  }

  private setDark(dark: boolean): void {
    if (dark === this.dark.peek()) return;
    this.dark.value = dark;
    this.screen.setPowered(!dark);
    this.announce[dark ? 'dark' : 'lit'](null);
  }
}
