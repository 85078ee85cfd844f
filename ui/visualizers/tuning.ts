// Turns the knobs of the graph that is on screen.
import { effect } from '@preact/signals-core';
import { clamp } from '../../system/graphics/geometry.js';
import { msg } from '../../system/locale/message.js';
import type { Knob } from '../../visualizers/scene.js';
import type { Show } from '../../visualizers/show/show.js';
import { ask } from '../dialogs/ask.js';
import type { MediaContext } from '../media/context.js';
import { Form, SETTING_TEMPLATES, type FormRow } from '../windows/form.js';
import type { WindowSpec } from '../windows/window.js';

const IDS = { heading: 2, list: 5, firstRow: 200 };
/** With more knobs than this, the viewer first picks a group. */
const ONE_PAGE = 12;

export const TUNING: WindowSpec = {
  id: 10121,
  name: 'visualisationsettings',
  file: 'DialogSettings.xml',
  title: msg('Tune'),
  kind: 'dialog',
};

/** Without the last digits, which sums of steps get wrong. */
const tidy = (value: number): number => Number(value.toPrecision(10));

function knobRow(show: Show, knob: Knob, label: string): FormRow {
  const { choices, step } = knob;
  const decimals = clamp(Math.ceil(-Math.log10(step)), 0, 8);
  const stepped = (direction: number) =>
    choices
      ? (show.valueOf(knob) + direction + choices.length) % choices.length
      : tidy(show.valueOf(knob) + direction * step);
  return {
    label,
    value: () => choices?.[show.valueOf(knob)] ?? show.valueOf(knob).toFixed(decimals),
    step: (direction) => show.turn(knob, stepped(direction)),
    activate: () => (choices ? show.turn(knob, stepped(1)) : show.reset([knob])),
  };
}

export async function tune({ core, dialogs, windows, visualizers }: MediaContext): Promise<void> {
  const show = visualizers.show.peek();
  const [preset, knobs = []] = [show?.preset.peek(), show?.knobs.peek()];
  if (!show || !preset || knobs.length === 0 || show.held.peek()) return;
  const groups = [...new Set(knobs.map(({ group }) => group))];
  const over = new AbortController();
  const { signal } = over;

  function showPage(heading: string, some: readonly Knob[], labelOf: (knob: Knob) => string, on: Show) {
    const rows = some.map((knob) => knobRow(on, knob, labelOf(knob)));
    const reset = { label: core.strings.say(msg('Undo all changes')), activate: () => on.reset(some) };
    return ask(
      windows,
      TUNING,
      (window) => {
        window.bind(IDS.heading, { label: heading });
        new Form(window, IDS.list, SETTING_TEMPLATES, IDS.firstRow).fill([...rows, reset]);
      },
      { signal },
    );
  }

  const unwatch = effect(() => {
    if (visualizers.show.value !== show || show.preset.value?.id !== preset.id) over.abort();
  });
  show.held.value = true;
  try {
    if (knobs.length <= ONE_PAGE || groups.length === 1) {
      const labelOf = ({ group, label }: Knob) =>
        groups.length > 1 && group ? `${group} · ${label}` : label;
      await showPage(preset.name, knobs, labelOf, show);
      return;
    }
    const pick = (last: number) => dialogs.for({ signal }).choose(preset.name, groups, last);
    for (let picked = await pick(0); picked !== undefined; picked = await pick(picked)) {
      const name = groups[picked] ?? '';
      const some = knobs.filter(({ group }) => group === name);
      await showPage(name, some, ({ label }) => label, show);
    }
  } finally {
    unwatch();
    show.held.value = false;
  }
}
