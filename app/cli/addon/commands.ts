import type { Command } from 'commander';
import { PERMISSIONS, type Permission } from '../../../addons/guard/permissions.js';
import type { ScaffoldRequest } from '../../../addons/scaffold/scaffold.js';
import { choiceOption, homeOption } from '../options.js';
import { parseChoice, parseFolder } from '../values.js';
import type { AddonOptions } from './addon-options.js';

function addPermissions(text: string, earlier: Permission[] = []): Permission[] {
  const names = text.match(/[^\s,]+/g)?.filter((name) => name.toLowerCase() !== 'none') ?? [];
  return [...earlier, ...names.map((name) => parseChoice(PERMISSIONS, name))];
}

const changes = () => import('./changes.js');
const reports = () => import('./reports.js');
const YES = ['-y, --yes', 'do not ask'] as const;
const LIST = `${PERMISSIONS.join(', ')}, or none`;

type NewOptions = Pick<ScaffoldRequest, 'language'> &
  Partial<Pick<ScaffoldRequest, 'kind'>> & { dir: string };

function addNew(addon: Command): void {
  const kinds = ['plugin', 'script', 'service'] as const;
  addon
    .command('new <id>')
    .description('write a small add-on to start from')
    .addOption(choiceOption('--language <name>', 'its language', ['python', 'typescript']).default('python'))
    .addOption(choiceOption('--kind <kind>', 'by default what its id starts with, or else plugin', kinds))
    .option('--dir <dir>', 'the folder in which its own is made', parseFolder, '.')
    .action(async (id: string, { language, kind, dir }: NewOptions) => {
      const { scaffold } = await import('../../../addons/scaffold/scaffold.js');
      const named = kinds.find((prefix) => id.startsWith(`${prefix}.`));
      const folder = await scaffold({ id, language, kind: kind ?? named ?? 'plugin', parent: dir });
      console.log(`Wrote ${folder}. Try it with: hearth addon install ${folder}`);
    });
}

/** All of them work while the box runs, which notices by itself. */
export function addAddonCommands(program: Command): void {
  const addon = program.command('addon').description('install and manage add-ons');
  const command = (usage: string, description: string) =>
    addon.command(usage).description(description).addOption(homeOption());

  command('install <zip|dir|id>', 'install from a zip, a folder or a repository, with what it needs')
    .option(...YES)
    .option('--grant <a,b>', `give these permissions instead of those it asks for: ${LIST}`, addPermissions)
    .action(async (source: string, options: AddonOptions) => (await changes()).install(source, options));
  command('update [id...]', 'install updates, each from the repository that its add-on came from')
    .option(...YES)
    .option('--check', 'only list them')
    .action(async (ids: string[], options: AddonOptions) => (await changes()).update(ids, options));
  command('uninstall <id...>', 'remove add-ons, and what was installed only for them')
    .option(...YES)
    .option('--delete-data', 'delete their settings and data too')
    .action(async (ids: string[], options: AddonOptions) => (await changes()).uninstall(ids, options));
  command('enable <id>', 'switch an add-on on, with what it needs').action(
    async (id: string, options: AddonOptions) => (await changes()).setEnabled(id, true, options),
  );
  command('disable <id>', 'switch an add-on off').action(async (id: string, options: AddonOptions) =>
    (await changes()).setEnabled(id, false, options),
  );
  command('permissions <id>', 'show or change what an add-on may do')
    .option('--grant <a,b>', `allow these too: ${LIST}`, addPermissions)
    .option('--revoke <a,b>', 'no longer allow these', addPermissions)
    .action(async (id: string, options: AddonOptions) => (await changes()).permissions(id, options));
  command('list', 'list the installed add-ons')
    .option('--all', 'also what Hearth itself provides')
    .option('--available', 'list what the repositories offer instead')
    .action(async (options: AddonOptions) => (await reports()).list(options));
  command('info <id>', 'describe an add-on').action(async (id: string, options: AddonOptions) =>
    (await reports()).info(id, options),
  );
  addNew(addon);
}
