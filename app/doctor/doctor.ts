import type { Finding } from './finding.js';
import { checkHardware } from './hardware.js';
import { checkNativeModules, checkSystemPackages } from './software.js';

const STATE_WIDTH = 9;
const SUBJECT_WIDTH = 18;

function print({ state, subject, detail, remedy }: Finding): void {
  console.log(state.padEnd(STATE_WIDTH) + subject.padEnd(SUBJECT_WIDTH) + detail);
  if (remedy) console.log(' '.repeat(STATE_WIDTH + SUBJECT_WIDTH) + remedy);
}

/** Prints what is there and what is not. Returns false when Hearth cannot work. */
export function doctor(): boolean {
  const findings: Finding[] = [
    { state: 'ok', subject: 'Node', detail: `${process.version} on ${process.arch}` },
    ...checkSystemPackages(),
    ...checkNativeModules(),
    ...checkHardware('/dev', process.env),
  ];
  findings.forEach(print);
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
