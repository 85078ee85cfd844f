export interface Finding {
  /** `missing` keeps Hearth from working. `limited` takes one feature away. */
  state: 'ok' | 'limited' | 'missing';
  subject: string;
  detail: string;
  /** What to do about it. */
  remedy?: string;
}
