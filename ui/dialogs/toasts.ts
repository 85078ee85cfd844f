import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import type { Notice } from '../../system/events/notices.js';
import { textOf } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import type { WindowManager } from '../windows/window-manager.js';
import { isMessage, say } from './text.js';

const IDS = { icon: 400, title: 401, text: 402 };
const DEFAULT_MS = 5000;
/** How long a toast stays at least, when others are waiting. */
const HURRIED_MS = 2000;
const MOST_WAITING = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const ICONS = new Map([
  ['', 'DefaultIconInfo.png'],
  ['info', 'DefaultIconInfo.png'],
  ['warning', 'DefaultIconWarning.png'],
  ['error', 'DefaultIconError.png'],
]);

/** Shows notices one at a time. */
export class Toasts {
  private readonly current = signal<{ notice: Notice; since: number } | undefined>(undefined);
  private waiting: Notice[] = [];
  private timer?: NodeJS.Timeout;
  private unwatch?: () => void;

  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
  ) {
    const { strings } = core;
    windows.catalogue.add({
      id: 10107,
      name: 'notification',
      aliases: ['infodialog'],
      file: 'DialogNotification.xml',
      title: msg('Notification'),
      kind: 'overlay',
      zorder: 100,
      behaviour: (window) => {
        const notice = () => this.current.value?.notice;
        window.bind(IDS.icon, { label: () => ICONS.get(notice()?.icon ?? '') ?? notice()?.icon ?? '' });
        window.bind(IDS.title, { label: () => say(strings, notice()?.title ?? '') });
        window.bind(IDS.text, { label: () => say(strings, notice()?.text ?? '') });
        return {};
      },
    });
  }

  start(): void {
    this.unwatch = this.core.notices.on((notice) => this.add(notice));
  }

  stop(): void {
    clearTimeout(this.timer);
    this.unwatch?.();
  }

  private add(notice: Notice): void {
    const shown = this.timer && this.current.peek();
    const titleOf = ({ title }: Notice) => textOf(say(this.core.strings, title));
    // A new value of what is showing, such as a delay being adjusted, takes its place. A client's
    // messages, whose titles are plain strings, often share one title and must each be read.
    const replaces =
      shown &&
      notice.icon !== 'error' &&
      isMessage(notice.title) &&
      titleOf(shown.notice) === titleOf(notice);
    this.waiting = replaces ? [notice, ...this.waiting] : [...this.waiting, notice].slice(-MOST_WAITING);
    if (replaces || !shown) this.showNext();
    else this.schedule();
  }

  private showNext(): void {
    const { windows } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    const notice = this.waiting.shift();
    if (!notice) {
      windows.closeDialog(windows.findOpen('notification'));
      return;
    }
    this.current.value = { notice, since: performance.now() };
    windows.activate('notification');
    this.schedule();
  }

  private schedule(): void {
    const { notice, since = 0 } = this.current.peek() ?? {};
    const duration = Math.min(
      notice?.durationMs ?? DEFAULT_MS,
      this.waiting.length > 0 ? HURRIED_MS : LONGEST_TIMER_MS,
    );
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.showNext(), Math.max(0, since + duration - performance.now()));
  }
}
