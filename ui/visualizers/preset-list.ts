import { computed } from '@preact/signals-core';
import { msg } from '../../system/locale/message.js';
import type { Show } from '../../visualizers/show/show.js';
import { Container } from '../controls/containers/container.js';
import type { MediaContext } from '../media/context.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';

const IDS = { heading: 1, list: 3, cancel: 7, unused: [5, 6, 8] };
const TITLE = msg('Presets');

function behaviour({ core, windows, visualizers }: MediaContext, window: Window): Behaviour {
  const close = () => windows.closeDialog(window);
  let unwatch: (() => void) | undefined;
  window.bind(IDS.heading, { label: core.strings.say(TITLE) });
  window.bind(IDS.cancel, { label: core.strings.say(msg('Cancel')), click: close });
  for (const id of IDS.unused) window.bind(id, { shown: () => false });

  function fill(show: Show | undefined): void {
    const presets = show?.presets.value ?? [];
    const current = presets.findIndex(({ id }) => id === show?.preset.value?.id);
    const items = presets.map((preset, index) => ({
      label: preset.name,
      selected: index === current,
      activate() {
        close();
        return show?.choose(preset);
      },
    }));
    window.find(IDS.list, Container)?.setItems(items, Math.max(0, current));
  }

  return {
    opened() {
      void visualizers.show.peek()?.scan();
      // A scan that finds nothing new must not move the focus.
      const files = computed(() =>
        visualizers.show.value?.presets.value.map(({ edition }) => edition).join(),
      );
      unwatch = files.subscribe(() => fill(visualizers.show.value));
    },
    closed: () => unwatch?.(),
  };
}

export const presetList = (context: MediaContext): WindowSpec => ({
  id: 10122,
  name: 'visualisationpresetlist',
  file: 'DialogSelect.xml',
  title: TITLE,
  kind: 'dialog',
  behaviour: (window) => behaviour(context, window),
});
