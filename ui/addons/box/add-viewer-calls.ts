import { warn } from '../../../addons/box/warn.js';
import { hostCall } from '../../../addons/workers/calls.js';
import { oneOf, string } from '../../../system/rpc/schema.js';
import type { AddonContext } from '../context.js';
import { labelOf, LONGEST_TEXT } from '../windows/labels.js';

const [HEADING, TEXT] = [1, 5] as const;

/** Fills the text viewer that an add-on has opened with `ActivateWindow`. The text outlasts the run. */
export function addViewerCalls(context: AddonContext): void {
  const { addons, windows } = context;
  addons.calls.add({
    'viewer.fill': hostCall({ control: oneOf([HEADING, TEXT]), text: string() }, ({ control, text }, run) => {
      const viewer = windows.findOpen('textviewer');
      const label = labelOf(context, run.addon, text, control === TEXT ? LONGEST_TEXT : undefined);
      if (viewer) viewer.bind(control, { label });
      else warn(addons.calls, run, 'the text viewer is not open, so its text is not shown');
    }),
  });
}
