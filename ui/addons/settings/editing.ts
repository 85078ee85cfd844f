import type { Addon } from '../../../addons/store/store.js';
import type { Dialogs } from '../../dialogs/dialogs.js';
import type { AddonContext } from '../context.js';
import type { Draft } from './draft.js';
import type { Wording } from './wording.js';

/** What the parts of one open settings dialog share. */
export interface Editing {
  context: AddonContext;
  addon: Addon;
  draft: Draft;
  wording: Wording;
  /** They belong to the add-on, and close with the settings dialog. */
  dialogs: Dialogs;
}
