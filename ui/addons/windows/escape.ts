import { setTimeout as sleep } from 'node:timers/promises';
import type { Run } from '../../../addons/workers/workers.js';
import type { Action } from '../../../system/commands/actions.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import type { Dialogs } from '../../dialogs/dialogs.js';
import { isBack } from '../../windows/window-manager.js';
import type { Window } from '../../windows/window.js';
import type { AddonContext } from '../context.js';

/** So many presses of Back in a row, without getting out, end a run: on one dialog or window, and on any. */
const MOST_BACKS = { alike: 5, all: 12 };
/** Those of the common dialogs, the keyboard and the file browser. */
const HEADINGS = [1, 311, 411];
/** A run that comes back on screen this soon after Home is ended. */
const AFTER_HOME_MS = 2000;
/** A pause this long between two dialogs shows that the viewer did get out. */
const FREE_MS = 3000;
const MOST_SHOWN = 24;
/** After a burst of this many, a run's dialogs open no faster than the pace. */
const BURST = 20;
const PACE_MS = 200;
const GRACE_MS = 1000;

interface Standing {
  /** What each press of Back in a row was aimed at. */
  backs: string[];
  clearedAt: number;
  sentHomeAt: number;
  /** When its openings so far would be over, had each kept to the pace. */
  pacedUntil: number;
}

function likenessOf(window: Window | undefined): string {
  const headings = window?.spec.built ? [] : HEADINGS.map((id) => window?.find(id)?.label);
  return [window?.spec.id, ...headings].join();
}

function spareBacks({ backs }: Standing): number {
  const alike = backs.filter((target) => target === backs.at(-1)).length;
  return Math.min(MOST_BACKS.alike - alike, MOST_BACKS.all - backs.length);
}

/** Knows which runs have something on screen, and ends one that would keep the viewer there. */
export class Escape {
  /** One entry for each dialog or window, the latest last. */
  private readonly shown: Run[] = [];
  private readonly standings = new WeakMap<Run, Standing>();
  private actions = 0;

  constructor(private readonly context: AddonContext) {
    context.windows.acting.on((action) => this.noteAction(action));
    context.windows.roused.on(() => this.watchForHome());
  }

  /** Counts something as on screen until the returned function is called. Undefined when the run is over. */
  enter(run: Run): (() => void) | undefined {
    const standing = this.standingOf(run);
    const now = performance.now();
    if (now - standing.sentHomeAt < AFTER_HOME_MS) this.end(run, msg('It kept coming back after Home.'));
    if (spareBacks(standing) <= 0 && now - standing.clearedAt < FREE_MS)
      this.end(run, msg('It kept opening dialogs.'));
    if (run.signal.aborted) return undefined;
    const count = this.shown.filter(({ addon }) => addon.id === run.addon.id).length;
    if (count >= MOST_SHOWN)
      throw new InputError(`an add-on may show ${MOST_SHOWN} dialogs and windows at once`);
    if (!this.shown.includes(run) && now - standing.clearedAt >= FREE_MS) standing.backs = [];
    this.shown.push(run);
    return () => {
      this.shown.splice(this.shown.lastIndexOf(run), 1);
      standing.clearedAt = performance.now();
    };
  }

  /** Waits while a run opens things faster than anyone could read them. */
  async pace(run: Run): Promise<void> {
    const standing = this.standingOf(run);
    standing.pacedUntil = Math.max(standing.pacedUntil, performance.now()) + PACE_MS;
    const early = standing.pacedUntil - performance.now() - BURST * PACE_MS;
    if (early > 0) await sleep(early, undefined, { signal: run.signal }).catch(() => undefined);
  }

  /** Asks on a run's behalf. The dialog closes with the run, or after `autoclose` milliseconds. */
  async ask<T>(
    run: Run,
    question: (dialogs: Dialogs, closed: AbortSignal) => Promise<T>,
    autoclose = 0,
  ): Promise<T | undefined> {
    await this.pace(run);
    const leave = this.enter(run);
    if (!leave) return undefined;
    const closer = new AbortController();
    const close = () => closer.abort();
    const timer = autoclose > 0 ? setTimeout(close, Math.min(autoclose, 2 ** 31 - 1)) : undefined;
    run.signal.addEventListener('abort', close);
    try {
      const dialogs = this.context.dialogs.for({ owner: run.addon.id, signal: closer.signal });
      return await question(dialogs, closer.signal);
    } finally {
      clearTimeout(timer);
      run.signal.removeEventListener('abort', close);
      leave();
    }
  }

  /** Back has led to an earlier window, so the presses so far have not been in vain. */
  forgive(run: Run): void {
    this.standingOf(run).backs = [];
  }

  end(run: Run, why: Message): void {
    if (run.signal.aborted) return;
    const { log, notices, strings } = this.context.core;
    log.warn(`${run.addon.id} was stopped. ${strings.say(why)}`);
    notices.emit({ icon: 'warning', title: msg('{0} was stopped', run.addon.manifest.name), text: why });
    run.stop(GRACE_MS);
  }

  private get onTop(): Run | undefined {
    const owner = this.context.windows.top?.spec.owner;
    return this.shown.findLast(({ addon }) => addon.id === owner);
  }

  private noteAction(action: Action): void {
    this.actions++;
    const run = this.onTop;
    if (!run || action.repeated) return;
    const standing = this.standingOf(run);
    standing.backs = isBack(action) ? [...standing.backs, likenessOf(this.context.windows.top)] : [];
    if (spareBacks(standing) < 0) this.end(run, msg('It did not respond to Back.'));
  }

  /** Home is a built-in and no action, so it is known by its effect. */
  private watchForHome(): void {
    const [run, actions] = [this.onTop, this.actions];
    if (!run) return;
    queueMicrotask(() => {
      if (actions === this.actions && this.context.windows.top?.spec.name === 'home')
        this.standingOf(run).sentHomeAt = performance.now();
    });
  }

  private standingOf(run: Run): Standing {
    const fresh = { backs: [], clearedAt: -Infinity, sentHomeAt: -Infinity, pacedUntil: 0 };
    const standing = this.standings.get(run) ?? fresh;
    this.standings.set(run, standing);
    return standing;
  }
}
