import { hostCall } from '../../../addons/workers/calls.js';
import { clamp } from '../../../system/graphics/geometry.js';
import { integer, withDefault } from '../../../system/rpc/schema.js';
import type { AddonContext } from '../context.js';
import { text } from './dialog-calls.js';
import { labelOf } from './labels.js';

const ICONS = ['', 'info', 'warning', 'error'];
const SHORTEST_MS = 1000;
const USUAL_MS = 5000;
const LONGEST_MS = 30_000;
/** After a burst of this many, an add-on's toasts are dropped unless they keep to the pace. */
const BURST = 5;
const PACE_MS = 5000;

export function addNoticeCalls(context: AddonContext): void {
  const { addons, core } = context;
  const paces = new Map<string, { until: number; warned: boolean }>();

  function admits(id: string): boolean {
    const now = performance.now();
    const { until = now, warned = false } = paces.get(id) ?? {};
    const admitted = until - now < BURST * PACE_MS - PACE_MS / 2;
    if (!admitted && !warned) core.log.warn(`${id} sends notifications too fast, so some are not shown`);
    paces.set(id, { until: admitted ? Math.max(until, now) + PACE_MS : until, warned: !admitted });
    return admitted;
  }

  addons.calls.add({
    'dialog.notification': hostCall(
      { heading: text(), text: text(), icon: text(), time: withDefault(integer(), 0) },
      ({ heading, text, icon, time }, { addon }) => {
        if (!admits(addon.id)) return;
        core.notices.emit({
          title: labelOf(context, addon, heading),
          text: labelOf(context, addon, text),
          icon: ICONS.includes(icon) ? icon : addons.guard.image(addon, icon),
          durationMs: time > 0 ? clamp(time, SHORTEST_MS, LONGEST_MS) : USUAL_MS,
        });
      },
    ),
  });
}
