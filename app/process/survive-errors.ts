import type { Notices } from '../../system/events/notices.js';
import { msg } from '../../system/locale/message.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import type { Log } from '../../system/logging/log.js';

/** A fault in one feature must not take the picture off the TV. */
export function surviveErrors(log: Log, notices: Notices): void {
  let lastShown: { text: string; at: number } | undefined;
  const handle = (error: unknown) => {
    if (!(error instanceof InputError)) {
      log.error({ err: error }, `unexpected error: ${messageOf(error)}`);
      return;
    }
    const text = error.message;
    // Showing a notice can raise the same error again, which would never end.
    if (lastShown?.text === text && performance.now() - lastShown.at < 1000) return;
    lastShown = { text, at: performance.now() };
    log.warn(text);
    notices.emit({ icon: 'error', title: msg('That did not work'), text });
  };
  process.on('unhandledRejection', handle).on('uncaughtException', handle);
  // A reader that went away, such as `head`, is no fault of the box.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
