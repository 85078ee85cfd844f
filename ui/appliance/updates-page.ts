import { imageVersion } from '../../system/appliance/folders.js';
import { BUNDLE_NAME, type UpdateStatus } from '../../system/appliance/updater.js';
import { childPath, nameOf } from '../../system/files/paths.js';
import { msg, type Message } from '../../system/locale/message.js';
import { row, type ApplianceContext, type Row } from './context.js';

function describe({ state, percent }: UpdateStatus): Message {
  return {
    idle: msg('None'),
    downloading: msg('Downloading, {0}%', percent),
    installing: msg('Installing, {0}%', percent),
    installed: msg('Restart to finish'),
    failed: msg('Failed'),
    updated: msg('Finished'),
    rolledback: msg('Undone'),
  }[state];
}

/** Installing an update from the screen, and telling how any update ended. */
export class UpdateDialogs {
  private address = 'https://';
  /** The viewer began the update that is under way, and so is asked what next. A client sees to that itself. */
  private viewerBegan = false;

  constructor(private readonly context: ApplianceContext) {
    const { status } = context.updater;
    let last = status.peek().state;
    status.subscribe(({ state }) => {
      if (state !== last && !this.viewerBegan) queueMicrotask(() => void this.announce());
      last = state;
    });
  }

  rows(): Row[] {
    const { context } = this;
    const { core, updater } = context;
    const [version, enabled] = [imageVersion(), () => !updater.busy];
    return [
      row(context, msg('Version'), msg('The version of the system that is running.'), {
        value: () => version,
      }),
      row(
        context,
        msg('Update'),
        msg('If a new version does not start, the box goes back to this one by itself.'),
        {
          shown: () => updater.status.value.state !== 'idle',
          value: () => core.strings.say(describe(updater.status.value)),
          activate: () => (updater.busy ? this.showProgress() : this.tellOutcome()),
        },
      ),
      row(
        context,
        msg('Install from a USB stick'),
        msg('Copy the file that ends in .raucb to a stick, and plug it in.'),
        { enabled, activate: () => this.fromDrive() },
      ),
      row(
        context,
        msg('Install from an address'),
        msg('The box downloads the update, and checks its signature.'),
        { enabled, activate: () => this.fromAddress() },
      ),
    ];
  }

  private async fromDrive(): Promise<void> {
    const { dialogs, files, library, pickFile } = this.context;
    const onDrive = async ({ path }: { path: string }) =>
      (await files.names(path).catch(() => []))
        .filter((name) => BUNDLE_NAME.test(name) && !name.startsWith('.'))
        .map((name) => childPath(path, name));
    const found = (await Promise.all(library.sources.drives.peek().map(onDrive))).flat();
    const heading = msg('Choose an update');
    const index =
      found.length > 0 ? await dialogs.choose(heading, [...found.map(nameOf), msg('Look elsewhere')]) : 0;
    const path =
      index === undefined ? undefined : (found[index] ?? (await pickFile({ heading, pattern: BUNDLE_NAME })));
    if (!path) return;
    const question = {
      title: msg('Install this update?'),
      text: msg('{0} replaces the system. Your library and settings are kept.', nameOf(path)),
      yes: msg('Install'),
      no: msg('Cancel'),
    };
    if (await dialogs.confirm(question)) await this.install(path);
  }

  private async fromAddress(): Promise<void> {
    const typed = await this.context.dialogs.askForText({
      heading: msg('Address of the update'),
      text: this.address,
    });
    if (typed) await this.install((this.address = typed.trim()));
  }

  private async install(source: string): Promise<void> {
    this.viewerBegan = !this.context.updater.busy;
    try {
      await Promise.all([this.context.updater.install(source), this.showProgress()]);
    } finally {
      this.viewerBegan = false;
    }
    await this.tellOutcome();
  }

  private async showProgress(): Promise<void> {
    const { core, dialogs, updater } = this.context;
    const text = () => {
      const words = core.strings.say(describe(updater.status.value));
      return { text: words, markup: words };
    };
    await dialogs.showProgress(msg('Update'), text, (report, abort) => {
      abort.addEventListener('abort', () => {
        updater.cancelDownload();
        if (updater.status.peek().state === 'installing')
          core.notices.emit({
            icon: 'info',
            title: msg('The update goes on'),
            text: msg('It cannot be stopped while it is written.'),
          });
      });
      let unwatch: (() => void) | undefined;
      return new Promise<void>((resolve) => {
        unwatch = updater.status.subscribe(({ percent }) =>
          updater.busy ? report(percent / 100) : resolve(),
        );
      }).finally(() => unwatch?.());
    });
  }

  private async announce(): Promise<void> {
    const { core, updater } = this.context;
    const status = updater.status.peek();
    if (status.state === 'rolledback') await this.tellOutcome();
    else if (status.state === 'updated')
      core.notices.emit({ icon: 'info', title: msg('Hearth has been updated'), text: imageVersion() });
    else if (status.state === 'failed')
      core.notices.emit({ icon: 'error', title: msg('The update failed'), text: status.error });
    else if (status.state === 'installed')
      core.notices.emit({ icon: 'info', title: msg('The update is installed'), text: describe(status) });
  }

  private async tellOutcome(): Promise<void> {
    const { dialogs, updater, reboot } = this.context;
    const { state, error } = updater.status.peek();
    if (state === 'failed') await dialogs.tell(msg('The update failed'), error);
    if (state === 'rolledback')
      await dialogs.tell(
        msg('The update was undone'),
        msg(
          'The new version did not start properly, so the box went back to {0}. Your library and settings are kept.',
          imageVersion(),
        ),
      );
    if (state !== 'installed') return;
    const question = {
      title: msg('The update is installed'),
      text: msg('It takes effect when the box restarts.'),
      yes: msg('Restart now'),
      no: msg('Later'),
    };
    if (await dialogs.confirm(question)) await reboot();
  }
}
