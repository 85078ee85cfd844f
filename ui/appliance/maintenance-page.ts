import { childPath } from '../../system/files/paths.js';
import { msg } from '../../system/locale/message.js';
import { row, type ApplianceContext, type Row } from './context.js';
import type { Mistakes } from './mistakes.js';

async function saveReport({
  dialogs,
  files,
  library,
  pickFile,
  makeReport,
}: ApplianceContext): Promise<void> {
  const [only, other] = library.sources.drives.peek();
  const folder =
    only && !other ? only.path : await pickFile({ heading: msg('Plug in a USB stick, or choose a folder') });
  if (!folder) return;
  const title = msg('Hardware report');
  const text = msg('Hearth makes two short clips and plays them with a tone. That takes a minute or two.');
  if (!(await dialogs.confirm({ title, text, yes: msg('Start'), no: msg('Cancel') }))) return;
  const path = childPath(
    folder,
    `hearth-report-${new Date().toISOString().slice(0, 19).replace(/\D/g, '')}.txt`,
  );
  await files.write(path, await makeReport());
  await dialogs.tell(title, msg('It has been saved as {0}. It holds no passwords.', path));
}

async function reset({ dialogs, factoryReset }: ApplianceContext): Promise<void> {
  const question = {
    title: msg('Erase everything on this box?'),
    text: msg(
      'The library, settings, add-ons and Wi-Fi networks are erased for good, and the box restarts. Files on USB drives and shares stay.',
    ),
    yes: msg('Erase'),
    no: msg('Cancel'),
  };
  if (await dialogs.confirm(question)) await factoryReset();
}

export function maintenanceRows(context: ApplianceContext, mistakes: Mistakes): Row[] {
  const { core, provisioning, safeMode } = context;
  const summary = () => {
    const count = provisioning.handover.value?.mistakes.length ?? 0;
    return count > 0
      ? msg('Mistakes: {0}', count)
      : provisioning.waiting.length > 0
        ? msg('Waiting for the network')
        : msg('Applied');
  };
  return [
    row(context, msg('Leave safe mode'), msg('Turns add-ons and other skins on again.'), {
      shown: () => safeMode.value,
      activate: () => (safeMode.value = false),
    }),
    row(context, msg('Set-up file'), msg('What became of hearth.toml on the card.'), {
      shown: () => provisioning.handover.value !== undefined,
      value: () => core.strings.say(summary()),
      activate: () => mistakes.show(),
    }),
    row(
      context,
      msg('Hardware report'),
      msg('Checks picture, sound and remotes, and saves a text file on a USB stick.'),
      { activate: () => saveReport(context) },
    ),
    row(context, msg('Factory reset'), msg('Erases all that the box has stored.'), {
      activate: () => reset(context),
    }),
  ];
}
