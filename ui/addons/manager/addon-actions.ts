import { existsSync } from 'node:fs';
import { dataFolder } from '../../../addons/folders.js';
import type { Permission } from '../../../addons/guard/permissions.js';
import { askedPermissions, installWarning, runsCode } from '../../../addons/manifest/support.js';
import { dependantsOf } from '../../../addons/store/dependencies.js';
import type { Source } from '../../../addons/store/install/installer.js';
import { proposedPermissions, type Step } from '../../../addons/store/install/plan.js';
import type { Addon } from '../../../addons/store/store.js';
import { plainText } from '../../../library/items/facts.js';
import { nameOf as fileNameOf } from '../../../system/files/paths.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import type { AddonContext } from '../context.js';
import { nameOf } from './addon-item.js';
import { Questions } from './questions.js';

const namesOf = (all: readonly Pick<Addon, 'manifest'>[]) => all.map(nameOf).join(', ');

/** What the viewer can do with add-ons, each with its questions and its report. */
export class AddonActions {
  readonly questions: Questions;

  constructor(private readonly context: AddonContext) {
    this.questions = new Questions(context);
  }

  private get manager() {
    return this.context.addons.manager;
  }

  /** Shows the progress of fetching, then asks. Resolves to whether it was installed. */
  async install(source: Source, name: string): Promise<boolean> {
    const { dialogs, core } = this.context;
    let outcome = Promise.resolve<readonly Step[] | Message>([]);
    const progress: Promise<unknown> = dialogs.showProgress(
      msg('Add-ons'),
      msg('Getting {0}…', name),
      (onProgress, signal) => {
        return new Promise<void>((fetched) => {
          const consent = async (steps: readonly Step[]) => {
            fetched();
            await progress;
            return signal.aborted ? undefined : this.consent(steps, 'isUpdate' in source);
          };
          outcome = this.manager.installer
            .install(source, consent, { signal, onProgress })
            .catch((error: unknown) => (signal.aborted ? [] : msg('{0}', plainText(messageOf(error)))))
            .finally(fetched);
        });
      },
    );
    await progress;
    const result = await outcome;
    if ('english' in result) await dialogs.tell(msg('Nothing was installed'), result);
    const step = 'english' in result ? undefined : result[0];
    if (step)
      core.notices.emit({
        icon: 'info',
        title: nameOf(step),
        text: msg('Version {0} is installed.', step.manifest.version),
      });
    return step !== undefined;
  }

  async installFromZip(): Promise<void> {
    const { picker, files } = this.context;
    const path = await picker.pick({ heading: msg('Install from a zip'), pattern: /\.zip$/i });
    if (path)
      await this.install({ zip: fileNameOf(path), content: () => files.stream(path) }, fileNameOf(path));
  }

  async update(id: string): Promise<void> {
    const addon = this.manager.store.find(id);
    const offer = addon && this.manager.repositories.updateFor(addon);
    if (offer) await this.install({ offer, isUpdate: true }, nameOf(addon));
  }

  async checkForUpdates(): Promise<void> {
    const { dialogs, core } = this.context;
    const { repositories } = this.manager;
    const problems = await dialogs.showProgress(msg('Add-ons'), msg('Looking for updates…'), (_, signal) =>
      repositories.refresh(undefined, signal),
    );
    if (problems?.length)
      await dialogs.tell(msg('A repository cannot be read'), plainText(problems.join('\n')));
    else if (problems && repositories.updates.length === 0)
      core.notices.emit({ icon: 'info', title: msg('Add-ons'), text: msg('Everything is up to date.') });
  }

  async changePermissions(addon: Addon): Promise<void> {
    const question = {
      title: msg('Permissions'),
      text: msg('What {0} may do.', nameOf(addon)),
      choices: [msg('Save')],
    };
    const granted = await this.questions.permissions(
      question,
      addon.permissions,
      askedPermissions(addon.manifest),
    );
    if (granted) await this.manager.store.setPermissions(addon.id, granted);
  }

  async setEnabled(addon: Addon, enabled: boolean): Promise<void> {
    const { store } = this.manager;
    const needy = enabled ? [] : dependantsOf(addon.id, store.all.value).filter((other) => other.enabled);
    const question = {
      title: msg('Disable {0}?', nameOf(addon)),
      text: msg('These cannot run without it: {0}', namesOf(needy)),
      choices: [msg('Disable')],
    };
    if (needy.length === 0 || (await this.questions.choose(question)) === 0)
      await store.setEnabled(addon.id, enabled);
  }

  async uninstall(addon: Addon): Promise<void> {
    const { core, dialogs } = this.context;
    const { installer } = this.manager;
    try {
      const leaving = installer.removalOf([addon.id]);
      const hasData = leaving.some(({ id }) => existsSync(dataFolder(core.home, id)));
      const sentences = [
        leaving.length > 1
          ? msg('These are no longer needed, and go too: {0}.', namesOf(leaving.slice(1)))
          : msg('It is removed from this box.'),
        hasData ? msg('Its settings and data can stay, in case you install it again.') : '',
      ];
      const choice = await this.questions.choose({
        title: msg('Uninstall {0}?', nameOf(addon)),
        text: sentences.map((sentence) => core.strings.say(sentence)).join(' '),
        choices: hasData ? [msg('Keep data'), msg('Delete data')] : [msg('Uninstall')],
      });
      if (choice === undefined) return;
      await installer.uninstall([addon.id], { deleteData: choice === 1 });
      core.notices.emit({ icon: 'info', title: nameOf(addon), text: msg('It has been uninstalled.') });
    } catch (error) {
      await dialogs.tell(msg('{0} cannot be uninstalled', nameOf(addon)), plainText(messageOf(error)));
    }
  }

  /** The viewer is asked about the add-on itself, unless it is an update, and about each that asks for more. */
  private async consent(steps: readonly Step[], isUpdate: boolean): Promise<Permission[][] | undefined> {
    const grants: Permission[][] = [];
    for (const step of steps) {
      const isDue = step.newlyAsked.length > 0 || (!step.needed && !isUpdate);
      const granted = isDue ? await this.askAbout(step, steps) : proposedPermissions(step);
      if (!granted) return undefined;
      grants.push(granted);
    }
    return grants;
  }

  private async askAbout(step: Step, steps: readonly Step[]): Promise<Permission[] | undefined> {
    const { manifest, replaces, repository, needed, newlyAsked } = step;
    const sentences = [
      repository
        ? msg('Version {0}, from {1}.', manifest.version, nameOf(repository))
        : msg('Version {0}, from a file.', manifest.version),
      replaces && msg('It replaces version {0}.', replaces.manifest.version),
      replaces && newlyAsked.length > 0 && msg('It asks for more than before.'),
      manifest.lifecycle?.state === 'broken' && msg('Its author has marked it as broken.'),
      installWarning(manifest),
      needed && msg('{0} needs it.', namesOf(steps.slice(0, 1))),
      !needed && steps.length > 1 && msg('It brings {0}.', namesOf(steps.slice(1))),
    ];
    const question = {
      title: msg('Install {0}?', nameOf(step)),
      text: sentences
        .flatMap((sentence) => (sentence ? this.context.core.strings.say(sentence) : []))
        .join(' '),
      choices: [msg('Install')],
    };
    const proposed = proposedPermissions(step);
    if (runsCode(manifest) || proposed.length > 0)
      return this.questions.permissions(question, proposed, askedPermissions(manifest));
    return (await this.questions.choose(question)) === 0 ? [] : undefined;
  }
}
