import { createReadStream, existsSync, statSync } from 'node:fs';
import { dataFolder } from '../../../addons/folders.js';
import { inEnglish } from '../../../addons/manifest/manifest.js';
import { isAddonId } from '../../../addons/manifest/parse-manifest.js';
import { installWarning, runsCode } from '../../../addons/manifest/support.js';
import type { Consent, Source } from '../../../addons/store/install/installer.js';
import { proposedPermissions, type Step } from '../../../addons/store/install/plan.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { parseFolder } from '../values.js';
import type { AddonOptions } from './addon-options.js';
import { openAddons, plain, printPermissions, printTable, Questions, warn } from './terminal.js';

function sourceOf(given: string): Source {
  const path = parseFolder(given);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { folder: path };
  if (stats) return { zip: given, content: () => createReadStream(path) };
  if (isAddonId(given) && !/\.zip$/i.test(given)) return { id: given };
  throw new InputError(`${given} does not exist`);
}

function headline({ manifest, repository, replaces, needed }: Step): string {
  const facts = [
    `${manifest.name} (${manifest.id}) ${manifest.version}`,
    manifest.author && `by ${manifest.author}`,
    repository && `from ${repository.manifest.name}`,
    replaces && `in place of ${replaces.manifest.version}`,
    needed && 'as a dependency',
  ];
  return plain(facts.filter(Boolean).join(', '));
}

const askFirst =
  (questions: Questions, { yes, grant }: AddonOptions): Consent =>
  async (steps) => {
    const grants = steps.map((step) => (grant && !step.needed ? grant : proposedPermissions(step)));
    for (const [index, step] of steps.entries()) {
      const { manifest, replaces, newlyAsked } = step;
      const granted = grants[index] ?? [];
      console.log(headline(step));
      if (manifest.lifecycle)
        console.log(
          `  Marked as ${manifest.lifecycle.state}: ${plain(inEnglish(manifest.lifecycle.reason))}`,
        );
      if (replaces && newlyAsked.length > 0) console.log(`  It now asks for more: ${newlyAsked.join(', ')}`);
      const warning = installWarning(manifest);
      if (warning) console.log(`  ${warning.english}`);
      if (runsCode(manifest) || granted.length > 0) printPermissions(granted);
    }
    if (yes ?? (await questions.confirm('Install?'))) return grants;
    console.log('Nothing was installed.');
    process.exitCode = 1;
    return undefined;
  };

function printInstalled(steps: readonly Step[]): void {
  for (const { manifest } of steps) console.log(`Installed ${manifest.id} ${manifest.version}.`);
}

export function install(given: string, options: AddonOptions): Promise<void> {
  const source = sourceOf(given);
  const { store, installer } = openAddons(options.home);
  return Questions.use(async (questions) => {
    const steps = await installer.install(source, askFirst(questions, options)).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(plain(error.message)) : error;
    });
    printInstalled(steps);
    const missing = steps[0] && store.whatIsMissing(store.get(steps[0].manifest.id));
    if (missing) warn([missing]);
  });
}

/** One that fails keeps no other from being updated. */
export async function update(ids: string[], options: AddonOptions): Promise<void> {
  const { store, repositories, installer } = openAddons(options.home);
  const named = ids.map((id) => store.get(id));
  const problems = await repositories.refresh();
  const due = (ids.length > 0 ? named : store.all.value).filter((addon) => repositories.updateFor(addon));
  for (const { id } of named.filter((addon) => !addon.origin && !due.includes(addon)))
    console.log(`${id} did not come from a repository, so none may update it.`);
  if (due.length === 0) console.log('There are no updates.');
  printTable(
    due.map((addon) => [
      addon.id,
      addon.manifest.version,
      '->',
      repositories.updateFor(addon)?.manifest.version ?? '',
    ]),
  );
  await Questions.use(async (questions) => {
    for (const { id } of options.check ? [] : due) {
      const offer = repositories.updateFor(store.get(id));
      if (!offer) continue;
      await installer
        .install({ offer, isUpdate: true }, askFirst(questions, options))
        .then(printInstalled, (error: unknown) => problems.push(messageOf(error)));
    }
  });
  warn(problems);
  if (problems.length > 0) process.exitCode = 1;
}

export function uninstall(ids: string[], options: AddonOptions): Promise<void> {
  const { home, installer } = openAddons(options.home);
  const leaving = installer.removalOf(ids).map(({ id }) => id);
  return Questions.use(async (questions) => {
    if (!options.yes && !(await questions.confirm(`Uninstall ${leaving.join(', ')}?`))) {
      console.log('Nothing was uninstalled.');
      process.exitCode = 1;
      return;
    }
    const data = leaving.map((id) => dataFolder(home, id)).filter((folder) => existsSync(folder));
    const deleteData =
      options.deleteData ??
      (!options.yes &&
        data.length > 0 &&
        (await questions.ask('Delete the settings and data too?')) === true);
    for (const { id } of await installer.uninstall(ids, { deleteData })) console.log(`Uninstalled ${id}.`);
    for (const folder of deleteData ? [] : data) console.log(`Kept ${folder}.`);
  });
}

export async function setEnabled(id: string, enabled: boolean, { home }: AddonOptions): Promise<void> {
  const { store } = openAddons(home);
  const couldRun = store.all.value.filter((addon) => addon.enabled && !store.whatIsMissing(addon));
  await store.setEnabled(id, enabled);
  console.log(`${enabled ? 'Enabled' : 'Disabled'} ${id}.`);
  const affected = enabled ? [store.get(id)] : couldRun.filter((addon) => addon.id !== id);
  warn([...new Set(affected.flatMap((addon) => store.whatIsMissing(addon) ?? []))]);
}

export async function permissions(id: string, { home, grant, revoke }: AddonOptions): Promise<void> {
  const { store } = openAddons(home);
  if (grant ?? revoke) await store.adjustPermissions(id, grant ?? [], revoke ?? []);
  printPermissions(store.get(id).permissions);
}
