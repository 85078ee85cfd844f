import type { TvControl } from '../cec/tv-control.js';
import type { Core } from '../core.js';
import { decodeText } from '../files/text.js';
import { buttonNamed } from '../input/keymap/button-names.js';
import { InputError } from '../logging/errors.js';
import { number, object, optional, string } from '../rpc/schema.js';
import { validate } from '../rpc/validate.js';
import type { Call } from './local-calls.js';

const MOST_PAYLOAD_BYTES = 16 * 1024;
const SWITCH_WORDS = { on: true, true: true, 1: true, off: false, false: false, 0: false };
const Notice = object({
  title: optional(string()),
  message: string(),
  seconds: optional(number({ minimum: 1, maximum: 600 })),
});

/** The methods, with their parameters after the player's id. */
const TRANSPORT = {
  play: ['Player.PlayPause', true],
  pause: ['Player.PlayPause', false],
  toggle: ['Player.PlayPause', 'toggle'],
  stop: ['Player.Stop'],
  next: ['Player.GoTo', 'next'],
  previous: ['Player.GoTo', 'previous'],
} as const;

function choose<T>(word: string, choices: Readonly<Record<string, T>>): T {
  const chosen = Object.entries(choices).find(([name]) => name === word.toLowerCase());
  if (!chosen) throw new InputError(`"${word}" is not one of ${Object.keys(choices).join(', ')}`);
  return chosen[1];
}

function numberIn(text: string, most: number, expected: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > most)
    throw new InputError(`"${text}" is not ${expected}`);
  return Number(text);
}

/** Text that only looks like JSON is a message like any other. */
function parseNotice(text: string): unknown {
  try {
    return text.startsWith('{') ? JSON.parse(text) : { message: text };
  } catch {
    return { message: text };
  }
}

/** What can be published under `PREFIX/command/`. */
export class Commands {
  private readonly byName: Record<string, (payload: string) => unknown> = {
    playback: (word) => this.onPlayer(choose(word, TRANSPORT)),
    seek: (text) => this.seek(numberIn(text, 86_399, 'a number of seconds within a day')),
    volume: (text) => this.setVolume(text),
    mute: (word) => this.call('Application.SetMute', [choose(word, { ...SWITCH_WORDS, toggle: 'toggle' })]),
    play: (address) => this.play(address),
    key: (name) => this.press(name),
    power: (word) => this.setAwake(choose(word, { ...SWITCH_WORDS, toggle: this.tv.asleep.peek() })),
    notify: (text) => this.notify(text),
  };

  constructor(
    private readonly core: Core,
    private readonly tv: TvControl,
    private readonly call: Call,
  ) {}

  async run(name: string, payload: Buffer): Promise<void> {
    if (payload.length > MOST_PAYLOAD_BYTES)
      throw new InputError(`a command may have ${MOST_PAYLOAD_BYTES} bytes at most`);
    const text = decodeText(payload).trim();
    // An empty message is how a retained one is deleted.
    if (text) await choose(name, this.byName)(text);
  }

  /** "Stop" when nothing plays is no mistake: an automation cannot know. */
  private async onPlayer([method, ...params]: readonly [string, ...unknown[]]): Promise<void> {
    const [player] = (await this.call('Player.GetActivePlayers')) as { playerid: number }[];
    if (player) await this.call(method, [player.playerid, ...params]);
  }

  private seek(to: number): Promise<void> {
    const [hours, minutes, seconds] = [to / 3600, (to / 60) % 60, to % 60].map(Math.floor);
    return this.onPlayer(['Player.Seek', { time: { hours, minutes, seconds } }]);
  }

  private setVolume(text: string): Promise<unknown> {
    const volume = /^[a-z]+$/i.test(text)
      ? choose(text, { up: 'increment', down: 'decrement' })
      : Math.round(numberIn(text, 100, 'a number from 0 to 100'));
    return this.call('Application.SetVolume', [volume]);
  }

  private play(file: string): Promise<unknown> {
    // A video that starts in standby would be paused at once.
    if (this.tv.asleep.peek()) void this.tv.activateSource();
    return this.call('Player.Open', [{ file }]);
  }

  private press(button: string): Promise<unknown> {
    if (!buttonNamed('remote', button)) throw new InputError(`a remote has no button "${button}"`);
    return this.call('Input.ButtonEvent', { button, keymap: 'R1' });
  }

  private setAwake(awake: boolean): Promise<unknown> {
    return awake ? this.tv.activateSource() : this.tv.sleep();
  }

  private notify(text: string): void {
    const notice = validate(Notice, parseNotice(text));
    if (!notice.ok)
      throw new InputError('JSON needs a message, and may have a title, and seconds from 1 to 600');
    const { title, message, seconds } = notice.value;
    const words = title ? { title, text: message } : { title: message };
    this.core.notices.emit({ ...words, icon: 'info', durationMs: seconds && seconds * 1000 });
  }
}
