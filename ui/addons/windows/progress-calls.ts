import { signal, type Signal } from '@preact/signals-core';
import { once } from 'node:events';
import { hostCall } from '../../../addons/workers/calls.js';
import type { Run } from '../../../addons/workers/workers.js';
import type { Formatted } from '../../../system/info/registry.js';
import { integer, number, optional, string } from '../../../system/rpc/schema.js';
import type { AddonContext } from '../context.js';
import { flag, text } from './dialog-calls.js';
import type { Escape } from './escape.js';
import { Held } from './held.js';
import { labelOf } from './labels.js';

interface Task {
  heading: Signal<Formatted>;
  text: Signal<Formatted>;
  percent: Signal<number>;
  done: AbortController;
}

const LIMIT = { most: 16, of: 'progress dialogs' };

/** The worker numbers its progress dialogs, and hears `progress.cancelled` with that `id` when the viewer closes one. */
export function addProgressCalls(context: AddonContext, escape: Escape): void {
  const { addons, core } = context;
  const background = signal<readonly Task[]>([]);
  const tasks = new Held<Task>(LIMIT, (task) => {
    task.done.abort();
    background.value = background.value.filter((other) => other !== task);
  });

  async function show(run: Run, id: number, task: Task): Promise<void> {
    let unwatch: (() => void) | undefined;
    const work = (report: (fraction: number) => void) => {
      unwatch = task.percent.subscribe((percent) => report(percent / 100));
      return once(task.done.signal, 'abort');
    };
    try {
      await escape.ask(run, async (dialogs) => {
        if (!task.done.signal.aborted)
          await dialogs.showProgress(task.heading.value, () => task.text.value, work);
      });
    } finally {
      unwatch?.();
      if (!task.done.signal.aborted) run.emit('progress.cancelled', { id });
    }
  }

  const latest = () => background.value.at(-1);
  core.info.booleans.add({ 'Hearth.AddonIsBusy': () => latest() !== undefined });
  core.info.labels.add({
    'Hearth.AddonTask.Heading': () => latest()?.heading.value ?? '',
    'Hearth.AddonTask.Text': () => latest()?.text.value ?? '',
    'Hearth.AddonTask.Percent': () => latest()?.percent.value ?? 0,
  });

  addons.calls.add({
    'progress.open': hostCall(
      { id: integer(), heading: text(), text: text(), background: flag() },
      (asked, run) => {
        if (run.signal.aborted) return;
        const task = tasks.add(run, asked.id, () => ({
          heading: signal(labelOf(context, run.addon, asked.heading)),
          text: signal(labelOf(context, run.addon, asked.text)),
          percent: signal(0),
          done: new AbortController(),
        }));
        if (asked.background) background.value = [...background.value, task];
        else void show(run, asked.id, task);
      },
    ),
    'progress.update': hostCall(
      { id: integer(), percent: optional(number()), heading: optional(string()), text: optional(string()) },
      (asked, run) => {
        const task = tasks.get(run, asked.id);
        if (!task) return;
        task.percent.value = asked.percent ?? task.percent.value;
        for (const part of ['heading', 'text'] as const) {
          const words = asked[part];
          if (words !== undefined) task[part].value = labelOf(context, run.addon, words);
        }
      },
    ),
    'progress.close': hostCall({ id: integer() }, ({ id }, run) => tasks.remove(run, id)),
  });
}
