import { formatFinding, type Finding } from './finding.js';
import { checkHardware } from './hardware.js';
import { checkRemotes } from './remotes.js';
import { checkSandbox } from './sandbox.js';
import { checkNativeModules, checkSystemPackages } from './software.js';

/** Prints what is there and what is not. Returns false when Hearth cannot work. */
export async function doctor(): Promise<boolean> {
  const findings: Finding[] = [
    { state: 'ok', subject: 'Node', detail: `${process.version} on ${process.arch}` },
    ...checkSystemPackages(),
    ...checkNativeModules(),
    await checkSandbox(),
    ...checkHardware('/dev', process.env),
    ...checkRemotes('/dev'),
  ];
  for (const finding of findings) console.log(formatFinding(finding));
  const subjects = (state: Finding['state']) =>
    findings
      .filter((finding) => finding.state === state)
      .map(({ subject }) => subject)
      .join(', ');
  const [missing, limited] = [subjects('missing'), subjects('limited')];
  if (missing) console.log(`\nHearth needs what is missing: ${missing}.`);
  else
    console.log(limited ? `\nHearth can run, but without: ${limited}.` : '\nHearth has all that it needs.');
  return !missing;
}
