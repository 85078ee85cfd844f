import { computed } from '@preact/signals-core';
import { readableName } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { Progress } from '../controls/bars.js';
import type { MediaContext } from './context.js';

const IDS = { heading: 30, title: 31, progress: 32 };
const TASKS = { scan: msg('Scanning'), clean: msg('Cleaning'), export: msg('Exporting') };

/** Shows the scanner's progress, and its report. */
export function addScanDisplay({ core, windows, dialogs, library: { scanner } }: MediaContext): void {
  const { strings } = core;
  windows.catalogue.add({
    id: 10151,
    name: 'extendedprogressdialog',
    file: 'DialogExtendedProgressBar.xml',
    title: msg('Background progress'),
    kind: 'overlay',
    zorder: 0,
    behaviour(window) {
      window.bind(IDS.heading, { label: () => strings.say(TASKS[scanner.status.value?.task ?? 'scan']) });
      window.bind(IDS.title, { label: () => scanner.status.value?.title ?? '' });
      const bar = window.find(IDS.progress, Progress);
      if (bar) bar.ownPercent.value = () => 100 * (scanner.status.value?.fraction ?? 1);
      return {};
    },
  });
  core.info.booleans.add({ 'Hearth.LibraryIsBusy': () => scanner.status.value !== undefined });

  let problemsBefore: Promise<number> | undefined;
  const countProblems = async () => (await scanner.problems()).length;
  const tellOfNewProblems = async (before: Promise<number>) => {
    const fresh = (await countProblems()) - (await before);
    if (fresh > 0)
      core.notices.emit({
        icon: 'warning',
        title: msg('Files that could not be read: {0}', fresh),
        text: msg('See Settings, Library, Scan report.'),
      });
  };
  computed(() => scanner.status.value?.task === 'scan').subscribe((scanning) => {
    if (!scanning && problemsBefore) void tellOfNewProblems(problemsBefore);
    problemsBefore = scanning ? countProblems() : undefined;
  });

  core.builtins.add({
    'Hearth.ShowScanReport': async () => {
      const lines = (await scanner.problems()).map(
        ({ path, cause }) => `${readableName(path)}\n      ${cause}`,
      );
      await dialogs.showText(
        msg('Scan report'),
        lines.join('\n') || strings.say(msg('Every file could be read.')),
      );
    },
    'Hearth.CancelScan': () => scanner.cancel(),
  });
}
