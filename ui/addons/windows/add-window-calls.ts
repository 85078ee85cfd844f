import type { AddonContext } from '../context.js';
import { addBrowseCall } from './browse.js';
import { addBusyDialog } from './busy-dialog.js';
import { addDialogCalls } from './dialog-calls.js';
import { Escape } from './escape.js';
import { addNoticeCalls } from './notice-calls.js';
import { addProgressCalls } from './progress-calls.js';
import { addPropertyCalls } from './property-calls.js';

/** The host's side of xbmcgui. */
export function addWindowCalls(context: AddonContext): void {
  const escape = new Escape(context);
  addDialogCalls(context, escape);
  addBrowseCall(context, escape);
  addProgressCalls(context, escape);
  addNoticeCalls(context);
  addBusyDialog(context);
  addPropertyCalls(context);
}
