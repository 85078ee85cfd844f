import type { MediaContext } from '../media/context.js';
import type { FilePicker } from '../media/file-picker.js';
import type { Folders } from '../media/folders.js';

/** What the screens for add-ons, and those that add-ons open, work with. */
export interface AddonContext extends MediaContext {
  picker: FilePicker;
  folders: Folders;
}
