export interface Finding {
  /** `missing` keeps Hearth from working. `limited` takes one feature away. */
  state: 'ok' | 'limited' | 'missing';
  subject: string;
  detail: string;
  /** What to do about it. */
  remedy?: string;
}

const STATE_WIDTH = 9;
const SUBJECT_WIDTH = 18;

export function formatFinding({ state, subject, detail, remedy }: Finding): string {
  const line = state.padEnd(STATE_WIDTH) + subject.padEnd(SUBJECT_WIDTH) + detail;
  return remedy ? `${line}\n${' '.repeat(STATE_WIDTH + SUBJECT_WIDTH)}${remedy}` : line;
}
