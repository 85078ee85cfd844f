import { computed, effect, signal, untracked } from '@preact/signals-core';
import type { Core } from '../system/core.js';
import type { Screen } from '../system/display/screen.js';
import { Stopwatch } from '../system/events/stopwatch.js';
import { Topic } from '../system/events/topic.js';
import { compileCondition } from '../system/info/condition.js';
import { msg, type Message } from '../system/locale/message.js';
import { boolean, nothing, object } from '../system/rpc/schema.js';
import type { SettingCategory, SettingOption } from '../system/settings/setting.js';
import type { WindowManager } from './windows/window-manager.js';

const MINUTE_MS = 60_000;
/** While this holds, the viewer is watching although no key is pressed. */
const WATCHING = [
  '[Player.HasVideo + !Player.Paused]',
  '[Slideshow.IsActive + !Slideshow.IsPaused]',
  '[Window.IsActive(visualisation) + Hearth.VisualizerHasPicture + !Player.Paused]',
].join(' | ');
/** While this holds, the visualizer can take the screensaver's place. */
const MUSIC_PLAYS =
  'Player.HasAudio + !Player.Paused + Visualisation.Enabled + !Window.IsActive(visualisation)';

const minutes = (count: number): Message => (count === 0 ? msg('Never') : msg('{0} min', count));

const DIM = 'screensaver.xbmc.builtin.dim';
const BLACK = 'screensaver.xbmc.builtin.black';

/** The screensavers that are not the skin's. */
export interface OtherScreensavers {
  /** It may read signals. */
  options(): SettingOption[];
  /** Undefined when the mode is none of theirs. `ended` resolves if it ends by itself. */
  start(mode: string): { ended: Promise<unknown>; stop(): void } | undefined;
}

function defineSettings({ settings }: Core, others: OtherScreensavers) {
  const category: SettingCategory = { section: 'interface', id: 'screensaver', label: msg('Screensaver') };
  const mode = settings.define({
    id: 'screensaver.mode',
    category,
    label: msg('Screensaver'),
    help: msg('What the screen shows when nobody has used the box for a while.'),
    default: DIM,
    options: () => [
      { label: msg('None'), value: '' },
      { label: msg('Dim'), value: DIM },
      { label: msg('Black'), value: BLACK },
      { label: msg('Clock'), value: 'screensaver.hearth.clock' },
      ...others.options(),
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
  const visualizerInstead = settings.define<boolean>({
    id: 'screensaver.usemusicvisinstead',
    category,
    level: 'standard',
    label: msg('Show the visualizer while music plays'),
    help: msg('While music plays, the visualizer starts in place of the screensaver.'),
    default: true,
    enabled: () => mode.value !== '',
  });
  return { mode, wait, visualizerInstead };
}

function defineDisplayOff({ settings }: Core) {
  return settings.define({
    id: 'powermanagement.displaysoff',
    category: { section: 'system', id: 'powermanagement', label: msg('Power saving') },
    label: msg('Turn the picture off after'),
    help: msg('Stops the signal to the TV when nobody has used the box for this long.'),
    default: 0,
    range: { minimum: 0, maximum: 120, step: 5, label: minutes },
  });
}

/** Covers the screen, and later turns it off, when nobody uses the box. */
export class Screensaver {
  /** The viewer has pressed a key. True when it found the screen covered or off. */
  readonly keyUsed = new Topic<boolean>();
  private readonly standby = signal(false);
  private readonly active = signal(false);
  private readonly dark = signal(false);
  private readonly inhibited = signal(false);
  private readonly idle = new Stopwatch();
  private readonly displayOff;
  private choice?: ReturnType<typeof defineSettings> & { others: OtherScreensavers };
  private other?: ReturnType<OtherScreensavers['start']>;
  private readonly announce;
  private unwatch?: () => void;

  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
    private readonly screen: Screen,
  ) {
    const { rpc, info, builtins } = core;
    this.displayOff = defineDisplayOff(core);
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
    info.labels.add({
      'Hearth.Screensaver': () => (this.standby.value ? BLACK : (this.choice?.mode.value ?? '')),
    });
    info.booleans.add({
      'System.ScreenSaverActive': () => this.active.value,
      'System.DPMSActive': () => this.dark.value,
      'System.IdleTime': ([seconds]) => this.idle.hasReached(Number(seconds) * 1000),
    });
    builtins.add({
      ActivateScreensaver: () => this.cover(),
      InhibitScreensaver: ([on = '']) => (this.inhibited.value = on.toLowerCase() === 'true'),
      ToggleDPMS: () => this.standby.peek() || this.setDark(!this.dark.value),
    });
  }

  /** The setting is defined only now, because a stored or given value may name one of these. */
  offer(others: OtherScreensavers): void {
    this.choice = { ...defineSettings(this.core, others), others };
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
      const { choice, displayOff } = this;
      const due = (count: number) => count > 0 && !held.value && this.idle.hasReached(count * MINUTE_MS);
      const [cover, darken] = [
        choice && choice.mode.value !== '' && due(choice.wait.value),
        due(displayOff.value),
      ];
      untracked(() => {
        if (cover) this.cover();
        if (darken && !this.standby.peek()) this.setDark(true);
      });
    });
    this.unwatch = () => [restartOnRelease, countDown].forEach((unwatch) => unwatch());
  }

  stop(): void {
    this.unwatch?.();
  }

  /** Blanks the screen until it is called with undefined. Nothing else ends that: a picture may wake the TV. */
  setStandby(standby: { keepSignal: boolean } | undefined): void {
    this.standby.value = standby !== undefined;
    if (!standby) return void this.wake();
    this.other?.stop();
    this.other = undefined;
    if (!this.windows.findOpen('screensaver')) this.windows.activate('screensaver');
    if (!this.active.peek()) this.announce.on(null);
    this.active.value = true;
    this.setDark(!standby.keepSignal);
  }

  wakeByKey(): boolean {
    const covered = this.wake();
    this.keyUsed.emit(covered);
    return covered;
  }

  /** Returns whether the screen was covered or off. */
  wake(): boolean {
    if (this.standby.peek()) return true;
    const covered = this.active.peek() || this.windows.findOpen('screensaver') !== undefined;
    const dark = this.dark.peek();
    this.windows.roused.emit();
    this.idle.restart();
    this.setDark(false);
    if (covered) {
      this.active.value = false;
      this.windows.closeDialog(this.windows.findOpen('screensaver'));
      this.announce.off({ shuttingdown: false });
      this.other?.stop();
      this.other = undefined;
    }
    return covered || dark;
  }

  /** A dialog may be waiting for an answer, so the window under it is left alone. */
  private showsVisualizer(): boolean {
    const { core, choice, windows } = this;
    const musicPlays = compileCondition(core.info, MUSIC_PLAYS, (problem) => core.log.warn(problem));
    if (!choice?.visualizerInstead.value || windows.top !== windows.active || !musicPlays({})) return false;
    this.idle.restart();
    windows.activate('visualisation');
    return true;
  }

  private cover(): void {
    if (this.active.peek() || this.showsVisualizer()) return;
    this.active.value = true;
    const other = (this.other = this.choice?.others.start(this.choice.mode.value));
    const dim = () => this.windows.activate('screensaver');
    // One that fails must not leave the menus to burn in.
    if (other) void other.ended.then(() => this.other === other && dim());
    else dim();
    this.announce.on(null);
  }

  private setDark(dark: boolean): void {
    if (dark === this.dark.peek()) return;
    this.dark.value = dark;
    this.screen.setPowered(!dark);
    this.announce[dark ? 'dark' : 'lit'](null);
  }
}
