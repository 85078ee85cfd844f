import { signal } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Prompts } from '../events/notices.js';
import { actionNamed } from '../input/action-names.js';
import { ticking } from '../locale/clock.js';
import { formatDuration } from '../locale/format.js';
import { msg } from '../locale/message.js';
import { InputError, messageOf } from '../logging/errors.js';

const MOST_ALARMS = 200;
const MAX_TEXT_LENGTH = 32_768;
/** A timer of Node's cannot wait longer. */
const MAX_DAYS = 24;
const OFFERED_MINUTES = [5, 10, 15, 30, 45, 60, 90, 120];
/** The name under which skins and remotes set the sleep timer. */
const SLEEP_TIMER = 'shutdowntimer';

interface Alarm {
  name: string;
  command: string;
  seconds: number;
  loop: boolean;
}

/** A bare number counts minutes, and with colons it is `mm:ss` or `hh:mm:ss`. */
function secondsIn(time: string): number {
  const parts = time.split(':').map((part) => (part.trim() === '' ? NaN : Number(part)));
  const seconds = parts.length === 1 ? 60 * Number(time) : parts.reduce((sum, part) => sum * 60 + part);
  if (!(seconds >= 0)) throw new InputError(`AlarmClock takes minutes or hh:mm:ss, and not "${time}"`);
  if (seconds > MAX_DAYS * 86_400) throw new InputError(`an alarm cannot wait longer than ${MAX_DAYS} days`);
  return seconds;
}

/** Commands that run later. As in Kodi, they are forgotten when the box stops. */
class Alarms {
  private readonly running = signal<ReadonlyMap<string, { due: number; timer: NodeJS.Timeout }>>(new Map());

  constructor(private readonly core: Core) {}

  /** Undefined when there is no such alarm. */
  secondsLeft(name: string): number | undefined {
    const alarm = this.running.value.get(name.toLowerCase());
    return alarm && Math.max(0, (alarm.due - performance.now()) / 1000);
  }

  /** It replaces one of the same name. */
  set(alarm: Alarm): void {
    const { name, command, seconds, loop } = alarm;
    if (loop && seconds < 1) throw new InputError('an alarm that repeats must wait a second at least');
    if (name.length + command.length > MAX_TEXT_LENGTH) throw new InputError('the alarm is too long');
    this.cancel(name);
    if (this.running.peek().size >= MOST_ALARMS)
      throw new InputError(`${MOST_ALARMS} alarms are set already`);
    const timer = setTimeout(() => void this.ring(alarm), seconds * 1000).unref();
    const due = performance.now() + seconds * 1000;
    this.running.value = new Map(this.running.peek()).set(name.toLowerCase(), { due, timer });
  }

  /** Returns whether there was such an alarm. */
  cancel(name: string): boolean {
    const others = new Map(this.running.peek());
    clearTimeout(others.get(name.toLowerCase())?.timer);
    if (!others.delete(name.toLowerCase())) return false;
    this.running.value = others;
    return true;
  }

  private async ring(alarm: Alarm): Promise<void> {
    const { actions, builtins, notices, log } = this.core;
    const { name, command } = alarm;
    if (alarm.loop) this.set(alarm);
    else this.cancel(name);
    const action = builtins.has(command) ? undefined : actionNamed(command);
    try {
      if (command === '') notices.emit({ title: name, text: msg('The time is up.') });
      else if (action) actions.perform({ name: action });
      else await builtins.run(command);
    } catch (error) {
      // It would fail again each time, also long after its add-on has gone.
      if (alarm.loop) this.cancel(name);
      log.warn(`the alarm ${name} failed: ${messageOf(error)}`);
    }
  }
}

/** `AlarmClock(name,command[,time][,silent][,loop])`, `CancelAlarm(name[,silent])` and their infos. */
export function addAlarms(core: Core, prompts: Prompts): void {
  const { builtins, info, notices, strings } = core;
  const alarms = new Alarms(core);
  const secondly = ticking(1000);
  const titleOf = (name: string) => (name.toLowerCase() === SLEEP_TIMER ? msg('Sleep timer') : name);

  async function askForSeconds(name: string): Promise<number | undefined> {
    const options = OFFERED_MINUTES.map((count) => msg('{0} min', count));
    const minutes = OFFERED_MINUTES[(await prompts.choose(titleOf(name), options)) ?? -1];
    return minutes && minutes * 60;
  }

  /** Whoever reads it is computed again each second, while the alarm runs. */
  function countdown(name: string): number | undefined {
    const left = alarms.secondsLeft(name);
    if (left !== undefined) secondly();
    return left;
  }

  builtins.add({
    AlarmClock: async ([name = '', command = '', ...rest]) => {
      const flags = rest.map((flag) => flag.toLowerCase());
      const [time = ''] = flags;
      const seconds = ['', 'silent', 'loop'].includes(time) ? await askForSeconds(name) : secondsIn(time);
      if (seconds === undefined) return;
      alarms.set({ name, command, seconds, loop: flags.includes('loop') });
      if (!flags.includes('silent') && !flags.includes('true'))
        notices.emit({ title: titleOf(name), text: msg('Due in {0}', formatDuration(seconds)) });
    },
    CancelAlarm: ([name = '', silent = '']) => {
      if (alarms.cancel(name) && !['silent', 'true'].includes(silent.toLowerCase()))
        notices.emit({ title: titleOf(name), text: msg('The alarm was cancelled.') });
    },
  });
  info.booleans.add({
    'System.HasAlarm': ([name = '']) => alarms.secondsLeft(name) !== undefined,
    'System.AlarmLessOrEqual': ([name = '', seconds]) => (countdown(name) ?? Infinity) <= Number(seconds),
  });
  info.labels.add({
    'System.AlarmPos': () => {
      const left = countdown(SLEEP_TIMER);
      if (left === undefined) return '';
      return strings.say(left > 60 ? msg('{0} min', Math.round(left / 60)) : msg('{0} s', Math.round(left)));
    },
  });
}
