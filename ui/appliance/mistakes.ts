import { msg } from '../../system/locale/message.js';
import type { ApplianceContext } from './context.js';

/** Over a start-up playlist it closes by itself: that box may have no remote. */
const UNATTENDED_MS = 60_000;

/** Shows what is wrong in hearth.toml, at each start until the viewer has closed it. */
export class Mistakes {
  private shown = 0;
  private open?: AbortController;

  constructor(private readonly context: ApplianceContext) {
    context.core.info.labels.add({
      'Hearth.Provisioning.Mistakes': () => context.provisioning.handover.value?.mistakes.length ?? 0,
    });
  }

  showIfNew(): void {
    const { mistakes = [], seen = 0 } = this.context.provisioning.handover.peek() ?? {};
    if (mistakes.length > Math.max(seen, this.shown)) void this.show();
  }

  async show(): Promise<void> {
    const { core, dialogs, provisioning } = this.context;
    const handover = provisioning.handover.peek();
    if (!handover) return;
    const { mistakes, file, playlist } = handover;
    const say = core.strings.say.bind(core.strings);
    const waiting = provisioning.waiting.map((line) => ({
      line,
      message: say(msg('still being tried. {0}', provisioning.delays.get(line) ?? '')),
    }));
    const lines = [...mistakes, ...waiting]
      .sort((first, second) => first.line - second.line)
      .map(({ line, message }) =>
        say(line > 0 ? msg('Line {0}: {1}', line, message) : msg('The file: {0}', message)),
      );
    const advice =
      mistakes.length > 0
        ? msg('All else has been applied. Correct the file on the card, and start the box again.')
        : msg('The file has no mistakes.');
    this.shown = mistakes.length;
    this.open?.abort();
    const closing = (this.open = new AbortController());
    if (playlist) setTimeout(() => closing.abort(), UNATTENDED_MS).unref();
    const title = mistakes.length > 0 ? msg('Mistakes in {0}', file) : file;
    await dialogs.for({ signal: closing.signal }).showText(title, [say(advice), '', ...lines].join('\n'));
    // Stopping Hearth closes every window, and does not mean that it was read.
    if (!closing.signal.aborted && this.context.windows.active) await provisioning.markSeen(mistakes.length);
  }
}
