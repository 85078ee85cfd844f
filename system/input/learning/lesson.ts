import { batch, signal } from '@preact/signals-core';
import type { Learned } from '../maps/learned-remotes.js';
import { ECHO_MS, type CodeEvent } from '../presses.js';

/** With these a remote can do everything. */
export const ESSENTIAL_BUTTONS = ['up', 'down', 'left', 'right', 'select', 'back'] as const;
export const LESSON_BUTTONS = [
  ...ESSENTIAL_BUTTONS,
  ...([
    'start',
    'title',
    'info',
    'play',
    'pause',
    'stop',
    'reverse',
    'forward',
    'skipminus',
    'skipplus',
  ] as const),
  ...(['volumeplus', 'volumeminus', 'mute', 'channelplus', 'channelminus', 'subtitle', 'power'] as const),
] as const;
export type LessonButton = (typeof LESSON_BUTTONS)[number];

/** A button that is not pressed in this time is skipped, so that the viewer needs no working remote. */
export const SECONDS_PER_BUTTON = 10;
/** So many buttons in a row without a press mean that the viewer has no more to teach. */
export const MOST_SILENCES = 3;
/** For this long the button that was just taught does nothing, since it may well be pressed twice. */
const BOUNCE_SECONDS = 2;

/** Asks for one button after another, and notes the code that each sends. */
export class Lesson {
  readonly step = signal(0);
  readonly secondsLeft = signal(SECONDS_PER_BUTTON);
  /** True for a moment after a press, during which the same press may arrive by another path. */
  readonly heard = signal(false);
  readonly taught = signal<readonly Learned[]>([]);
  private silences = 0;
  private timer: NodeJS.Timeout | undefined;
  private over = false;

  /** `end` is called once, with what is to be saved: nothing when the lesson was given up. */
  constructor(private readonly end: (taught: readonly Learned[]) => void) {
    this.ask(0);
  }

  get button(): LessonButton {
    return LESSON_BUTTONS[this.step.value] ?? 'up';
  }

  /** Once a remote has answered, any other works as usual. */
  listensTo(remote: string): boolean {
    const taught = this.taught.value;
    return taught.length === 0 || this.heard.value || taught.some((entry) => entry.remote === remote);
  }

  /** Takes a new press. Returns the button that it is to act as, if it has been taught already. */
  hear({ sender: remote, code }: CodeEvent): string | undefined {
    const { button } = this;
    const taught = this.taught.value;
    const known = taught.find((entry) => entry.remote === remote && entry.code === code)?.button;
    this.silences = 0;
    if (this.heard.value) {
      const isEcho = !known && !taught.some((entry) => entry.remote === remote && entry.button === button);
      if (isEcho) this.taught.value = [...taught, { remote, code, button }];
      return undefined;
    }
    if (known) {
      const isFresh = this.secondsLeft.value > SECONDS_PER_BUTTON - BOUNCE_SECONDS;
      const bounced = isFresh && known === LESSON_BUTTONS[this.step.value - 1];
      return !bounced && ESSENTIAL_BUTTONS.some((name) => name === known) ? known : undefined;
    }
    batch(() => {
      this.taught.value = [...taught, { remote, code, button }];
      this.heard.value = true;
    });
    this.after(ECHO_MS, () => this.skip());
    return undefined;
  }

  skip(): void {
    if (this.step.value + 1 < LESSON_BUTTONS.length) this.ask(this.step.value + 1);
    else this.save();
  }

  save(): void {
    this.finish(this.taught.value);
  }

  cancel(): void {
    this.finish([]);
  }

  private ask(step: number): void {
    batch(() => {
      this.step.value = step;
      this.heard.value = false;
      this.secondsLeft.value = SECONDS_PER_BUTTON;
    });
    this.after(1000, () => this.countDown());
  }

  private countDown(): void {
    this.secondsLeft.value -= 1;
    if (this.secondsLeft.value > 0) this.after(1000, () => this.countDown());
    else if (++this.silences < MOST_SILENCES) this.skip();
    else if (ESSENTIAL_BUTTONS.every((name) => this.taught.value.some(({ button }) => button === name)))
      this.save();
    else this.cancel();
  }

  private after(delayMs: number, then: () => void): void {
    clearTimeout(this.timer);
    if (!this.over) this.timer = setTimeout(then, delayMs);
  }

  private finish(taught: readonly Learned[]): void {
    if (this.over) return;
    this.over = true;
    clearTimeout(this.timer);
    this.end(taught);
  }
}
