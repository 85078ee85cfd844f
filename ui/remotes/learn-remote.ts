import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import type { Unsubscribe } from '../../system/events/topic.js';
import { LESSON_BUTTONS, type LessonButton } from '../../system/input/learning/lesson.js';
import type { Press } from '../../system/input/presses.js';
import type { Input } from '../../system/input/start-input.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';

const IDS = { icon: 2, button: 3, progress: 4, status: 5, heard: 6, intro: 30, lesson: 31 };
const BUTTON_IDS = { start: 10, forget: 11, close: 12, skip: 20, save: 21, cancel: 22 };

/** The name of each button that is asked for, and its picture in the skin. */
const BUTTONS: Record<LessonButton, [Message, string]> = {
  up: [msg('Up'), 'up'],
  down: [msg('Down'), 'down'],
  left: [msg('Left'), 'left'],
  right: [msg('Right'), 'right'],
  select: [msg('OK'), 'select'],
  back: [msg('Back'), 'back'],
  start: [msg('Home'), 'home'],
  title: [msg('Menu'), 'menu'],
  info: [msg('Information'), 'info'],
  play: [msg('Play'), 'play'],
  pause: [msg('Pause'), 'pause'],
  stop: [msg('Stop'), 'stop'],
  reverse: [msg('Rewind'), 'rewind'],
  forward: [msg('Fast forward'), 'forward'],
  skipminus: [msg('Previous'), 'previous'],
  skipplus: [msg('Next'), 'next'],
  volumeplus: [msg('Volume up'), 'volume'],
  volumeminus: [msg('Volume down'), 'volume'],
  mute: [msg('Mute'), 'muted'],
  channelplus: [msg('Channel or page up'), 'up'],
  channelminus: [msg('Channel or page down'), 'down'],
  subtitle: [msg('Subtitles'), 'subtitles'],
  power: [msg('Power'), 'power'],
};

type Parts = Pick<Input, 'learning' | 'presses'>;

class LearnRemote implements Behaviour {
  private readonly lastPress = signal<Press | undefined>(undefined);
  private readonly outcome = signal<Message | undefined>(undefined);
  private unwatch: Unsubscribe | undefined;

  constructor(
    core: Core,
    private readonly dialogs: Dialogs,
    private readonly window: Window,
    private readonly input: Parts,
  ) {
    const { lesson, learned } = input.learning;
    const say = (text: () => Message | undefined) => () => {
      const message = text();
      return message ? core.strings.say(message) : '';
    };
    const asked = () => BUTTONS[lesson.value?.button ?? 'up'];
    const step = () => (lesson.value?.step.value ?? 0) + 1;
    window.bind(IDS.intro, { shown: () => !lesson.value });
    window.bind(IDS.lesson, { shown: () => lesson.value !== undefined });
    window.bind(IDS.icon, { label: () => `icons/${lesson.value?.heard.value ? 'check' : asked()[1]}.svg` });
    window.bind(IDS.button, { label: say(() => asked()[0]) });
    window.bind(IDS.progress, { label: say(() => msg('Button {0} of {1}', step(), LESSON_BUTTONS.length)) });
    window.bind(IDS.status, { label: say(() => this.status()) });
    window.bind(IDS.heard, { label: say(() => this.heard()) });
    window.bind(BUTTON_IDS.start, { click: () => this.teach() });
    window.bind(BUTTON_IDS.forget, {
      shown: () => learned.buttons.value.length > 0,
      click: () => this.forget(),
    });
    window.bind(BUTTON_IDS.close, { click: () => core.actions.perform({ name: 'back' }) });
    window.bind(BUTTON_IDS.skip, { click: () => lesson.value?.skip() });
    window.bind(BUTTON_IDS.save, {
      enabled: () => (lesson.value?.taught.value.length ?? 0) > 0,
      click: () => lesson.value?.save(),
    });
    window.bind(BUTTON_IDS.cancel, { click: () => lesson.value?.cancel() });
  }

  opened(): void {
    this.lastPress.value = undefined;
    this.outcome.value = undefined;
    this.unwatch = this.input.presses.on((press) => {
      if (press.source === 'lircd' || press.source === 'evdev') this.lastPress.value = press;
    });
  }

  closed(): void {
    this.unwatch?.();
    this.input.learning.lesson.peek()?.cancel();
  }

  private status(): Message | undefined {
    const lesson = this.input.learning.lesson.value;
    if (!lesson) return this.outcome.value;
    if (lesson.heard.value) return msg('Got it.');
    return msg('Press it now. It is skipped in {0} s.', lesson.secondsLeft.value);
  }

  private heard(): Message {
    const { code = '', sender = '' } = this.lastPress.value ?? {};
    return code ? msg('Last heard: {0} from {1}', code, sender) : msg('No remote has been heard yet.');
  }

  private async teach(): Promise<void> {
    const { window } = this;
    this.outcome.value = undefined;
    const saved = this.input.learning.teach();
    window.focus(window.find(BUTTON_IDS.skip));
    const count = await saved;
    this.outcome.value = count > 0 ? msg('Saved. Buttons learned: {0}', count) : msg('Nothing was changed.');
    window.focus(window.find(count > 0 ? BUTTON_IDS.close : BUTTON_IDS.start));
  }

  private async forget(): Promise<void> {
    const question = {
      title: msg('Forget the learned buttons?'),
      text: msg('A remote that works only because it was learned will stop working.'),
    };
    if (!(await this.dialogs.confirm(question))) return;
    await this.input.learning.learned.forgetAll();
    this.outcome.value = msg('The learned buttons are forgotten.');
  }
}

export const learnRemoteWindow = (core: Core, dialogs: Dialogs, input: Parts): WindowSpec => ({
  id: 10190,
  name: 'learnremote',
  file: 'DialogLearnRemote.xml',
  title: msg('Learn a remote'),
  kind: 'dialog',
  behaviour: (window) => new LearnRemote(core, dialogs, window, input),
});
